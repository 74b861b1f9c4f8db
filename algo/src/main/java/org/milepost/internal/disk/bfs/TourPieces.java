package org.milepost.internal.disk.bfs;

import java.util.function.IntPredicate;
import org.milepost.internal.disk.forest.Connectivity;
import org.milepost.internal.disk.lists.Cursor;
import org.milepost.internal.disk.lists.EulerTours;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.disk.store.Run;

/**
 * Makes clusters by cutting closed walks into pieces of c visits (Mehlhorn and Meyer, 2002). A node belongs to the first
 * piece that visits it.
 *
 * <p>Around a spanning forest, a component of n nodes gives at most ⌈(2n − 2)/c⌉ clusters, whose members are within c −
 * 1 hops of one another. That holds in the worst case, for the cost of the forest and O(sort(n)) more transfers.
 */
final class TourPieces {
    private TourPieces() {}

    /** Returns claims for {@link ClusterLayout}. */
    static Run aroundForest(DiskGraph graph, int visits, BlockStore store) {
        return cut(EulerTours.of(Connectivity.forest(graph.arcs, store), store), visits, node -> true, store);
    }

    /** Nodes with more arcs than a piece has visits are left alone, so that no cluster is more than a short read. */
    static Run alongCircuits(DiskGraph graph, int visits, BlockStore store) {
        return cut(EulerCircuits.of(graph, store), visits, node -> graph.outDegree(node) <= visits, store);
    }

    /** Each tour starts a new piece, since its position is then zero. */
    private static Run cut(Run steps, int visits, IntPredicate mayJoin, BlockStore store) {
        Run.Writer claims = new Run.Writer(store, ClusterLayout.CLAIM_WIDTH);
        try (Cursor step = new Cursor(steps, store)) {
            for (long piece = -1; step.more(); step.advance()) {
                piece += step.get(EulerTours.POSITION) % visits == 0 ? 1 : 0;
                int node = step.reader.high(EulerTours.ARC);
                if (mayJoin.test(node)) {
                    ClusterLayout.claim(node, piece, claims);
                }
            }
        }
        return claims.finish();
    }
}
