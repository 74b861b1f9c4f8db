package org.milepost.internal.analysis.structure;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import org.milepost.internal.graph.DisjointSets;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.StrongComponents;
import org.milepost.internal.work.Sorting;
import org.milepost.internal.work.Work;

/**
 * Strong components (Tarjan, 1972) or weak ones (by union-find), numbered from the largest. Among equal sizes, the one
 * with the lowest node comes first. It takes O(m + n log n) time and O(n) space.
 */
public final class Components {
    private static final int BYTES_PER_NODE = 28;

    /** Whether directions count. */
    public enum Kind {
        STRONG,
        WEAK;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final int[] nodeToComponent;
    private final int[] sizes;

    /** {@code group} gives the nodes of each component one number below the node count. */
    private Components(int nodeCount, IntUnaryOperator group, Work work) {
        int[] groupToSize = new int[nodeCount];
        IntArrayList byLowestNode = new IntArrayList();
        nodeToComponent = new int[nodeCount];
        for (int node = 0; node < nodeCount; node++) {
            work.tick(node);
            nodeToComponent[node] = group.applyAsInt(node);
            if (groupToSize[nodeToComponent[node]]++ == 0) {
                byLowestNode.add(nodeToComponent[node]);
            }
        }
        int[] largestFirst = Sorting.indexes(
                byLowestNode.size(),
                (a, b) -> Integer.compare(groupToSize[byLowestNode.getInt(b)], groupToSize[byLowestNode.getInt(a)]),
                work);
        int[] groupToComponent = new int[nodeCount];
        sizes = new int[largestFirst.length];
        for (int component = 0; component < sizes.length; component++) {
            int found = byLowestNode.getInt(largestFirst[component]);
            groupToComponent[found] = component;
            sizes[component] = groupToSize[found];
        }
        Arrays.setAll(nodeToComponent, node -> groupToComponent[nodeToComponent[node]]);
    }

    public static Components of(Graph graph, Kind kind, Work work) {
        work.reserve((BYTES_PER_NODE + 4L) * graph.nodeCount(), "the components");
        IntUnaryOperator group =
                kind == Kind.STRONG ? StrongComponents.of(graph, work)::componentOf : joined(graph, work)::find;
        return new Components(graph.nodeCount(), group, work);
    }

    private static DisjointSets joined(Graph graph, Work work) {
        DisjointSets sets = new DisjointSets(graph.nodeCount());
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            work.tick(edge);
            sets.unite(graph.source(edge), graph.target(edge));
        }
        return sets;
    }

    public int componentOf(int node) {
        return nodeToComponent[node];
    }

    public int size(int component) {
        return sizes[component];
    }
}
