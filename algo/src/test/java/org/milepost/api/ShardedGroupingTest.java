package org.milepost.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.milepost.MilepostException;
import org.milepost.api.engine.Shards;

/** Against the grouping on one machine. Times must be equal to the bit. */
class ShardedGroupingTest {
    private static final int SEEDS = System.getProperty("milepost.slow") == null ? 40 : 1500;

    /** Walkers who drift towards a few leaders. On a lattice, many events are simultaneous and many distances exact. */
    private static List<Fix<Object>> walkers(Random random, int count, int steps, boolean geographic) {
        boolean lattice = random.nextBoolean();
        boolean raised = random.nextInt(4) == 0;
        int timeKind = random.nextInt(3);
        double unit = geographic ? 1e-5 : 1;
        double stride = random.nextBoolean() ? 0.2 : 1;
        List<Fix<Object>> fixes = new ArrayList<>();
        for (int walker = 0; walker < count; walker++) {
            double x = 12 * (walker % (1 + count / 5)) + random.nextInt(4);
            double y = random.nextInt(4);
            int first = random.nextBoolean() ? 0 : random.nextInt(steps);
            for (int step = first, last = random.nextBoolean() ? steps : first + random.nextInt(steps);
                    step <= last;
                    step += random.nextInt(12) == 0 ? 5 : 1) {
                x += lattice ? random.nextInt(3) - 1 : stride * random.nextGaussian();
                y += (lattice ? random.nextInt(3) - 1 : stride * random.nextGaussian())
                        - (Math.abs(y) > 4 ? Math.signum(y) : 0);
                long millis = 1000L * step + (lattice ? 0 : random.nextInt(900));
                Object time = timeKind == 0
                        ? Instant.ofEpochMilli(1_600_000_000_000L + millis)
                        : timeKind == 1 && lattice ? (Object) (long) step : (Object) (millis / 1000.0 - 7);
                fixes.add(new Fix<>(
                        walker % 2 == 0 ? (Object) (long) walker : "w" + walker,
                        time,
                        (geographic ? 179.9998 : 0) + unit * x,
                        unit * y,
                        raised ? (Object) (double) random.nextInt(2) : null));
            }
        }
        Collections.shuffle(fixes, random);
        return fixes;
    }

    private static GroupingOptions options(Random random, boolean geographic) {
        GroupingOptions options = GroupingOptions.withDistance(random.nextInt(5))
                .tolerance(List.of(0.0, 0.0, 1.0, 2.7, 30.0).get(random.nextInt(5)))
                .resolution(List.of(0.0, 0.0, 0.25, 1.5).get(random.nextInt(4)));
        options = random.nextBoolean() ? options.maxGap(3) : options;
        options = random.nextInt(4) == 0 ? options.maxSpeed(1.5) : options;
        return geographic ? options.geographic() : options;
    }

    private static <T> void assertSame(Shards<T> actual, Stream<T> expected, Object seed) {
        assertThat(ListShards.all(actual).stream().collect(Collectors.groupingBy(row -> row, Collectors.counting())))
                .as("seed %s", seed)
                .isEqualTo(expected.collect(Collectors.toMap(row -> row, row -> 1L)));
    }

    private static Map<String, Long> assertSame(
            List<Fix<Object>> fixes, GroupingOptions options, Random random, Object seed) {
        Grouping<Object> whole = Grouping.of(fixes, options);
        Selection selection = Selection.DEFAULT
                .minSize(1 + random.nextInt(2) * random.nextInt(3))
                .minDuration(random.nextInt(2) * random.nextInt(4))
                .minShare(random.nextInt(7) / 10.0);
        try (ShardedGrouping<Object> sharded = ShardedGrouping.of(
                ListShards.of(fixes, 1 + random.nextInt(5), random), options, 12 << random.nextInt(6))) {
            assertSame(sharded.contacts(selection), whole.contacts(selection), seed);
            assertSame(sharded.groups(selection), whole.groups(selection), seed);
            assertSame(sharded.companions(selection), whole.companions(selection), seed);
            assertThat(sharded.details()).containsAllEntriesOf(whole.details());
            return sharded.details();
        }
    }

    @Test
    void anyPartitioningGivesTheResultsOfOneMachine() {
        List<Map<String, Long>> details = IntStream.range(0, SEEDS)
                .mapToObj(seed -> {
                    Random random = new Random(new SplittableRandom(seed).nextLong());
                    boolean geographic = seed % 3 == 0;
                    return assertSame(
                            walkers(random, 1 + random.nextInt(20), 1 + random.nextInt(45), geographic),
                            options(random, geographic),
                            random,
                            seed);
                })
                .toList();

        assertThat(details)
                .anyMatch(each -> each.get("timeSlabs") > 1
                        && each.get("cells") > 2 * each.get("timeSlabs")
                        && each.get("sweptSlabs") > 16);
    }

    @Test
    void badRowsAreRefusedOrSkippedAsOnOneMachine() {
        List<Object> badTimes = Arrays.asList(null, " ", "NA", -999L, -1L, "01/02/2020", Instant.EPOCH, Double.NaN);
        int refused = 0;
        for (int seed = 0; seed < 3 * SEEDS; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            List<Fix<Object>> fixes = walkers(random, 1 + random.nextInt(4), 5, seed % 2 == 0);
            for (int spoilt = random.nextInt(4); spoilt >= 0; spoilt--) {
                Fix<Object> good = fixes.get(random.nextInt(fixes.size()));
                fixes.add(
                        random.nextBoolean() ? 0 : random.nextInt(fixes.size()),
                        switch (random.nextInt(6)) {
                            case 0 -> new Fix<>(null, good.time(), good.x(), good.y(), good.z());
                            case 1 ->
                                new Fix<>(
                                        good.entity(),
                                        good.time(),
                                        good.x(),
                                        random.nextBoolean() ? "NA" : 91,
                                        good.z());
                            case 2 -> new Fix<>(good.entity(), good.time(), good.x(), 0.5, good.z());
                            default ->
                                new Fix<>(
                                        good.entity(),
                                        badTimes.get(random.nextInt(badTimes.size())),
                                        good.x(),
                                        good.y(),
                                        good.z());
                        });
            }
            GroupingOptions strict =
                    options(random, seed % 2 == 0).onConflict(GroupingOptions.OnConflict.values()[random.nextInt(4)]);
            GroupingOptions options = random.nextInt(3) > 0 ? strict.skipInvalid() : strict;
            Throwable refusal = catchThrowable(() -> Grouping.of(fixes, options));
            if (refusal == null) {
                assertSame(fixes, options, random, seed);
            } else {
                refused++;
                assertThatThrownBy(
                                () -> ShardedGrouping.of(ListShards.of(fixes, 3, random), options, 4), "seed %d", seed)
                        .isInstanceOf(MilepostException.class)
                        .hasMessage(refusal.getMessage());
            }
        }
        assertThat(refused).isBetween(SEEDS / 2, 5 * SEEDS / 2);
    }

    @Test
    void emptyAndMixedInputsAreTakenAsOnOneMachine() {
        GroupingOptions options = GroupingOptions.withDistance(1);
        assertThat(assertSame(List.of(), options, new Random(1), "empty")).containsEntry("fixCount", 0L);
        Map.of(
                        "None of the 2 fixes can be used, as they have no time",
                                List.of(new Fix<Object>(1, null, 0, 0, null), new Fix<Object>(1, "", 0, 0, null)),
                        "Mixed coordinate systems",
                                List.of(new Fix<Object>(1, 1, 0, 0, null), new Fix<Object>(1, 2, 0, 0, 5)))
                .forEach((message, fixes) -> assertThatThrownBy(
                                () -> ShardedGrouping.of(ListShards.of(fixes, 2, new Random(1)), options, 1))
                        .hasMessageStartingWith(message)
                        .hasMessage(catchThrowable(() -> Grouping.of(fixes, options))
                                .getMessage()));
    }

    @Test
    void theCallerGetsOnlySmallSummaries() {
        Random random = new Random(3);
        List<Fix<Object>> fixes = walkers(random, 200, 1500, false);
        ListShards<Fix<Object>> input = ListShards.of(fixes, 2, random);
        try (ShardedGrouping<Object> sharded = ShardedGrouping.of(input, GroupingOptions.withDistance(1), 50_000)) {
            assertThat(ListShards.all(sharded.groups(Selection.DEFAULT))).isNotEmpty();
        }
        assertThat(input.collected.get())
                .as("bytes, for %d fixes", fixes.size())
                .isLessThan(fixes.size());
    }

    @Test
    void aPairThatMeetsAndPartsHasOneOfEach() {
        List<Fix<BigDecimal>> fixes = new ArrayList<>();
        Instant noon = Instant.parse("2026-01-01T12:00:00Z");
        BigDecimal still = new BigDecimal("1.25");
        BigDecimal passing = new BigDecimal("1.5");
        for (int second = 0; second <= 100; second++) {
            fixes.add(Fix.of(still, noon.plusSeconds(second), 50, 0));
            fixes.add(Fix.of(passing, noon.plusSeconds(second), second, 0));
        }
        GroupingOptions options = GroupingOptions.withDistance(30).tolerance(Duration.ofSeconds(4));
        Time start = new Time(noon.plusSeconds(18).atZone(ZoneOffset.UTC));
        Time end = new Time(noon.plusSeconds(82).atZone(ZoneOffset.UTC));

        try (ShardedGrouping<BigDecimal> sharded =
                ShardedGrouping.of(ListShards.of(fixes, 2, new Random(1)), options, 4)) {
            assertThat(ListShards.all(sharded.contacts(Selection.DEFAULT)))
                    .containsExactly(new Contact<>(still, passing, start, end));
            assertThat(ListShards.all(sharded.groups(Selection.DEFAULT)))
                    .containsExactly(new Group<>(List.of(still, passing), start, end));
            assertThat(ListShards.all(sharded.companions(Selection.DEFAULT)))
                    .containsExactly(new Party<>(List.of(still, passing), start, end, 0.64));
        }
    }
}
