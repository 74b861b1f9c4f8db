package org.milepost.internal.oracle.transit;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.graph.NodeHeap;
import org.milepost.internal.work.Work;

/**
 * Extends a set until it hits all given paths, always by the node on most open ones. This is the greedy set cover of
 * Johnson (1974), which for p paths adds at most 1 + ln p times as many nodes as it must. Buchholz covers pairs of
 * nodes, by any of their shortest paths; here one path stands for each pair, so the factor holds against the best set
 * for those paths. His partial greedy stops early, at a share of them.
 */
final class GreedyCover {
    private GreedyCover() {}

    /**
     * Adds members until they hit {@code share} of the paths, and returns them in the order picked.
     *
     * @param paths the nodes of each path, and after each path -1; those that are hit are overwritten with -1
     */
    static IntList extend(BitSet members, IntArrayList paths, int nodeCount, double share, Work work) {
        return work.withScratch(4L * paths.size() + 32L * nodeCount, "choosing transit nodes", () -> {
            work.phase("choosing transit nodes", nodeCount);
            Buckets placesOf = Buckets.of(nodeCount, paths.size(), paths::getInt);
            int[] openPaths = new int[nodeCount];
            Arrays.setAll(openPaths, node -> placesOf.end(node) - placesOf.begin(node));
            long pathCount = paths.intStream().filter(node -> node < 0).count();
            IntUnaryOperator take = node -> {
                int open = openPaths[node];
                placesOf.stream(node).forEach(place -> close(place, paths, openPaths));
                return open;
            };
            int hit = members.stream().map(take).sum();
            IntList picked = new IntArrayList();
            NodeHeap heap = new NodeHeap(nodeCount);
            IntStream.range(0, nodeCount).forEach(node -> heap.offer(node, -openPaths[node]));
            // Counts only fall, so a node whose key is still right is the best.
            while (heap.minKey() < 0 && hit / (double) pathCount < share) {
                work.checkpoint();
                double key = heap.minKey();
                int node = heap.poll();
                if (key == -openPaths[node]) {
                    members.set(node);
                    picked.add(node);
                    hit += take.applyAsInt(node);
                } else {
                    heap.offer(node, -openPaths[node]);
                }
            }
            return picked;
        });
    }

    /** Erases the path that holds this place, unless it is erased already. */
    private static void close(int place, IntArrayList paths, int[] openPaths) {
        int at = place;
        while (paths.getInt(place) >= 0 && at > 0 && paths.getInt(at - 1) >= 0) {
            at--;
        }
        for (; paths.getInt(at) >= 0; at++) {
            openPaths[paths.set(at, -1)]--;
        }
    }
}
