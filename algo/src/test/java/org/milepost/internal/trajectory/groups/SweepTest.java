package org.milepost.internal.trajectory.groups;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.milepost.internal.trajectory.contacts.ContactList;
import org.milepost.internal.trajectory.tracks.TestTracks;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.Work;

/** The sweep and its indexes against {@link BruteForce}, on contacts with few distinct times. */
class SweepTest {
    private static final int HORIZON = 12;

    private final Work work = Work.unlimited();

    private record Case(int entities, Grouping grouping, BruteForce truth) {}

    private Case randomCase(SplittableRandom random) {
        int entities = random.nextInt(9);
        int horizon = 1 + random.nextInt(HORIZON);
        double[][] lifetimes = new double[entities][];
        Arrays.setAll(lifetimes, i -> random.nextBoolean() ? new double[] {0, horizon} : interval(random, 0, horizon));
        List<BruteForce.Link> links = new ArrayList<>();
        ContactList contacts = new ContactList(work);
        int density = 1 + random.nextInt(4);
        for (int a = 0; a < entities; a++) {
            for (int b = a + 1; b < entities; b++) {
                double from = Math.max(lifetimes[a][0], lifetimes[b][0]);
                double to = Math.min(lifetimes[a][1], lifetimes[b][1]);
                while (from <= to && random.nextInt(5) < density) {
                    double[] link = interval(random, (int) from, (int) to);
                    links.add(new BruteForce.Link(a, b, link[0], link[1]));
                    contacts.add(a, b, link[0], link[1]);
                    from = link[1] + 1;
                }
            }
        }
        double tolerance = random.nextInt(3) == 0 ? 2 : 0;
        Tracks tracks = TestTracks.flat(Arrays.stream(lifetimes)
                .map(life -> new double[] {life[0], 0, 0, life[1], 0, 0})
                .toArray(double[][]::new));
        return new Case(
                entities,
                Groupings.group(tracks, contacts, GroupingOptions.of(1, tolerance), work),
                new BruteForce(lifetimes, links, tolerance));
    }

    private static double[] interval(SplittableRandom random, int from, int to) {
        return random.ints(2, from, to + 1).sorted().asDoubleStream().toArray();
    }

    private static int bits(int[] members) {
        assertThat(members).isSorted().doesNotHaveDuplicates();
        return Arrays.stream(members).map(member -> 1 << member).sum();
    }

    @Property(tries = 3000)
    void findsExactlyTheMaximalGroupsUnderAnyFilter(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Case test = randomCase(random);
        List<BruteForce.Found> all = test.truth.maximalGroups(HORIZON);
        double[] range = interval(random, -2, 2 * HORIZON + 2);
        GroupFilter narrow = new GroupFilter(
                1 + random.nextInt(3),
                random.nextInt(3),
                random.nextInt(test.entities + 1) - 1,
                range[0] / 2,
                range[1] / 2);
        for (GroupFilter filter : List.of(GroupFilter.of(1, 0), narrow)) {
            assertThat(test.grouping
                            .groups(filter, work)
                            .map(group -> new BruteForce.Found(bits(group.members()), group.start(), group.end())))
                    .isSortedAccordingTo(Comparator.comparingDouble(BruteForce.Found::start)
                            .thenComparingDouble(BruteForce.Found::end))
                    .containsExactlyInAnyOrderElementsOf(all.stream()
                            .filter(found -> Integer.bitCount(found.members()) >= filter.minSize()
                                    && found.end() - found.start() >= filter.minDuration())
                            .filter(found -> filter.member() < 0 || (found.members() >> filter.member() & 1) == 1)
                            .filter(found -> found.start() <= filter.to() && found.end() >= filter.from())
                            .toList());
        }
    }

    @Property(tries = 500)
    void knowsWhoIsTogetherAtAnyTime(@ForAll long seed) {
        Case test = randomCase(new SplittableRandom(seed));
        for (int step = -1; step <= 2 * HORIZON + 1; step++) {
            int[] expected = test.truth.components(step / 2.0);
            assertThat(test.grouping.componentsAt(step / 2.0, 1).map(SweepTest::bits))
                    .containsExactlyElementsOf(Arrays.stream(expected)
                            .filter(bits -> bits != 0)
                            .distinct()
                            .boxed()
                            .toList());
            for (int a = 0; a < test.entities; a++) {
                int found = 0;
                for (int b = 0; b < test.entities; b++) {
                    found |= test.grouping.together(a, b, step / 2.0) ? 1 << b : 0;
                }
                assertThat(found).isEqualTo(expected[a]);
            }
        }
    }

    @Property(tries = 500)
    void replayingTheEventsGivesTheComponents(@ForAll long seed) {
        Case test = randomCase(new SplittableRandom(seed));
        List<Grouping.Event> events =
                test.grouping.events(GroupFilter.of(1, 0), work).toList();
        Set<Integer> present = new HashSet<>();
        for (int time = 0, next = 0; time <= HORIZON; time++) {
            for (; next < events.size() && events.get(next).time() == time; next++) {
                Grouping.Event event = events.get(next);
                event.before()
                        .forEach(stretch -> assertThat(present.remove(bits(stretch.members())))
                                .isTrue());
                event.after().forEach(stretch -> present.add(bits(stretch.members())));
                assertThat(Math.min(2, event.before().size()) + ">"
                                + Math.min(2, event.after().size()))
                        .isEqualTo(Map.of("start", "0>1", "merge", "2>1", "split", "1>2", "end", "1>0")
                                .get(event.type().toString()));
            }
            assertThat(present)
                    .isEqualTo(Arrays.stream(test.truth.components(time + 0.5))
                            .filter(bits -> bits != 0)
                            .boxed()
                            .collect(Collectors.toSet()));
        }
        for (int member = 0; member < test.entities; member++) {
            int bit = 1 << member;
            assertThat(test.grouping
                            .events(new GroupFilter(1, 0, member, -1, HORIZON), work)
                            .map(Grouping.Event::id))
                    .containsExactlyElementsOf(events.stream()
                            .filter(event -> Stream.concat(event.before().stream(), event.after().stream())
                                    .anyMatch(stretch -> (bits(stretch.members()) & bit) != 0))
                            .map(Grouping.Event::id)
                            .toList());
        }
    }
}
