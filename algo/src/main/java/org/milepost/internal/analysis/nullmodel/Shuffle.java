package org.milepost.internal.analysis.nullmodel;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Work;

/**
 * Swaps edges of a connected graph at random (Viger and Latapy, 2005): a-b and c-d become a-c and b-d.
 *
 * <p>After each swap a short search undoes it if it cut off a small part (the <em>isolation test</em>). After each run
 * of swaps, a <em>window</em>, a full search in O(m) undoes the window if the graph fell apart. Both lengths adapt
 * during a warm-up and are then frozen, and attempts count rather than successes, so that the Markov chain is
 * symmetric.
 */
final class Shuffle {
    /** Viger and Latapy's rates: their ratio is e - 1 and their geometric mean 0.1. */
    private static final double WINDOW_GROWTH = 0.131;

    private static final double WINDOW_DECAY = 0.0763;

    /** An isolation test up to this size is always worth trying before a smaller window. */
    private static final int CHEAP_ISOLATION = 64;

    /** Small graphs need more than their share of attempts, since most are refused. */
    private static final int SMALL_GRAPH_ATTEMPTS = 1000;

    private final Wiring wiring;
    private final int nodeCount;
    private final int edgeCount;
    private final SplittableRandom random;
    private final Work work;
    private final IntArrayList undoLog = new IntArrayList();
    private int isolation;
    private double window;

    private Shuffle(Skeleton connected, SplittableRandom random, Work work) {
        wiring = new Wiring(connected);
        nodeCount = connected.nodeCount();
        edgeCount = connected.arcCount() / 2;
        this.random = random;
        this.work = work;
        isolation = Math.min(nodeCount, 3);
        window = Math.max(1, edgeCount / 4);
    }

    static Wiring of(Skeleton connected, long attemptsPerEdge, SplittableRandom random, Work work) {
        Shuffle shuffle = new Shuffle(connected, random, work);
        // Up to three nodes, the degrees leave no choice.
        if (connected.nodeCount() > 3) {
            shuffle.warmUp();
            long attempts = attempts(shuffle.edgeCount, attemptsPerEdge);
            // The warm-up ends near a window that often fails, and a failed window mixes nothing.
            int frozen = (int) Math.ceil(shuffle.window / 2);
            for (long left = attempts; left > 0; left -= frozen) {
                shuffle.tryWindow((int) Math.min(left, frozen));
            }
        }
        return shuffle.wiring;
    }

    static long attempts(int edgeCount, long attemptsPerEdge) {
        return Math.max(SMALL_GRAPH_ATTEMPTS, attemptsPerEdge * edgeCount);
    }

    static long warmUpAttempts(int edgeCount) {
        return 2L * edgeCount;
    }

    private void warmUp() {
        for (long kept = 0; kept < warmUpAttempts(edgeCount); ) {
            if (tryWindow((int) window)) {
                kept += (int) window;
                window = Math.min(edgeCount, window * (1 + WINDOW_GROWTH));
            } else if (isolation < nodeCount && (isolation < CHEAP_ISOLATION || isolation * window < edgeCount)) {
                isolation = (int) Math.min(nodeCount, 2L * isolation);
            } else {
                window = Math.max(1, window * (1 - WINDOW_DECAY));
            }
        }
    }

    private boolean tryWindow(int attempts) {
        work.checkpoint();
        undoLog.clear();
        for (int attempt = 0; attempt < attempts; attempt++) {
            work.tick(attempt);
            trySwap(random.nextInt(2 * edgeCount), random.nextInt(2 * edgeCount));
        }
        boolean connected = undoLog.isEmpty() || wiring.reaches(0, nodeCount, work);
        while (!connected && !undoLog.isEmpty()) {
            work.tick(undoLog.size() / 2);
            wiring.join(undoLog.popInt(), undoLog.popInt());
        }
        return connected;
    }

    private void trySwap(int first, int second) {
        if (!wiring.canJoin(first, second)) {
            return;
        }
        int formerMate = wiring.mate(first);
        wiring.join(first, second);
        if (wiring.reaches(wiring.owner(first), isolation, work)
                && wiring.reaches(wiring.owner(formerMate), isolation, work)) {
            undoLog.add(formerMate);
            undoLog.add(first);
        } else {
            wiring.join(first, formerMate);
        }
    }
}
