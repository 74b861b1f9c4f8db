package org.milepost.internal.graph.separator;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Parallel;
import org.milepost.internal.work.Work;

/** Chooses the separator of one connected part: the best cut between any two of a few landmarks. */
final class Separators {
    /** Above this many nodes, the attempts on one part run in parallel. */
    private static final int PARALLEL_NODES = 20_000;

    /** A part too dense to cut gives up this share of its nodes, the best connected ones. */
    private static final int DENSE_SHARE_DIVISOR = 16;

    private Separators() {}

    /** Returns null if the part has no separator of at most {@code maxSize} nodes that the cutter can find. */
    static int @Nullable [] find(Skeleton part, int totalNodes, int maxSize, Work work) {
        int nodeCount = part.nodeCount();
        int landmarkCount = Math.min(nodeCount, landmarkCount(nodeCount, totalNodes));
        int attempts = landmarkCount * (landmarkCount - 1) / 2;
        int cutters = nodeCount < PARALLEL_NODES ? 1 : Math.min(attempts, work.concurrency());
        long bytesPerNode = (long) Landmark.BYTES_PER_NODE * landmarkCount + (long) FlowCutter.BYTES_PER_NODE * cutters;
        BestCut best = new BestCut(nodeCount, maxSize);
        work.withScratch(bytesPerNode * nodeCount, "finding separators", () -> {
            Landmark[] landmarks = Landmark.spread(part, landmarkCount, work);
            Supplier<IntConsumer> newCutter = () -> {
                FlowCutter cutter = new FlowCutter(part, best, work);
                return attempt -> cutBetweenPair(cutter, landmarks, attempt);
            };
            if (cutters > 1) {
                Parallel.forEachWithScratch(work, attempts, newCutter);
            } else {
                IntStream.range(0, attempts).forEach(newCutter.get());
            }
            return best;
        });
        int[] separator = best.separator();
        return separator != null || nodeCount > maxSize ? separator : bestConnected(part);
    }

    /** The top cuts are in most labels and are scanned by most queries, so they get the most attempts. */
    private static int landmarkCount(int nodeCount, int totalNodes) {
        if (nodeCount > totalNodes / 16) {
            return 6;
        }
        return nodeCount > 256 ? 4 : 3;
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
