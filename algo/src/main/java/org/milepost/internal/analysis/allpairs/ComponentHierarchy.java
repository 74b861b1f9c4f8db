package org.milepost.internal.analysis.allpairs;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.StrongComponents;
import org.milepost.internal.work.Work;

/**
 * The forest of strong components behind {@link Hagerup}'s search (2000), for whole weights of zero or more.
 *
 * <p>A component of level i is strongly connected by arcs lighter than 2^i. The leaves have level 0, so all nodes of one
 * are equally far from anywhere. Above them only real mergers are kept. An arc lighter than 2^(i-1) between two children
 * leads to the later one, as does every arc between two roots.
 *
 * <p>One pass of {@link StrongComponents} for each level that has an arc, so O(m log C) time for weights up to C, and
 * O(n) space. Immutable once built.
 */
final class ComponentHierarchy {
    static final int NONE = -1;

    /** Eight numbers for each of under 2n components, and three for each node. */
    private static final int BYTES_PER_NODE = 76;

    private static final int SCRATCH_BYTES_PER_NODE = 48;
    private static final int SCRATCH_BYTES_PER_ARC = 16;

    /** All components, with siblings together and in order, and the roots last. A place in here is a <em>rank</em>. */
    final int[] ranked;

    final int[] rank;
    final int[] parent;
    final int[] level;
    /** The rank of the first child. */
    final int[] firstChild;

    final int[] childCount;
    /** The leaves are laid out in a row in which those of any component are together, from this position on. */
    final int[] firstLeaf;
    /** A component has a bucket for each slice of width 2^(level-1) that its distances from one source can touch. */
    final int[] firstBucket;

    final int[] nodeToPosition;
    /** The nodes of each leaf, as a linked list. */
    final int[] firstMember;

    final int[] nextMember;
    private int leafCount;
    private int count;
    private int rankedCount;
    private int firstRoot;

    private ComponentHierarchy(int nodeCount) {
        int capacity = Math.multiplyExact(2, nodeCount);
        ranked = new int[capacity];
        rank = new int[capacity];
        parent = new int[capacity];
        level = new int[capacity];
        firstChild = new int[capacity];
        childCount = new int[capacity];
        firstLeaf = new int[capacity];
        firstBucket = new int[capacity + 1];
        nodeToPosition = new int[nodeCount];
        firstMember = new int[nodeCount];
        nextMember = new int[nodeCount];
    }

    static ComponentHierarchy of(Graph graph, Work work) {
        work.reserve((long) BYTES_PER_NODE * graph.nodeCount(), "the hierarchy of components");
        long scratch = (long) SCRATCH_BYTES_PER_NODE * graph.nodeCount()
                + (long) SCRATCH_BYTES_PER_ARC * graph.outgoing().arcCount();
        return work.withScratch(scratch, "building the hierarchy of components", () -> {
            ComponentHierarchy hierarchy = new ComponentHierarchy(graph.nodeCount());
            hierarchy.build(graph, work);
            return hierarchy;
        });
    }

    int count() {
        return count;
    }

    /** The leaves are the components numbered below this. */
    int leafCount() {
        return leafCount;
    }

    /** The rank of the first root. */
    int firstRoot() {
        return firstRoot;
    }

    private void build(Graph graph, Work work) {
        long levels = 0;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            work.tick(edge);
            levels |= 1L << levelOf(graph.weight(edge));
        }
        work.phase("building the hierarchy of components", Long.bitCount(levels | 1));
        // Each pass numbers its groups against the direction of its arcs, which gives the next pass its order.
        int[] nodeToGroup = IntStream.range(0, graph.nodeCount()).toArray();
        leafCount = contract(graph, nodeToGroup, nodeToGroup.length, 0, work).count();
        count = leafCount;
        Arrays.fill(firstMember, NONE);
        for (int node = 0; node < nodeToGroup.length; node++) {
            nextMember[node] = firstMember[nodeToGroup[node]];
            firstMember[nodeToGroup[node]] = node;
        }
        int[] groupToComponent = IntStream.range(0, leafCount).toArray();
        for (long left = levels & ~1L; left != 0; left &= left - 1) {
            int next = Long.numberOfTrailingZeros(left);
            StrongComponents merged = contract(graph, nodeToGroup, groupToComponent.length, next, work);
            groupToComponent = merge(groupToComponent, merged, next);
        }
        firstRoot = rankedCount;
        for (int group = groupToComponent.length - 1; group >= 0; group--) {
            adopt(NONE, groupToComponent[group], rankedCount++);
        }
        layOut(measure(work), work);
    }

    private static int levelOf(double weight) {
        return Long.SIZE - Long.numberOfLeadingZeros((long) weight);
    }

    /** Finds the groups that arcs up to this level join, and moves the nodes into the new groups. */
    private static StrongComponents contract(Graph graph, int[] nodeToGroup, int groupCount, int level, Work work) {
        Adjacency arcs = graph.outgoing();
        int[] tails = new int[arcs.arcCount()];
        int[] heads = new int[arcs.arcCount()];
        int light = 0;
        for (int node = 0; node < nodeToGroup.length; node++) {
            for (int arc = arcs.begin(node); arc < arcs.end(node); arc++) {
                work.tick(arc);
                int head = nodeToGroup[arcs.neighbor(arc)];
                if (head != nodeToGroup[node] && levelOf(graph.weight(arcs.edge(arc))) <= level) {
                    tails[light] = nodeToGroup[node];
                    heads[light++] = head;
                }
            }
        }
        tails = IntArrays.trim(tails, light);
        heads = IntArrays.trim(heads, light);
        StrongComponents merged = StrongComponents.of(Adjacency.of(groupCount, tails, heads, work), work);
        Arrays.setAll(nodeToGroup, node -> merged.componentOf(nodeToGroup[node]));
        work.advance(1);
        return merged;
    }

    /** Makes a component of each new group that has several old ones. Returns the components of the new groups. */
    private int[] merge(int[] groupToComponent, StrongComponents merged, int newLevel) {
        int[] sizes = new int[merged.count()];
        for (int group = 0; group < groupToComponent.length; group++) {
            sizes[merged.componentOf(group)]++;
        }
        int[] components = new int[sizes.length];
        for (int group = 0; group < sizes.length; group++) {
            if (sizes[group] > 1) {
                components[group] = count;
                level[count] = newLevel;
                firstChild[count++] = rankedCount;
                rankedCount += sizes[group];
            }
        }
        for (int old = groupToComponent.length - 1; old >= 0; old--) {
            int group = merged.componentOf(old);
            if (sizes[group] == 1) {
                components[group] = groupToComponent[old];
            } else {
                int component = components[group];
                adopt(component, groupToComponent[old], firstChild[component] + childCount[component]++);
            }
        }
        return components;
    }

    private void adopt(int component, int child, int childRank) {
        parent[child] = component;
        rank[child] = childRank;
        ranked[childRank] = child;
    }

    /**
     * Hands out the buckets, and returns the number of leaves below each component. A path within a component need enter
     * no child twice, which bounds its diameter. A merger of c children thus adds under 2(c-1) buckets at its own level
     * and half as many at each next one, so there are under 6n in all.
     */
    private int[] measure(Work work) {
        long[] diameter = new long[count];
        int[] leaves = new int[count];
        for (int component = 0; component < count; component++) {
            work.tick(component);
            if (component < leafCount) {
                leaves[component] = 1;
            } else {
                diameter[component] += (childCount[component] - 1) * ((1L << level[component]) - 1);
                long buckets = (diameter[component] >> (level[component] - 1)) + 2;
                firstBucket[component + 1] = Math.toIntExact(firstBucket[component] + buckets);
            }
            if (parent[component] != NONE) {
                diameter[parent[component]] += diameter[component];
                leaves[parent[component]] += leaves[component];
            }
        }
        return leaves;
    }

    private void layOut(int[] leaves, Work work) {
        lineUp(firstRoot, count, 0, leaves);
        for (int component = count - 1; component >= leafCount; component--) {
            work.tick(component);
            int first = firstChild[component];
            lineUp(first, first + childCount[component], firstLeaf[component], leaves);
        }
        for (int leaf = 0; leaf < leafCount; leaf++) {
            for (int node = firstMember[leaf]; node != NONE; node = nextMember[node]) {
                nodeToPosition[node] = firstLeaf[leaf];
            }
        }
    }

    private void lineUp(int fromRank, int toRank, int start, int[] leaves) {
        int position = start;
        for (int at = fromRank; at < toRank; at++) {
            firstLeaf[ranked[at]] = position;
            position += leaves[ranked[at]];
        }
    }
}
