package org.milepost.internal.graph.separator;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Parallel;
import org.milepost.internal.work.Work;

/**
 * Chooses the separator of one connected part: the best cut between any two of a few landmarks. In a large part the
 * attempts run on {@link Clusters}, and the best few cuts are refined, each in its {@link Corridor}.
 */
final class Separators {
    private static final String PURPOSE = "finding separators";
    /** Above this many nodes, the attempts on one part run in parallel. */
    private static final int PARALLEL_NODES = 20_000;

    /** A part too dense to cut gives up this share of its nodes, the best connected ones. */
    private static final int DENSE_SHARE_DIVISOR = 16;

    /** Above this many nodes, a part is cut coarsely first, and is worth a fourth landmark. */
    private static final int LARGE_NODES = 1_000;

    /** In an expander a corridor has hardly any rim, and would shave off a few nodes at a time instead of failing. */
    private static final int LEAST_SIDE_DIVISOR = 32;

    /** Larger clusters are faster to cut, but hide narrow passages. They grow with the root of the part's size. */
    private static final int MIN_CLUSTER = 6;

    private static final int MAX_CLUSTER = 32;
    private static final int ROOT_PER_CLUSTER_NODE = 48;

    /** The same, for the frozen order. */
    private static final int FROZEN_LARGE_NODES = 256;

    /** Clusters distort the sizes of cuts, so several may be refined, if they score within the slack of the best. */
    private record Effort(int landmarks, int refinedCuts, double slack) {}

    private Separators() {}

    /** Returns null if the part has no separator of at most {@code maxSize} nodes that the cutter can find. */
    static int @Nullable [] find(Skeleton part, int totalNodes, int maxSize, boolean frozen, Work work) {
        boolean large = part.nodeCount() > (frozen ? FROZEN_LARGE_NODES : LARGE_NODES);
        Effort effort = effort(part.nodeCount(), totalNodes, large);
        List<int[]> cuts = (large && !frozen) ? cutCoarsely(part, effort, maxSize, work) : List.of();
        if (cuts.isEmpty()) {
            cuts = cutBetweenLandmarks(part, effort.landmarks(), maxSize, 1, work)
                    .ranked(1);
        }
        if (cuts.isEmpty()) {
            return part.nodeCount() > maxSize ? null : bestConnected(part);
        }
        return cuts.get(0);
    }

    private static List<int[]> cutCoarsely(Skeleton part, Effort effort, int maxSize, Work work) {
        int nodeCount = part.nodeCount();
        long scratch = 2 * part.sizeInBytes() + (long) Clusters.BYTES_PER_NODE * nodeCount;
        return work.withScratch(scratch, PURPOSE, () -> {
            Clusters clusters = new Clusters(part, clusterSize(nodeCount), work);
            List<int[]> rough = cutBetweenLandmarks(clusters.coarse, effort.landmarks(), maxSize, effort.slack(), work)
                    .ranked(effort.refinedCuts());
            BestCut best = new BestCut(nodeCount, maxSize, nodeCount / LEAST_SIDE_DIVISOR, rough.size(), 1);
            IntConsumer refine = attempt -> new Corridor(part, clusters, rough.get(attempt), work).cut(best, attempt);
            runAttempts(part, rough.size(), (long) Corridor.BYTES_PER_NODE * nodeCount, work, () -> refine);
            return best.ranked(1);
        });
    }

    private static int clusterSize(int nodeCount) {
        return Math.min(MAX_CLUSTER, Math.max(MIN_CLUSTER, (int) Math.sqrt(nodeCount) / ROOT_PER_CLUSTER_NODE));
    }

    private static BestCut cutBetweenLandmarks(Skeleton graph, int wanted, int maxSize, double slack, Work work) {
        int nodeCount = graph.nodeCount();
        int count = Math.min(nodeCount, wanted);
        int attempts = count * (count - 1) / 2;
        BestCut best = new BestCut(nodeCount, maxSize, 0, attempts, slack);
        if (attempts == 0) {
            return best;
        }
        return work.withScratch((long) Landmark.BYTES_PER_NODE * count * nodeCount, PURPOSE, () -> {
            Landmark[] landmarks = Landmark.spread(graph, count, work);
            runAttempts(graph, attempts, (long) FlowCutter.BYTES_PER_NODE * nodeCount, work, () -> {
                FlowCutter cutter = new FlowCutter(graph, best, work);
                return attempt -> cutBetweenPair(cutter, landmarks, attempt);
            });
            return best;
        });
    }

    private static void runAttempts(
            Skeleton graph, int attempts, long bytesPerLane, Work work, Supplier<IntConsumer> newLane) {
        int lanes = graph.nodeCount() < PARALLEL_NODES ? 1 : Math.min(attempts, work.concurrency());
        work.reserve(lanes * bytesPerLane, PURPOSE);
        try {
            if (lanes > 1) {
                Parallel.forEachWithScratch(work, attempts, newLane);
            } else {
                IntStream.range(0, attempts).forEach(newLane.get());
            }
        } finally {
            work.release(lanes * bytesPerLane);
        }
    }

    /** The top cuts are in most labels and are scanned by most queries, so they get the most attempts. */
    private static Effort effort(int nodeCount, int totalNodes, boolean large) {
        if (nodeCount > totalNodes / 16) {
            return new Effort(6, 3, 1.3);
        }
        return new Effort(large ? 4 : 3, 1, 1);
    }

    /** Attempts run through the pairs (1,0), (2,0), (2,1), (3,0) and so on. */
    private static void cutBetweenPair(FlowCutter cutter, Landmark[] landmarks, int attempt) {
        int later = 1;
        int earlier = attempt;
        while (earlier >= later) {
            earlier -= later++;
        }
        cutter.cutBetween(landmarks[earlier], landmarks[later], attempt);
    }

    private static int[] bestConnected(Skeleton part) {
        int[] nodes = IntStream.range(0, part.nodeCount()).toArray();
        IntArrays.mergeSort(nodes, (a, b) -> Integer.compare(part.degree(b), part.degree(a)));
        return Arrays.copyOf(nodes, 1 + nodes.length / DENSE_SHARE_DIVISOR);
    }
}
