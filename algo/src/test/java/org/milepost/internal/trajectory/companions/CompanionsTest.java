package org.milepost.internal.trajectory.companions;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.milepost.internal.trajectory.groups.GroupFilter;
import org.milepost.internal.trajectory.groups.Grouping;
import org.milepost.internal.trajectory.groups.GroupingOptions;
import org.milepost.internal.trajectory.groups.Groupings;
import org.milepost.internal.trajectory.tracks.TestTracks;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.Work;
import org.milepost.testing.Effort;

class CompanionsTest {
    @Test
    void agreesWithAClosureOverAllPairs() {
        int joined = 0;
        for (int seed = 0; seed < Effort.cases(200, 3000); seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Tracks tracks = TestTracks.random(random);
            Grouping grouping = Groupings.build(
                    tracks, GroupingOptions.of(2 + random.nextInt(8), random.nextInt(3)), Work.unlimited());
            boolean always = random.nextBoolean();
            double from = always ? Double.NEGATIVE_INFINITY : random.nextInt(40);
            double to = always ? Double.POSITIVE_INFINITY : from + 6 * random.nextInt(4);
            int member = random.nextInt(4) == 0 ? random.nextInt(tracks.entityCount()) : GroupFilter.ANYONE;
            GroupFilter filter = new GroupFilter(1 + random.nextInt(3), 0, member, from, to);
            double minShare = random.nextInt(6) / 5.0;

            List<Companions.Party> expected = plain(tracks, grouping, minShare, filter);
            List<Companions.Party> found = Companions.find(
                            grouping, tracks.entityCount(), minShare, filter, Work.unlimited())
                    .toList();

            assertEquals(expected.size(), found.size(), "seed " + seed);
            for (int i = 0; i < found.size(); i++) {
                assertArrayEquals(expected.get(i).members(), found.get(i).members(), "seed " + seed);
                assertArrayEquals(numbers(expected.get(i)), numbers(found.get(i)), 1e-8, "seed " + seed);
                joined += found.get(i).members().length > 2 ? 1 : 0;
            }
        }
        assertTrue(joined > 20, "parties of three or more: " + joined);
    }

    @Test
    void anInstantCountsOnlyBesideAnotherInstant() {
        Tracks tracks =
                TestTracks.flat(new double[] {5, 0, 0}, new double[] {5, 1, 0}, new double[] {0, 0, 1, 10, 0, 1});
        Grouping grouping = Groupings.build(tracks, GroupingOptions.of(2, 0), Work.unlimited());

        List<Companions.Party> found = Companions.find(grouping, 3, 0.6, GroupFilter.of(2, 0), Work.unlimited())
                .toList();

        assertEquals(1, found.size());
        assertArrayEquals(new int[] {0, 1}, found.get(0).members());
        assertArrayEquals(new double[] {5, 5, 1}, numbers(found.get(0)));
    }

    private static double[] numbers(Companions.Party party) {
        return new double[] {party.start(), party.end(), party.share()};
    }

    /** The widest path between each two, by Floyd and Warshall. */
    private static List<Companions.Party> plain(Tracks tracks, Grouping grouping, double minShare, GroupFilter filter) {
        int n = tracks.entityCount();
        // An entity's presence stands on the diagonal.
        List<List<double[]>> times = Stream.<List<double[]>>generate(ArrayList::new)
                .limit((long) n * n)
                .toList();
        for (int life = 0; life < tracks.lifeCount(); life++) {
            clip(tracks.birth(life), tracks.death(life), filter, times.get(tracks.entity(life) * (n + 1)));
        }
        grouping.contacts(GroupFilter.of(2, 0), Work.unlimited()).forEach(contact -> {
            clip(contact.start(), contact.end(), filter, times.get(contact.first() * n + contact.second()));
            clip(contact.start(), contact.end(), filter, times.get(contact.second() * n + contact.first()));
        });
        double[][] widest = new double[n][n];
        for (int a = 0; a < n; a++) {
            for (int b = 0; b < n; b++) {
                List<double[]> own = times.get(a * (n + 1));
                List<double[]> other = times.get(b * (n + 1));
                List<double[]> both = times.get(a * n + b);
                double longer = Math.max(length(own), length(other));
                double share =
                        longer > 0 ? length(both) / longer : (double) both.size() / Math.max(own.size(), other.size());
                widest[a][b] = !both.isEmpty() && share >= minShare - 1e-9 ? share : -1;
                if (widest[a][b] < 0 && a != b) {
                    both.clear();
                }
            }
        }
        for (int via = 0; via < n; via++) {
            for (double[] row : widest) {
                for (int b = 0; b < n; b++) {
                    row[b] = Math.max(row[b], Math.min(row[via], widest[via][b]));
                }
            }
        }
        List<Companions.Party> parties = new ArrayList<>();
        for (int a = 0; a < n; a++) {
            double[] row = widest[a];
            int[] members = IntStream.range(0, n).filter(b -> row[b] >= 0).toArray();
            if (members.length >= filter.minSize()
                    && members[0] == a
                    && (filter.member() == GroupFilter.ANYONE || row[filter.member()] >= 0)) {
                DoubleSummaryStatistics ends = IntStream.range(0, n * n)
                        .filter(pair -> row[pair / n] >= 0 && (members.length == 1 || pair / n != pair % n))
                        .boxed()
                        .flatMap(pair -> times.get(pair).stream())
                        .flatMapToDouble(Arrays::stream)
                        .summaryStatistics();
                double share =
                        Arrays.stream(members).mapToDouble(b -> row[b]).min().orElseThrow();
                parties.add(new Companions.Party(members, ends.getMin(), ends.getMax(), share));
            }
        }
        parties.sort(Comparator.comparingDouble(Companions.Party::start));
        return parties;
    }

    private static void clip(double start, double end, GroupFilter filter, List<double[]> into) {
        double from = Math.max(start, filter.from());
        double to = Math.min(end, filter.to());
        if (from <= to) {
            into.add(new double[] {from, to});
        }
    }

    private static double length(List<double[]> intervals) {
        return intervals.stream().mapToDouble(ends -> ends[1] - ends[0]).sum();
    }
}
