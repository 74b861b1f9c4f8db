package org.milepost.internal.trajectory.storyline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.milepost.internal.trajectory.groups.GroupFilter;
import org.milepost.internal.trajectory.groups.Grouping;
import org.milepost.internal.trajectory.groups.GroupingOptions;
import org.milepost.internal.trajectory.groups.Groupings;
import org.milepost.internal.trajectory.tracks.TestTracks;
import org.milepost.internal.work.Work;
import org.milepost.testing.Effort;

class LayoutTest {
    private final Work work = Work.unlimited();

    private Grouping random(int seed) {
        return Groupings.build(TestTracks.random(new SplittableRandom(seed)), GroupingOptions.of(2, 0), work);
    }

    private List<List<int[]>> frames(int seed) {
        return Story.of(random(seed), GroupFilter.of(1, 0), 150, work).frames().stream()
                .map(Story.Frame::groups)
                .toList();
    }

    @Test
    void framesAreTheComponentsOfTheCastUnderAnyFilter() {
        int checked = 0;
        for (int seed = 0; seed < Effort.cases(60, 2000); seed++) {
            Grouping grouping = random(seed);
            Random random = new Random(seed);
            double from = seed % 3 == 0 ? Double.NEGATIVE_INFINITY : random.nextInt(40);
            double to = seed % 5 == 0 ? Double.POSITIVE_INFINITY : Math.max(0, from) + random.nextInt(40);
            GroupFilter filter = new GroupFilter(1 + random.nextInt(3), 0, random.nextInt(2) - 1, from, to);
            int limit = seed % 4 == 0 ? 1 + random.nextInt(20) : 100_000;
            Story story = Story.of(grouping, filter, limit, work);
            Set<Integer> cast = new HashSet<>();
            story.frames().forEach(frame -> cast.addAll(flat(frame.groups())));
            for (int i = 0; i < story.frames().size(); i++) {
                Story.Frame frame = story.frames().get(i);
                double end = i + 1 < story.frames().size()
                        ? story.frames().get(i + 1).time()
                        : story.end();
                if (end - frame.time() > 1e-6) {
                    Stream<int[]> expected = grouping.componentsAt((frame.time() + end) / 2, 1)
                            .map(group ->
                                    Arrays.stream(group).filter(cast::contains).toArray())
                            .filter(group -> group.length > 0);
                    assertEquals(sets(expected), sets(frame.groups().stream()), "seed " + seed);
                    checked++;
                }
            }
            if (!story.truncated()) {
                List<int[]> groups = grouping.groups(filter, work)
                        .map(Grouping.Group::members)
                        .toList();
                assertEquals(Set.copyOf(flat(groups)), cast, "seed " + seed);
            }
            String svg = Storyline.svg(grouping, filter, limit, Integer::toString, Axis.numeric(0), work);
            assertEquals(cast.size(), svg.split("<title>", -1).length - 1, "seed " + seed);
        }
        assertTrue(checked > 300);
    }

    @Test
    void theLinesOfAGroupAreAdjacentAndApartFromOthers() {
        for (int seed = 0; seed < Effort.cases(20, 1000); seed++) {
            List<List<int[]>> frames = frames(seed);
            List<Int2IntMap> heights = Heights.of(Ordering.untangle(frames, work), seed % 3 - 1, work);
            for (int frame = 0; frame < frames.size(); frame++) {
                Int2IntMap ys = heights.get(frame);
                assertEquals(Set.copyOf(flat(frames.get(frame))), ys.keySet());
                for (int[] group : frames.get(frame)) {
                    int[] own = Arrays.stream(group).map(ys).sorted().toArray();
                    for (int i = 1; i < own.length; i++) {
                        assertEquals(Heights.PITCH, own[i] - own[i - 1], "seed " + seed);
                    }
                    long near = ys.values()
                            .intStream()
                            .filter(y -> y > own[0] - Heights.GAP && y < own[own.length - 1] + Heights.GAP)
                            .count();
                    assertEquals(group.length, near, "seed " + seed);
                }
            }
        }
    }

    @Test
    void nestedMergesAndSplitsDoNotCross() {
        for (int seed = 0; seed < Effort.cases(50, 1000); seed++) {
            Random random = new Random(seed);
            List<int[]> groups = new ArrayList<>(IntStream.range(0, 2 + random.nextInt(20))
                    .mapToObj(i -> new int[] {i})
                    .toList());
            List<List<int[]>> merges = new ArrayList<>(List.of(List.copyOf(groups)));
            while (groups.size() > 1) {
                int[] a = groups.remove(random.nextInt(groups.size()));
                int[] b = groups.remove(random.nextInt(groups.size()));
                groups.add(IntStream.concat(Arrays.stream(a), Arrays.stream(b))
                        .sorted()
                        .toArray());
                merges.add(List.copyOf(groups));
            }
            List<List<int[]>> splits = new ArrayList<>(merges);
            Collections.reverse(splits);
            for (List<List<int[]>> frames : List.of(
                    merges,
                    splits,
                    Stream.concat(merges.stream(), splits.stream()).toList(),
                    Stream.concat(splits.stream(), merges.stream()).toList())) {
                assertEquals(0, crossings(Ordering.untangle(frames, work)), "seed " + seed);
            }
        }
    }

    @Test
    void sweepsCrossLessThanTheUnsortedOrder() {
        long unsorted = 0;
        long sorted = 0;
        for (int seed = 0; seed < Effort.cases(20, 1000); seed++) {
            List<List<int[]>> frames = frames(seed);
            long before = crossings(frames);
            long after = crossings(Ordering.untangle(frames, work));
            assertEquals(before, Ordering.crossings(frames, work));
            assertTrue(after < before || before == 0, "seed " + seed);
            unsorted += before;
            sorted += after;
        }
        assertTrue(2 * sorted < unsorted, sorted + " of " + unsorted);
    }

    @Test
    void aLineThatMeetsNobodyIsStraight() {
        List<int[]> apart = List.of(new int[] {0}, new int[] {1}, new int[] {2});
        List<Int2IntMap> heights =
                Heights.of(List.of(apart, List.of(new int[] {0, 1}, new int[] {2}), apart), GroupFilter.ANYONE, work);
        assertEquals(1, heights.stream().map(ys -> ys.get(2)).distinct().count());
    }

    @Test
    void aLimitBoundsACrowdThatIsThereFromTheStart() {
        double[][] crowd = new double[50][];
        Arrays.setAll(crowd, i -> new double[] {0, 10 * i, 0, 9, 10 * i, 0});
        Grouping grouping = Groupings.build(TestTracks.flat(crowd), GroupingOptions.of(1, 0), work);
        for (double from : new double[] {Double.NEGATIVE_INFINITY, 0, 4}) {
            GroupFilter filter = new GroupFilter(1, 0, GroupFilter.ANYONE, from, Double.POSITIVE_INFINITY);
            Story story = Story.of(grouping, filter, 7, work);
            assertTrue(story.truncated());
            assertEquals(7, story.frames().get(0).groups().size());
            assertEquals(9, story.end());
            assertFalse(Story.of(grouping, filter, 100, work).truncated());
        }
    }

    private static long crossings(List<List<int[]>> frames) {
        long crossings = 0;
        for (int frame = 1; frame < frames.size(); frame++) {
            List<Integer> before = flat(frames.get(frame - 1));
            int[] places = flat(frames.get(frame)).stream()
                    .mapToInt(before::indexOf)
                    .filter(i -> i >= 0)
                    .toArray();
            for (int i = 0; i < places.length; i++) {
                for (int j = 0; j < i; j++) {
                    crossings += places[j] > places[i] ? 1 : 0;
                }
            }
        }
        return crossings;
    }

    private static List<Integer> flat(List<int[]> groups) {
        return groups.stream().flatMapToInt(Arrays::stream).boxed().toList();
    }

    private static Set<String> sets(Stream<int[]> groups) {
        return groups.map(Arrays::toString).collect(Collectors.toSet());
    }
}
