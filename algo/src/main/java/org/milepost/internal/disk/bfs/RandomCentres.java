package org.milepost.internal.disk.bfs;

import java.util.SplittableRandom;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.IntPairs;

/**
 * Grows clusters around random centres, all by a level a round (Mehlhorn and Meyer, 2002).
 *
 * <p>With one node in c as a centre, a node is expected within c hops of one. The rounds fetch lists from the whole
 * file rather than from a shrinking one, which can add a factor of log n to the search's bound. A component without a
 * centre is left unclaimed; it is unlikely to have more than c log n nodes.
 */
final class RandomCentres {
    private RandomCentres() {}

    /** Returns claims for {@link ClusterLayout}. */
    static Run claims(DiskGraph graph, int nodesPerCentre, BlockStore store) {
        Levels levels =
                new Levels(centres(graph, nodesPerCentre, store), Levels.fetchingLists(graph, store), null, store);
        Run.Writer claims = new Run.Writer(store, ClusterLayout.CLAIM_WIDTH);
        do {
            try (Run.Reader level = levels.current().read(store)) {
                while (level.next()) {
                    ClusterLayout.claim(level.high(Levels.NODE_AND_PARENT), level.get(Levels.PAYLOAD), claims);
                }
            }
        } while (levels.advance());
        levels.delete();
        return claims.finish();
    }

    private static Run centres(DiskGraph graph, int nodesPerCentre, BlockStore store) {
        SplittableRandom random = new SplittableRandom(0);
        Run.Writer centres = new Run.Writer(store, Levels.WIDTH);
        for (int node = 0; node < graph.nodeCount(); node++) {
            store.work.tick(node);
            if (random.nextInt(nodesPerCentre) == 0) {
                centres.add(IntPairs.of(node, -1)).add(node);
            }
        }
        return centres.finish();
    }
}
