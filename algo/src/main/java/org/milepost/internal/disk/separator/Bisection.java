package org.milepost.internal.disk.separator;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.BreadthFirst;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.graph.separator.Cuts;
import org.milepost.internal.work.Work;

/** Parts the edges of a graph in memory in two, so that few nodes have edges on both sides. */
final class Bisection {
    /** Every planar graph has a balanced separator of √8 √n nodes. Seeking larger ones would take long. */
    private static final int MAX_SEPARATOR_PER_ROOT = 3;

    private static final int IN_SEPARATOR = -1;

    private Bisection() {}

    /** The edges of one side, between components if there are several. Null if no small separator is found. */
    static @Nullable BitSet bySeparator(Subgraph part, Work work) {
        Skeleton graph = part.skeleton();
        BitSet side = around(new int[0], part, graph, work);
        if (side != null) {
            return side;
        }
        int[] separator = Cuts.balanced(graph, (int) (MAX_SEPARATOR_PER_ROOT * Math.sqrt(graph.nodeCount())), work);
        return separator == null ? null : around(separator, part, graph, work);
    }

    /** Gives the components that the separator leaves, largest first, each to the smaller side. */
    private static @Nullable BitSet around(int[] separator, Subgraph part, Skeleton graph, Work work) {
        BreadthFirst search = new BreadthFirst(graph);
        int[] component = new int[graph.nodeCount()];
        for (int node : separator) {
            search.visit(node, 0, work);
            component[node] = IN_SEPARATOR;
        }
        IntArrayList sizes = new IntArrayList();
        for (int root = 0; root < component.length; root++) {
            int before = search.count();
            search.visit(root, Integer.MAX_VALUE, work);
            for (int i = before; i < search.count(); i++) {
                component[search.order()[i]] = sizes.size();
            }
            if (search.count() > before) {
                sizes.add(search.count() - before);
            }
        }
        int[] bySize = IntStream.range(0, sizes.size()).toArray();
        IntArrays.mergeSort(bySize, (a, b) -> Integer.compare(sizes.getInt(b), sizes.getInt(a)));
        boolean[] isChosen = new boolean[bySize.length];
        int excess = 0;
        for (int next : bySize) {
            isChosen[next] = excess > 0;
            excess += isChosen[next] ? -sizes.getInt(next) : sizes.getInt(next);
        }
        BitSet side = new BitSet(part.edgeCount());
        for (int edge = 0; edge < part.edgeCount(); edge++) {
            int owner = Math.max(component[part.ends()[2 * edge]], component[part.ends()[2 * edge + 1]]);
            side.set(edge, owner != IN_SEPARATOR && isChosen[owner]);
        }
        return side.isEmpty() ? null : side;
    }

    /** The half of the edges that a search meets first, for a connected graph without small separators. */
    static BitSet byHalves(Subgraph part, Work work) {
        BreadthFirst search = new BreadthFirst(part.skeleton());
        search.visit(0, Integer.MAX_VALUE, work);
        int[] rank = new int[part.nodes().length];
        for (int i = 0; i < rank.length; i++) {
            rank[search.order()[i]] = i;
        }
        int[] order = Buckets.sort(
                IntStream.range(0, part.edgeCount()).toArray(),
                rank.length,
                edge -> Math.max(rank[part.ends()[2 * edge]], rank[part.ends()[2 * edge + 1]]));
        BitSet side = new BitSet(order.length);
        Arrays.stream(order, 0, order.length / 2).forEach(side::set);
        return side;
    }
}
