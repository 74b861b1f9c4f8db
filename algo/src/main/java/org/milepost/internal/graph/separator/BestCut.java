package org.milepost.internal.graph.separator;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The best separator of each of several concurrent attempts, if it comes close to the best of all. Ties go to the earlier
 * attempt, and attempts give up only when they cannot come that close, so the outcome does not depend on timing.
 */
final class BestCut {
    private final int nodeCount;
    private final int maxSize;
    private final int minSide;
    private final double slack;
    private final double[] scores;
    private final int[][] separators;
    private volatile double worstUseful = Double.POSITIVE_INFINITY;

    /** A cut is close to the best if its score is at most {@code slack} times as high. */
    BestCut(int nodeCount, int maxSize, int minSide, int attempts, double slack) {
        this.minSide = minSide;
        this.nodeCount = nodeCount;
        this.maxSize = maxSize;
        this.slack = slack;
        scores = new double[attempts];
        separators = new int[attempts][];
        Arrays.fill(scores, Double.POSITIVE_INFINITY);
    }

    int nodeCount() {
        return nodeCount;
    }

    /** Separator nodes per pair of nodes parted, which tracks the mean label length better than a fixed balance. */
    private double score(int size, double side) {
        double otherSide = nodeCount - size - side;
        return Math.min(side, otherSide) > minSide ? size / (side * otherSide) : Double.POSITIVE_INFINITY;
    }

    /** Whether a separator of this size or more could still be of use, were it perfectly balanced. */
    boolean isWorthSeeking(int attempt, int size) {
        return size <= maxSize && score(size, (nodeCount - size) / 2.0) <= Math.min(worstUseful, scores[attempt]);
    }

    /** Each attempt makes its offers from one thread. */
    void offer(int attempt, IntArrayList candidate, int side) {
        double score = score(candidate.size(), side);
        if (score <= worstUseful && score < scores[attempt]) {
            scores[attempt] = score;
            separators[attempt] = candidate.toIntArray();
            synchronized (this) {
                worstUseful = Math.min(worstUseful, slack * score);
            }
        }
    }

    /** Renumbers an attempt's separator, if it was found in a subgraph. */
    void translate(int attempt, int[] localToNode) {
        if (scores[attempt] < Double.POSITIVE_INFINITY) {
            int[] separator = separators[attempt];
            Arrays.setAll(separator, i -> localToNode[separator[i]]);
        }
    }

    /** Once all attempts have ended: up to {@code limit} separators, the best first, and one for each score. */
    List<int[]> ranked(int limit) {
        List<int[]> ranked = new ArrayList<>(limit);
        for (int next = bestAbove(-1); next >= 0 && ranked.size() < limit; next = bestAbove(scores[next])) {
            ranked.add(separators[next]);
        }
        return ranked;
    }

    private int bestAbove(double taken) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int attempt = 0; attempt < scores.length; attempt++) {
            if (scores[attempt] > taken && scores[attempt] <= worstUseful && scores[attempt] < least) {
                least = scores[attempt];
                best = attempt;
            }
        }
        return best;
    }
}
