package org.milepost.internal.trajectory.storyline;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.milepost.internal.work.Work;

/**
 * Orders each frame from top to bottom so that few lines cross, by barycentre sweeps as in StoryFlow (Liu, Wu, Wei, Liu
 * and Liu, 2013) for the storylines of Tanahashi and Ma (2012). A sweep sorts a frame's groups by the mean position of
 * their members in the frame before, and each group's members by their own, so groups stay whole. Sweeps run forwards
 * and backwards in turn, and the best result is kept. Each takes O(c log c) time for c entities in all frames.
 */
final class Ordering {
    private static final int MAX_SWEEPS = 24;

    private Ordering() {}

    /** Takes and returns the groups of each frame. */
    static List<List<int[]>> untangle(List<List<int[]>> frames, Work work) {
        List<List<int[]>> current = new ArrayList<>(frames);
        List<List<int[]>> best = frames;
        long fewest = crossings(frames, work);
        for (int sweep = 0; sweep == 0 || (sweep < MAX_SWEEPS && fewest > 0); sweep++) {
            // At first a newcomer goes to the edge of its group, where no line has to make way for it.
            double newcomerKey = sweep == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
            int step = sweep % 2 == 0 ? 1 : -1;
            for (int i = 1; i < frames.size(); i++) {
                work.checkpoint();
                int frame = step > 0 ? i : frames.size() - 1 - i;
                current.set(frame, sorted(current.get(frame), positions(current.get(frame - step)), newcomerKey));
            }
            long crossings = crossings(current, work);
            if (crossings < fewest || (sweep == 0 && crossings == fewest)) {
                fewest = crossings;
                best = List.copyOf(current);
            }
        }
        return best;
    }

    private static List<int[]> sorted(List<int[]> groups, Int2IntMap positions, double newcomerKey) {
        List<int[]> inside = new ArrayList<>();
        for (int[] group : groups) {
            double[] keys = Arrays.stream(group)
                    .mapToDouble(entity -> positions.containsKey(entity) ? positions.get(entity) : newcomerKey)
                    .toArray();
            inside.add(Arrays.stream(order(keys)).map(i -> group[i]).toArray());
        }
        double[] barycentres = groups.stream()
                .mapToDouble(group -> Arrays.stream(group)
                        .filter(positions::containsKey)
                        .map(positions::get)
                        .average()
                        .orElse(Double.NaN))
                .toArray();
        return Arrays.stream(order(barycentres)).mapToObj(inside::get).toList();
    }

    /** A stable order. What has no key, as it is absent from the other frame, keeps the place that the last sweep chose. */
    private static int[] order(double[] keys) {
        Iterator<Integer> keyed = IntStream.range(0, keys.length)
                .filter(i -> !Double.isNaN(keys[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> keys[i]))
                .iterator();
        int[] order = new int[keys.length];
        for (int i = 0; i < order.length; i++) {
            order[i] = Double.isNaN(keys[i]) ? i : keyed.next();
        }
        return order;
    }

    private static Int2IntMap positions(List<int[]> groups) {
        Int2IntMap positions = new Int2IntOpenHashMap();
        for (int[] group : groups) {
            for (int entity : group) {
                positions.put(entity, positions.size());
            }
        }
        return positions;
    }

    /** Counts the inversions between neighbouring frames with a Fenwick tree. */
    static long crossings(List<List<int[]>> frames, Work work) {
        long crossings = 0;
        for (int frame = 1; frame < frames.size(); frame++) {
            work.checkpoint();
            Int2IntMap before = positions(frames.get(frame - 1));
            int[] seen = new int[before.size() + 1];
            for (int entity : frames.get(frame).stream()
                    .flatMapToInt(Arrays::stream)
                    .filter(before::containsKey)
                    .toArray()) {
                int fromBottom = before.size() - before.get(entity);
                for (int i = fromBottom; i > 0; i -= i & -i) {
                    crossings += seen[i];
                }
                for (int i = fromBottom; i < seen.length; i += i & -i) {
                    seen[i]++;
                }
            }
        }
        return crossings;
    }
}
