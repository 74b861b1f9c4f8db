package org.milepost.internal.trajectory.groups;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.milepost.internal.trajectory.tracks.Fixes;
import org.milepost.internal.trajectory.tracks.LiveTracks;
import org.milepost.internal.trajectory.tracks.TrackCleaner;
import org.milepost.internal.work.Work;
import org.milepost.testing.Effort;
import org.milepost.testing.SharedData;

/** A grouping that has followed its fixes equals one that is built afresh. */
class LiveFeedTest {
    private record Fix(int name, double time, double x, double y) {}

    /** The fixes by id, the entities' names in order, and the state that has followed them. */
    private static final class Feed {
        final TreeMap<Long, Fix> fixes = new TreeMap<>();
        final TreeSet<Integer> names = new TreeSet<>();
        final TrackCleaner.Rules rules;
        final GroupingOptions options;
        LiveTracks.Editor editor;
        Grouping grouping;

        Feed(TrackCleaner.Rules rules, GroupingOptions options) {
            this.rules = rules;
            this.options = options;
            grouping = fresh();
            editor = grouping.tracks.edit();
        }

        void put(long id, Fix fix) {
            fixes.put(id, fix);
            if (names.add(fix.name)) {
                editor.addEntity(names.headSet(fix.name).size());
            }
            editor.put(id, names.headSet(fix.name).size(), fix.time, fix.x, fix.y, 0);
        }

        void remove(long id) {
            assertThat(editor.remove(id)).isEqualTo(fixes.remove(id) != null);
        }

        void commit() {
            grouping = Groupings.extend(grouping, editor.finish(Work.unlimited()), Work.unlimited());
            editor = grouping.tracks.edit();
        }

        Grouping fresh() {
            Fixes all = new Fixes(Work.unlimited());
            List<Integer> order = List.copyOf(names);
            fixes.forEach(
                    (id, fix) -> all.add(id, Collections.binarySearch(order, fix.name), fix.time, fix.x, fix.y, 0));
            return Groupings.build(
                    LiveTracks.of(all, names.size(), rules, Work.unlimited()), options, Work.unlimited());
        }
    }

    private static TrackCleaner.Rules rules(double maxGap, double maxSpeed, TrackCleaner.OnConflict onConflict) {
        return new TrackCleaner.Rules(false, maxGap, maxSpeed, onConflict, (entity, time) -> entity + "@" + time);
    }

    @Test
    void appendedLateCorrectedAndDeletedFixesGiveWhatAFreshBuildGives() {
        int mostEras = 0;
        for (long seed = 0; seed < Effort.cases(120, 3000); seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            boolean lattice = random.nextBoolean();
            Feed feed = new Feed(
                    rules(
                            random.nextBoolean() ? 5 : Double.POSITIVE_INFINITY,
                            random.nextInt(4) == 0 ? 2.5 : Double.POSITIVE_INFINITY,
                            List.of(
                                            TrackCleaner.OnConflict.FIRST,
                                            TrackCleaner.OnConflict.LAST,
                                            TrackCleaner.OnConflict.MEAN)
                                    .get(random.nextInt(3))),
                    new GroupingOptions(2, random.nextInt(3), random.nextInt(5) == 0 ? 0.3 : 0, 0, 1 << 20, 1 << 20));
            int entities = 2 + random.nextInt(7);
            for (int step = 0, id = 0; step < 45; step++) {
                for (int change = random.nextInt(8); change >= 0; change--) {
                    int kind = random.nextInt(30);
                    double time = step - (kind < 2 ? random.nextInt(12) : 0) + (lattice ? 0 : random.nextDouble());
                    Fix fix = new Fix(
                            random.nextInt(entities),
                            time,
                            lattice ? random.nextInt(5) : random.nextDouble(5),
                            lattice ? random.nextInt(2) : random.nextDouble(2));
                    long recent = Math.max(0, id - random.nextInt(20));
                    if (kind == 2) {
                        feed.remove(recent);
                    } else {
                        feed.put(kind == 1 ? recent : id++, fix);
                    }
                }
                feed.commit();
                mostEras = Math.max(mostEras, feed.grouping.spans.size());
                if (step % 5 == 4) {
                    assertSame(feed, random, "seed " + seed + ", step " + step);
                }
            }
        }
        assertThat(mostEras).isBetween(4, 15);
    }

    @Test
    void aRealCrowdFedInOrderOfTimeGivesWhatAFreshBuildGives() {
        List<Fix> crowd = new ArrayList<>();
        SharedData.forEachRow(
                "eth-univ",
                "fixes.csv.gz",
                row -> crowd.add(new Fix(
                        Integer.parseInt(row[0]),
                        Double.parseDouble(row[1]),
                        Double.parseDouble(row[2]),
                        Double.parseDouble(row[3]))));
        crowd.sort(Comparator.comparingDouble(Fix::time));
        Feed feed = new Feed(
                rules(2, Double.POSITIVE_INFINITY, TrackCleaner.OnConflict.FAIL), GroupingOptions.of(1.5, 0.8));
        for (int id = 0; id < crowd.size(); id++) {
            feed.put(id, crowd.get(id));
            if (id % 7 == 0 || id == crowd.size() - 1) {
                feed.commit();
            }
        }
        assertSame(feed, new SplittableRandom(1), "eth-univ");
        assertThat(feed.grouping.spans).hasSizeBetween(2, 30);
    }

    @Test
    void anAppendedFixSweepsOnlyTheEndAndLeavesTheEarlierStateAsItWas() {
        Feed feed = new Feed(
                rules(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, TrackCleaner.OnConflict.FAIL),
                GroupingOptions.of(2, 0));
        SplittableRandom random = new SplittableRandom(1);
        IntStream.range(0, 20_000).forEach(id -> feed.put(id, new Fix(id % 10, id, random.nextDouble(9), 0)));
        feed.commit();
        Grouping earlier = feed.grouping;
        List<String> before = describe(earlier, GroupFilter.of(1, 0));

        feed.put(20_000, new Fix(0, 20_000, 1, 0));
        feed.commit();

        assertThat(feed.grouping.spans).hasSize(2);
        assertThat(feed.grouping.spans.get(1).era().moments.count()).isLessThan(100);
        assertThat(describe(earlier, GroupFilter.of(1, 0))).isEqualTo(before);
    }

    private static void assertSame(Feed feed, SplittableRandom random, String where) {
        Grouping live = feed.grouping;
        Grouping fresh = feed.fresh();
        int entities = feed.names.size();
        double from = random.nextInt(90) / 2.0;
        for (GroupFilter filter : List.of(
                GroupFilter.of(1, 0),
                new GroupFilter(
                        1 + random.nextInt(2),
                        random.nextInt(2),
                        random.nextInt(entities + 1) - 1,
                        from,
                        from + random.nextInt(9)))) {
            assertThat(describe(live, filter)).as(where).isEqualTo(describe(fresh, filter));
        }
        assertThat(counts(live)).as(where).isEqualTo(counts(fresh));
        for (double time = -1; time < 47; time += 0.5) {
            int a = random.nextInt(Math.max(1, entities));
            int b = random.nextInt(Math.max(1, entities));
            assertThat(live.componentsAt(time, 1).map(Arrays::toString).toList())
                    .as(where)
                    .isEqualTo(fresh.componentsAt(time, 1).map(Arrays::toString).toList());
            assertThat(entities == 0 || live.together(a, b, time) == fresh.together(a, b, time))
                    .as(where)
                    .isTrue();
        }
        IntStream.range(0, entities)
                .forEach(entity -> assertThat(live.presence(entity)).as(where).isEqualTo(fresh.presence(entity)));
        List<Grouping.Event> events =
                live.events(GroupFilter.of(1, 0), Work.unlimited()).toList();
        events.forEach(event -> event.after()
                .forEach(stretch -> assertThat(events.get(stretch.endEvent()).before())
                        .as(where)
                        .anyMatch(ended -> Arrays.equals(ended.members(), stretch.members()))));
    }

    private static List<Number> counts(Grouping grouping) {
        LiveTracks.Totals totals = grouping.tracks.totals();
        return List.of(
                grouping.contactCount(),
                grouping.groupCount(),
                grouping.realGroupCount(),
                grouping.eventCount(),
                totals.fixCount(),
                totals.lifeCount(),
                totals.conflicts(),
                totals.repeatedFixes(),
                totals.tooFast());
    }

    /** Groups and contacts in their order; simultaneous events in any. */
    private static List<String> describe(Grouping grouping, GroupFilter filter) {
        Work work = Work.unlimited();
        Function<List<Grouping.Stretch>, List<String>> stretches = all -> all.stream()
                .map(stretch -> Arrays.toString(stretch.members()) + stretch.end())
                .toList();
        return Stream.of(
                        grouping.groups(filter, work)
                                .map(group -> Arrays.toString(group.members()) + group.start() + ".." + group.end()),
                        grouping.contacts(filter, work).map(Object::toString),
                        grouping.events(filter, work)
                                .map(event -> event.time() + " " + event.type() + stretches.apply(event.before())
                                        + stretches.apply(event.after()))
                                .sorted())
                .flatMap(part -> part)
                .toList();
    }
}
