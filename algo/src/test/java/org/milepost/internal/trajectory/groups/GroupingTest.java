package org.milepost.internal.trajectory.groups;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.internal.geometry.Earth;
import org.milepost.internal.trajectory.tracks.Fixes;
import org.milepost.internal.trajectory.tracks.TestTracks;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;
import org.milepost.testing.SharedData;

/** Whole runs: worked examples, in which entity a rests at the origin from time 0 to 10, and real data. */
class GroupingTest {
    private static final double[] A = {0, 0, 0, 10, 0, 0};

    private final Work work = Work.unlimited();

    private List<String> groups(Tracks tracks, double distance, double tolerance, int minSize, double minDuration) {
        return Groupings.build(tracks, GroupingOptions.of(distance, tolerance), work)
                .groups(GroupFilter.of(minSize, minDuration), work)
                .map(group -> Arrays.stream(group.members())
                                .mapToObj(member -> Character.toString('a' + member))
                                .collect(Collectors.joining())
                        + String.format(Locale.ROOT, " %.2f %.2f", group.start(), group.end()))
                .toList();
    }

    @Test
    void aFlyByIsAGroupWhileItIsInRange() {
        Tracks tracks = TestTracks.flat(A, new double[] {0, -5, 0.6, 10, 5, 0.6});
        assertThat(groups(tracks, 1, 0, 2, 0)).containsExactly("ab 4.20 5.80");
        assertThat(groups(tracks, 1, 0, 2, 1.6)).hasSize(1);
        assertThat(groups(tracks, 1, 0, 2, 2)).isEmpty();
        assertThat(groups(tracks, 1, 0, 1, 0)).containsExactly("a 0.00 10.00", "b 0.00 10.00", "ab 4.20 5.80");
    }

    @Test
    void aTangentPassIsAGroupForOneInstant() {
        Tracks tracks = TestTracks.flat(A, new double[] {0, -5, 1, 10, 5, 1});
        assertThat(groups(tracks, 1, 0, 2, 0)).containsExactly("ab 5.00 5.00");
        assertThat(groups(tracks, 1, 0, 2, 1e-12)).isEmpty();
    }

    @Test
    void aGroupLastsWhileOthersRelayIt() {
        Tracks tracks = TestTracks.flat(
                A, new double[] {0, 1, 0, 6, 1, 0}, new double[] {0, 2, 0, 10, 2, 0}, new double[] {4, 1, 0, 10, 1, 0});
        assertThat(groups(tracks, 1, 0, 2, 0))
                .containsExactly("abc 0.00 6.00", "ac 0.00 10.00", "abcd 4.00 6.00", "acd 4.00 10.00");
        assertThat(groups(tracks, 1, 0, 3, 3)).containsExactly("abc 0.00 6.00", "acd 4.00 10.00");
    }

    @Test
    void simultaneousEventsHappenAtOneInstant() {
        double[] b = {0, 0, 0, 10, 2, 0};
        assertThat(groups(TestTracks.flat(A, b, new double[] {0, -2, 0, 10, 0, 0}), 1, 0, 2, 0))
                .containsExactly("ab 0.00 5.00", "abc 5.00 5.00", "ac 5.00 10.00");
        assertThat(groups(TestTracks.flat(A, b, new double[] {0, 0, 0, 10, -2, 0}), 1, 0, 2, 0))
                .containsExactly("abc 0.00 5.00");
    }

    @Property(tries = 200)
    void eventsStaySimultaneousWhateverTheRounding(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double x = random.nextDouble(1000);
        double y = random.nextDouble(1000);
        double angle = random.nextDouble(7);
        double dx = 2 * Math.cos(angle);
        double dy = 2 * Math.sin(angle);
        Tracks tracks = TestTracks.flat(
                new double[] {0, x, y, 10, x, y},
                new double[] {0, x, y, 3, x + 0.3 * dx, y + 0.3 * dy, 10, x + dx, y + dy},
                new double[] {0, x, y, 10, x - dx, y - dy});
        assertThat(groups(tracks, 1, 0, 2, 0)).containsExactly("abc 0.00 5.00");
    }

    @Test
    void toleranceBridgesAShortBreak() {
        Tracks tracks = TestTracks.flat(A, new double[] {0, 0, 0, 4, 0, 0, 5, 2, 0, 6, 0, 0, 10, 0, 0});
        assertThat(groups(tracks, 1, 0, 2, 0)).containsExactly("ab 0.00 4.50", "ab 5.50 10.00");
        assertThat(groups(tracks, 1, 0.5, 2, 0)).containsExactly("ab 0.00 4.75", "ab 5.25 10.00");
        assertThat(groups(tracks, 1, 1, 2, 0)).containsExactly("ab 0.00 10.00");
    }

    @Test
    void aLoneFixExistsForAnInstantAndNoTracksGiveNoGroups() {
        assertThat(groups(TestTracks.flat(A, new double[] {3, 1, 0}), 1, 4, 2, 0))
                .containsExactly("ab 3.00 3.00");
        assertThat(groups(TestTracks.flat(), 1, 0, 1, 0)).isEmpty();
    }

    @Test
    void aLongLegFollowsTheGreatCircle() {
        // The straight line between the flight's fixes passes 4 km below the buoy.
        Fixes fixes = new Fixes(work);
        for (double[] fix : new double[][] {{0, 0, 180}, {0, 100, -180}, {1, 0, 178}, {1, 100, -178}}) {
            double[] at = Earth.toSpace(fix[2], 0, 0);
            fixes.add((int) fix[0], fix[1], at[0], at[1], at[2]);
        }
        double onePercent = Math.toRadians(0.04) * Earth.RADIUS;
        assertThat(groups(TestTracks.clean(fixes, 2, true, 100), onePercent / 10, 0, 2, 0))
                .containsExactly("ab 49.90 50.10");
    }

    @Test
    void linkingEverythingMeetsALimitOrTheBudget() {
        Tracks crowd = TestTracks.flat(IntStream.range(0, 1500)
                .mapToObj(i -> new double[] {0, i, 0, 1, i, 1})
                .toArray(double[][]::new));
        assertThatThrownBy(() -> Groupings.build(crowd, new GroupingOptions(1e6, 0, 0, 0, 1000, 1000), work))
                .hasMessageContainingAll("distance of 1000000.0", "more than 1000 contacts", "smaller distance");
        assertThatThrownBy(() -> Groupings.build(
                        crowd, GroupingOptions.of(1e6, 0), new Work(new MemoryBudget(5_000_000), 2, () -> {})))
                .hasMessageContainingAll("Not enough memory for the contacts", "smaller distance");
    }

    @ParameterizedTest
    @ValueSource(strings = {"eth-hotel", "eth-univ"})
    void findsTheExpectedGroupsOfPedestrians(String name) {
        List<String> ids = new ArrayList<>();
        List<Grouping.Group> found = new ArrayList<>(
                Groupings.build(TestTracks.real(name, Double.POSITIVE_INFINITY, ids), GroupingOptions.of(1, 0), work)
                        .groups(GroupFilter.of(2, 2.1), work)
                        .toList());
        SharedData.forEachRow(name, "expected-groups.csv", row -> {
            int[] members = Pattern.compile(" ")
                    .splitAsStream(row[0])
                    .mapToInt(ids::indexOf)
                    .sorted()
                    .toArray();
            List<Grouping.Group> matches = found.stream()
                    .filter(group -> Arrays.equals(group.members(), members)
                            && Math.abs(group.start() - Double.parseDouble(row[1])) < 1e-4
                            && Math.abs(group.end() - Double.parseDouble(row[2])) < 1e-4)
                    .toList();
            assertThat(matches).as(String.join(",", row)).hasSize(1);
            found.removeAll(matches);
        });
        assertThat(found).isEmpty();
    }

    @Test
    void cattleAreNotGroupedThroughTheWinterWhenGapsAreAbsence() {
        double day = 86_400;
        ToDoubleFunction<Double> longestGroup = maxGap -> Groupings.build(
                        TestTracks.real("starkey-cattle", maxGap, new ArrayList<>()), GroupingOptions.of(500, 0), work)
                .groups(GroupFilter.of(2, 0), work)
                .mapToDouble(group -> group.end() - group.start())
                .max()
                .orElseThrow();
        assertThat(longestGroup.applyAsDouble(Double.POSITIVE_INFINITY)).isGreaterThan(150 * day);
        assertThat(longestGroup.applyAsDouble(day / 2)).isBetween(day / 2, 30 * day);
    }
}
