package org.milepost.internal.disk.forest;

import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.ExternalSort;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.IntPairs;

/**
 * A spanning forest and the components of any run of edges, by {@link Boruvka}, in no memory but the budget.
 *
 * <p>The first field of an edge is a pair of nodes, which need not be dense but are not negative. Further fields, order,
 * direction and repeats do not matter. Each method keeps its input, and needs 16 spare blocks.
 *
 * @param forest its edges as sorted pairs, the lesser node first
 * @param components sorted pairs of each node that has an edge or a loop, and the least node of its component
 */
public record Connectivity(Run forest, Run components) {
    public static Connectivity of(Run edges, BlockStore store) {
        Run pairs = bothWays(edges, store);
        Members members = new Members(pairs, store);
        Run forest = ids(new Boruvka(members, store).span(namedByEnds(pairs, store)), store);
        return new Connectivity(forest, members.finish());
    }

    public static Run forest(Run edges, BlockStore store) {
        Arcs arcs = namedByEnds(bothWays(edges, store), store);
        return ids(new Boruvka(null, store).span(arcs), store);
    }

    public static Run components(Run edges, BlockStore store) {
        Connectivity both = of(edges, store);
        both.forest.delete(store);
        return both.components;
    }

    private static Run bothWays(Run edges, BlockStore store) {
        Run.Writer pairs = new Run.Writer(store, 1);
        try (Run.Reader edge = edges.read(store)) {
            while (edge.next()) {
                pairs.add(edge.get(0)).add(Arcs.reversed(edge.get(0)));
            }
        }
        return ExternalSort.sort(pairs.finish(), store);
    }

    /** All weigh the same. With its ends as its id, an edge remembers them through every contraction. */
    private static Arcs namedByEnds(Run pairs, BlockStore store) {
        Run.Writer writer = new Run.Writer(store, Arcs.WIDTH);
        try (Run.Reader pair = pairs.read(store)) {
            while (pair.next()) {
                writer.add(pair.get(0)).add(0).add(IntPairs.unordered(pair.high(0), pair.low(0)));
            }
        }
        pairs.delete(store);
        return Arcs.replacing(writer.finish(), store);
    }

    private static Run ids(Run forest, BlockStore store) {
        Run.Writer ids = new Run.Writer(store, 1);
        try (Run.Reader edge = forest.read(store)) {
            while (edge.next()) {
                ids.add(edge.get(1));
            }
        }
        forest.delete(store);
        return ids.finish();
    }
}
