package org.milepost.internal.trajectory.contacts;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.milepost.internal.trajectory.tracks.Tracks;

/**
 * Joins crowded slabs into windows. A longer window looks at each near pair less often, but its larger boxes bring in
 * pairs that never meet. So each stretch of crowded slabs is halved until a sample shows few enough of those.
 */
final class Windows {
    private static final int SLABS_PER_LEAF = 2;

    /** Bounds the memory of a window's {@link BoxTrees}. */
    private static final int MAX_LEAVES_OF_ALL_LIVES = 1 << 19;

    private static final int MIN_LEAVES_TO_SAMPLE = 5;
    private static final int MIN_SAMPLES = 32;
    private static final int MAX_SAMPLES = 256;

    /**
     * A span of time, cut into leaves.
     *
     * @param lives those present at some time in it
     * @param times the bounds of the leaves; the first and last may be infinite
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Window(int[] lives, double[] times) {
        int leaves() {
            return times.length - 1;
        }

        /** About as many slabs as it was made from. */
        int slabs() {
            return SLABS_PER_LEAF * leaves();
        }
    }

    private final Search search;
    private final Tracks tracks;
    private final List<Window> windows = new ArrayList<>();

    private Windows(Search search) {
        this.search = search;
        tracks = search.tracks();
    }

    static List<Window> over(Search search, double[] boundaries, boolean[] crowded, int[] byBirth) {
        Windows plan = new Windows(search);
        Tracks tracks = search.tracks();
        IntArrayList living = new IntArrayList();
        for (int from = 0, born = 0; from < crowded.length; ) {
            int to = from + 1;
            if (crowded[from]) {
                while (to < crowded.length && crowded[to]) {
                    to++;
                }
                for (; born < byBirth.length && tracks.birth(byBirth[born]) <= boundaries[to]; born++) {
                    living.add(byBirth[born]);
                }
                Window stretch = plan.window(living.toIntArray(), leafTimes(boundaries, from, to));
                living = new IntArrayList(stretch.lives());
                plan.divide(stretch);
            }
            from = to;
        }
        return plan.windows;
    }

    private static double[] leafTimes(double[] boundaries, int from, int to) {
        double[] times = new double[(to - from + SLABS_PER_LEAF - 1) / SLABS_PER_LEAF + 1];
        Arrays.setAll(times, leaf -> boundaries[Math.min(to, from + SLABS_PER_LEAF * leaf)]);
        return times;
    }

    private Window window(int[] candidates, double[] times) {
        int[] lives = Arrays.stream(candidates)
                .filter(life -> tracks.birth(life) <= times[times.length - 1] && tracks.death(life) >= times[0])
                .toArray();
        return new Window(lives, times);
    }

    private void divide(Window window) {
        search.work().checkpoint();
        int leaves = window.leaves();
        boolean fits = (long) leaves * window.lives().length <= MAX_LEAVES_OF_ALL_LIVES;
        if (leaves == 1 || (fits && (leaves < MIN_LEAVES_TO_SAMPLE || isWorthKeepingWhole(window)))) {
            windows.add(window);
            return;
        }
        divide(window(window.lives(), Arrays.copyOfRange(window.times(), 0, leaves / 2 + 1)));
        divide(window(window.lives(), Arrays.copyOfRange(window.times(), leaves / 2, leaves + 1)));
    }

    /** Compares the pairs that are near in the whole window with those that are near in its middle leaf. */
    private boolean isWorthKeepingWhole(Window window) {
        int[] lives = window.lives();
        double[] times = window.times();
        int middle = window.leaves() / 2;
        long present = Arrays.stream(lives)
                .filter(life -> tracks.birth(life) <= times[middle + 1] && tracks.death(life) >= times[middle])
                .count();
        // Every life gets a tree over all leaves, which is a waste if most come and go.
        return 4 * present >= lives.length
                && sampleNearPairs(lives, times[0], times[window.leaves()])
                        <= sampleNearPairs(lives, times[middle], times[middle + 1]) * (4 + window.leaves() / 2);
    }

    private long sampleNearPairs(int[] lives, double from, double to) {
        return search.work().withScratch(8L * Boxes.STRIDE * lives.length, "the spatial index", () -> {
            Boxes enclosing = new Boxes(tracks);
            double[] boxes = new double[Boxes.STRIDE * lives.length];
            for (int i = 0; i < lives.length; i++) {
                search.work().tick(i);
                enclosing.enclose(lives[i], Boxes.NO_LEADER, from, to, boxes, Boxes.STRIDE * i);
            }
            SplittableRandom random = new SplittableRandom(0);
            int samples = Math.max(MIN_SAMPLES, Math.min(MAX_SAMPLES, (int) Math.sqrt(lives.length)));
            double reach = search.boxReach();
            long near = 0;
            for (int sample = 0; sample < samples; sample++) {
                search.work().checkpoint();
                int chosen = Boxes.STRIDE * random.nextInt(lives.length);
                for (int other = 0; other < boxes.length; other += Boxes.STRIDE) {
                    near += Boxes.areNear(boxes, chosen, other, reach) ? 1 : 0;
                }
            }
            return near;
        });
    }
}
