package org.milepost.internal.analysis.nullmodel;

import java.util.SplittableRandom;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Work;

/**
 * The swaps of a {@link Shuffle} for a graph with few cycles, where so many of them disconnect it that no window
 * survives. It decides each swap exactly, with the Euler tours of a spanning forest (Henzinger and King, 1995).
 *
 * <p>A tour is a cycle of all the stubs of one tree. The stubs of <em>spare</em> edges, those outside the forest, are
 * marked. If the two new edges of a swap do not rejoin the trees that it cut apart, the spare edges of the tree that has
 * the fewest are searched for one that does.
 *
 * <p>A swap takes O(log n) amortised time for each spare edge searched. That is all m - n + 1 at worst, but once the
 * graph is shuffled about every second one leads out of its tree.
 */
final class NearTreeShuffle {
    /** With fewer nodes than this for each spare edge, windows are faster. */
    private static final int NODES_PER_SPARE_EDGE = 64;

    private final Wiring wiring;
    private final Cycles tours;
    private int trees;

    NearTreeShuffle(Skeleton connected, Wiring wiring, Work work) {
        this.wiring = wiring;
        tours = new Cycles(connected.arcCount(), work);
        trees = connected.nodeCount();
        for (int stub = 1; stub < connected.arcCount(); stub++) {
            work.tick(stub);
            if (wiring.owner(stub - 1) == wiring.owner(stub)) {
                tours.merge(stub - 1, stub);
            }
        }
        for (int stub = 0; stub < connected.arcCount(); stub++) {
            link(stub);
        }
    }

    static boolean suits(Skeleton connected) {
        return connected.arcCount() / 2 - connected.nodeCount() + 1 <= connected.nodeCount() / NODES_PER_SPARE_EDGE;
    }

    static Wiring of(Skeleton connected, long attemptsPerEdge, SplittableRandom random, Work work) {
        Wiring wiring = new Wiring(connected);
        // Up to three nodes, the degrees leave no choice.
        if (connected.nodeCount() <= 3) {
            return wiring;
        }
        int stubs = connected.arcCount();
        long attempts = Shuffle.warmUpAttempts(stubs / 2) + Shuffle.attempts(stubs / 2, attemptsPerEdge);
        return work.withScratch((long) Cycles.BYTES_PER_ITEM * stubs, "the random graph", () -> {
            NearTreeShuffle shuffle = new NearTreeShuffle(connected, wiring, work);
            for (long attempt = 0; attempt < attempts; attempt++) {
                work.tick(attempt);
                shuffle.trySwap(random.nextInt(stubs), random.nextInt(stubs));
            }
            return wiring;
        });
    }

    /** Joins the two stubs, unless the graph would cease to be simple and connected. */
    void trySwap(int first, int second) {
        int formerMate = wiring.mate(first);
        if (second == formerMate || !wiring.canJoin(first, second)) {
            return;
        }
        join(first, second);
        while (trees > 1) {
            if (!linkBySpareEdge(first, second, formerMate, wiring.mate(formerMate))) {
                // The former edges always complete the tree.
                join(first, formerMate);
                return;
            }
        }
    }

    private void join(int first, int second) {
        int formerMate = wiring.mate(first);
        cut(first);
        cut(second);
        wiring.join(first, second);
        link(first);
        link(formerMate);
    }

    /** Every tree holds one of the {@code stubs}. False if one has no way out. */
    private boolean linkBySpareEdge(int... stubs) {
        int poorest = stubs[0];
        int fewest = Integer.MAX_VALUE;
        for (int stub : stubs) {
            int spare = tours.marks(stub);
            if (spare < fewest) {
                poorest = stub;
                fewest = spare;
            }
        }
        for (int rank = 0; rank < fewest; rank++) {
            if (link(tours.markedAt(poorest, rank))) {
                return true;
            }
        }
        return false;
    }

    /** Adds the stub's edge to the forest if it leads to another tree. */
    private boolean link(int stub) {
        int mate = wiring.mate(stub);
        if (tours.together(stub, mate)) {
            return false;
        }
        tours.mark(stub, false);
        tours.mark(mate, false);
        tours.merge(stub, mate);
        trees--;
        return true;
    }

    private void cut(int stub) {
        if (!tours.isMarked(stub)) {
            int mate = wiring.mate(stub);
            tours.split(stub, mate);
            tours.mark(stub, true);
            tours.mark(mate, true);
            trees++;
        }
    }
}
