package org.milepost.internal.trajectory.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.milepost.internal.geometry.Earth;
import org.milepost.internal.graph.DisjointSets;
import org.milepost.internal.trajectory.groups.GroupFilter;
import org.milepost.internal.trajectory.groups.Grouping;
import org.milepost.internal.trajectory.groups.GroupingOptions;
import org.milepost.internal.trajectory.groups.Groupings;
import org.milepost.internal.trajectory.tracks.Fixes;
import org.milepost.internal.trajectory.tracks.TestTracks;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.Work;
import org.milepost.testing.Effort;

/** Against positions that are interpolated here, by other formulas, and against brute force. */
class ShapesTest {
    private static final int SAMPLES = 400;
    private static final double[][] PLACES = {{179.9, -16}, {0, 89.5}, {-74, 40}, {20, -89.9}};

    private final Work work = Work.unlimited();

    /** Even seeds give walks in the plane or in space; odd ones steps of kilometres at the date line or a pole. */
    private static Tracks tracks(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        if (seed % 2 == 0) {
            return TestTracks.random(random);
        }
        double[] place = PLACES[seed / 2 % PLACES.length];
        double spread = random.nextInt(4) == 0 ? 40 : 0.5;
        double heights = random.nextInt(2) * 9000;
        Fixes fixes = new Fixes(Work.unlimited());
        for (int entity = 0; entity < 6; entity++) {
            for (double time = random.nextDouble(5); time < 30; time += random.nextDouble(0.5, 9)) {
                double[] at = Earth.toSpace(
                        place[0] + random.nextDouble(-spread, spread),
                        place[1] + random.nextDouble(-spread, spread),
                        heights * random.nextDouble());
                fixes.add(entity, time, at[0], at[1], at[2]);
            }
        }
        return TestTracks.clean(fixes, 6, true, 8);
    }

    private static double reach(Tracks tracks, int seed) {
        return tracks.isGeographic() ? (seed % 3 == 0 ? 3e6 : 3e4) : seed % 3 * 1.5;
    }

    private Grouping grouping(Tracks tracks, int seed) {
        return Groupings.build(tracks, GroupingOptions.of(reach(tracks, seed), seed % 5 == 0 ? 1 : 0), work);
    }

    private static double[] fix(Tracks tracks, int fix) {
        return new double[] {tracks.x(fix), tracks.y(fix), tracks.z(fix)};
    }

    private static double[] mix(double[] a, double ofA, double[] b, double ofB) {
        return new double[] {ofA * a[0] + ofB * b[0], ofA * a[1] + ofB * b[1], ofA * a[2] + ofB * b[2]};
    }

    private static double[] resize(double[] a, double length) {
        return mix(a, length / Earth.norm(a), a, 0);
    }

    /** Empty if the entity is absent. On the Earth, the share of the angle is turned into a share of the chord. */
    private static double[] position(Tracks tracks, int entity, double time, double hold) {
        for (int life = tracks.endLife(entity) - 1; life >= tracks.firstLife(entity); life--) {
            if (tracks.birth(life) > time + 1e-8 || time - tracks.death(life) > hold + 1e-8) {
                continue;
            }
            for (int fix = tracks.firstFix(life); fix < tracks.lastFix(life); fix++) {
                if (time < tracks.time(fix + 1)) {
                    double share = (time - tracks.time(fix)) / (tracks.time(fix + 1) - tracks.time(fix));
                    double[] a = fix(tracks, fix);
                    double[] b = fix(tracks, fix + 1);
                    if (!tracks.isGeographic()) {
                        return mix(a, 1 - share, b, share);
                    }
                    double half = Math.asin(Earth.norm(mix(resize(a, 1), 0.5, resize(b, 1), -0.5)));
                    double along = (1 + Math.tan((2 * share - 1) * half) / Math.tan(half)) / 2;
                    return resize(
                            mix(resize(a, 1), 1 - along, resize(b, 1), along),
                            (1 - share) * Earth.norm(a) + share * Earth.norm(b));
                }
            }
            return fix(tracks, tracks.lastFix(life));
        }
        return new double[0];
    }

    private static double distance(Tracks tracks, double[] a, double[] b) {
        if (!tracks.isGeographic()) {
            return Earth.norm(mix(a, 1, b, -1));
        }
        double angle = 2 * Math.asin(Earth.norm(mix(resize(a, 1), 0.5, resize(b, 1), -0.5)));
        return Math.hypot(angle * (Earth.norm(a) + Earth.norm(b)) / 2, Earth.norm(a) - Earth.norm(b));
    }

    private static double[] mean(Tracks tracks, int[] members, double... times) {
        double[] sum = new double[3];
        double radius = 0;
        double weight = 1.0 / members.length / times.length;
        for (int member : members) {
            for (double time : times) {
                double[] at = position(tracks, member, time, 0);
                sum = mix(sum, 1, tracks.isGeographic() ? resize(at, 1) : at, weight);
                radius += weight * Earth.norm(at);
            }
        }
        return tracks.isGeographic() ? resize(sum, radius) : sum;
    }

    private static double[] samples(double start, double end) {
        return IntStream.range(0, SAMPLES)
                .mapToDouble(i -> start + (i + 0.5) / SAMPLES * (end - start))
                .toArray();
    }

    @Test
    void centresAndPathsAgreeWithSampling() {
        int checked = 0;
        for (int seed = 0; seed < Effort.cases(40, 1000); seed++) {
            Tracks tracks = tracks(seed);
            for (Grouping.Group group : grouping(tracks, seed)
                    .groups(GroupFilter.of(2, 0), work)
                    .limit(25)
                    .toList()) {
                double[] times = DoubleStream.concat(
                                DoubleStream.of(group.start(), group.end()),
                                Arrays.stream(group.members())
                                        .flatMap(member -> IntStream.rangeClosed(
                                                tracks.firstFix(tracks.firstLife(member)),
                                                tracks.lastFix(tracks.endLife(member) - 1)))
                                        .mapToDouble(tracks::time)
                                        .filter(time -> time > group.start() && time < group.end()))
                        .sorted()
                        .distinct()
                        .toArray();
                GroupCentre centre = new GroupCentre(tracks, group, work);
                List<double[]> path = centre.withPath(1, points -> points);
                assertThat(path).hasSize(times.length);
                double length = 0;
                for (int i = 0; i < times.length; i++) {
                    assertThat(path.get(i)).containsExactly(mean(tracks, group.members(), times[i]), within(1e-4));
                    length += distance(tracks, path.get(Math.max(0, i - 1)), path.get(i));
                }
                assertThat(centre.mean())
                        .as("seed %d", seed)
                        .containsExactly(
                                mean(tracks, group.members(), samples(group.start(), group.end())),
                                within(1e-4 + 1e-4 * length));
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(200);
    }

    @Test
    void noSampleIsCloserThanTheClosestApproach() {
        int inside = 0;
        for (int seed = 0; seed < Effort.cases(40, 1000); seed++) {
            Tracks tracks = tracks(seed);
            for (Grouping.Contact contact : grouping(tracks, seed)
                    .contacts(GroupFilter.of(2, 0), work)
                    .limit(40)
                    .toList()) {
                DoubleUnaryOperator apart = time -> distance(
                        tracks,
                        position(tracks, contact.first(), time, 0),
                        position(tracks, contact.second(), time, 0));
                ClosestApproach.Result closest = ClosestApproach.of(tracks, contact, work);
                double[] nearby = samples(
                        Math.max(contact.start(), closest.time() - 1e-2),
                        Math.min(contact.end(), closest.time() + 1e-2));

                assertThat(closest.time()).isBetween(contact.start(), contact.end());
                assertThat(closest.distance()).isCloseTo(apart.applyAsDouble(closest.time()), within(1e-5));
                assertThat(DoubleStream.concat(
                                        Arrays.stream(samples(contact.start(), contact.end())), Arrays.stream(nearby))
                                .map(apart)
                                .min()
                                .orElseThrow())
                        .as("seed %d", seed)
                        .isGreaterThan(closest.distance() - 1e-5);
                assertThat(closest.midpoint())
                        .containsExactly(
                                mean(tracks, new int[] {contact.first(), contact.second()}, closest.time()),
                                within(1e-4));
                inside += (closest.time() > contact.start() && closest.time() < contact.end()) ? 1 : 0;
            }
        }
        assertThat(inside).isGreaterThan(100);
    }

    @Test
    void heldComponentsAgreeWithEveryPair() {
        int joined = 0;
        for (int seed = 0; seed < Effort.cases(600, 20_000); seed++) {
            Tracks tracks = tracks(seed);
            double time = seed % 83 / 2.0;
            double hold = seed % 7 * 3;
            int minSize = 1 + seed % 11 / 8;
            List<double[]> at = IntStream.range(0, tracks.entityCount())
                    .mapToObj(entity -> position(tracks, entity, time, hold))
                    .toList();
            int[] present = IntStream.range(0, at.size())
                    .filter(i -> at.get(i).length > 0)
                    .toArray();
            DisjointSets sets = new DisjointSets(at.size());
            for (int a : present) {
                for (int b : present) {
                    if (distance(tracks, at.get(a), at.get(b)) <= reach(tracks, seed) + 1e-12) {
                        joined += sets.unite(a, b) ? 1 : 0;
                    }
                }
            }
            List<List<Integer>> expected = Arrays.stream(present)
                    .mapToObj(a -> Arrays.stream(present)
                            .filter(b -> sets.find(a) == sets.find(b))
                            .boxed()
                            .toList())
                    .filter(component -> component.size() >= minSize)
                    .distinct()
                    .toList();

            assertThat(HeldComponents.at(tracks, time, hold, reach(tracks, seed), minSize, work).stream()
                            .map(ShapesTest::boxed)
                            .toList())
                    .as("seed %d", seed)
                    .isEqualTo(expected);
        }
        assertThat(joined).isGreaterThan(300);
    }

    private static List<Integer> boxed(int[] members) {
        return Arrays.stream(members).boxed().toList();
    }

    /** The definition has one solution, so it is enough that the answer satisfies it. */
    private int checkCondensed(List<Grouping.Group> all, double share, int stride) {
        List<Grouping.Group> listed =
                GroupCondenser.condense(all.stream(), share, work).toList();
        Set<Grouping.Group> kept = new HashSet<>(listed);
        assertThat(listed).isEqualTo(all.stream().filter(kept::contains).toList());
        for (int i = 0; i < all.size(); i += stride) {
            Grouping.Group group = all.get(i);
            boolean hidden = listed.stream().anyMatch(other -> {
                double overlap = Math.min(group.end(), other.end()) - Math.max(group.start(), other.start());
                return overlap >= 0
                        && !(overlap / (group.end() - group.start()) < share)
                        && other.members().length > group.members().length
                        && boxed(other.members()).containsAll(boxed(group.members()));
            });
            assertThat(kept.contains(group)).isEqualTo(!hidden);
        }
        return all.size() - listed.size();
    }

    @Test
    void condensingFollowsItsDefinition() {
        int hidden = 0;
        for (int seed = 0; seed < Effort.cases(60, 2000); seed++) {
            List<Grouping.Group> all = grouping(tracks(seed), seed)
                    .groups(GroupFilter.of(1 + seed % 4 / 2, seed % 7 < 5 ? 0 : 1), work)
                    .toList();
            for (double share : new double[] {0, 0.25, 0.5, 0.8}) {
                hidden += checkCondensed(all, share, 1);
            }
            assertThat(checkCondensed(all, 1, 1)).isZero();
        }
        assertThat(hidden).isGreaterThan(1000);
    }

    @Test
    void condensingACrowdFollowsItsDefinition() {
        Tracks tracks = TestTracks.real("grand-central", 2, new ArrayList<>());
        List<Grouping.Group> all = Groupings.build(tracks, GroupingOptions.of(30, 0), work)
                .groups(GroupFilter.of(2, 0), work)
                .toList();

        assertThat(checkCondensed(all, 0.5, 1 + all.size() / 200)).isGreaterThan(1000);
    }
}
