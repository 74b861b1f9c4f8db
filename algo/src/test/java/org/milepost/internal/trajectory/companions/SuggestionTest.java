package org.milepost.internal.trajectory.companions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.milepost.internal.trajectory.groups.GroupFilter;
import org.milepost.internal.trajectory.groups.Grouping;
import org.milepost.internal.trajectory.groups.GroupingOptions;
import org.milepost.internal.trajectory.groups.Groupings;
import org.milepost.internal.trajectory.tracks.Fixes;
import org.milepost.internal.trajectory.tracks.TestTracks;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.Work;
import org.milepost.testing.Effort;

class SuggestionTest {
    private static final int WALKERS = 300;

    /** People cross a square of 20, each fix with some error. Of each three, the first two walk 0.7 apart. */
    private static Tracks crowd(long seed, double space, double time) {
        SplittableRandom random = new SplittableRandom(seed);
        Fixes fixes = new Fixes(Work.unlimited());
        for (int first = 0; first < WALKERS; first += first % 3 == 0 ? 2 : 1) {
            double start = random.nextDouble(400);
            double lane = random.nextDouble(20);
            double drift = random.nextDouble(-0.3, 0.3);
            double step = random.nextDouble(0.4, 0.7);
            boolean back = random.nextBoolean();
            for (int side = 0; side < (first % 3 == 0 ? 2 : 1); side++) {
                for (int i = 0; i * step < 20; i++) {
                    double x = (back ? 20 - i * step : i * step) + random.nextDouble(0.1);
                    double y = lane + drift * i * step + 0.7 * side + random.nextDouble(0.1);
                    fixes.add(first + side, time * (start + 0.4 * i), space * x, space * y, 0);
                }
            }
        }
        return TestTracks.clean(fixes, WALKERS, false, Double.POSITIVE_INFINITY);
    }

    private static Suggestion suggest(Tracks tracks) {
        return Suggestion.of(tracks, Work.unlimited());
    }

    @Test
    void findsThePlantedPairs() {
        for (int seed = 0; seed < Effort.cases(3, 20); seed++) {
            Tracks tracks = crowd(seed, 1, 1);
            Suggestion settings = suggest(tracks);
            Grouping grouping = Groupings.build(
                    tracks, GroupingOptions.of(settings.distance(), settings.tolerance()), Work.unlimited());

            long right = Companions.find(grouping, WALKERS, 0.6, GroupFilter.of(2, 0), Work.unlimited())
                    .map(Companions.Party::members)
                    .filter(pair -> pair.length == 2 && pair[0] % 3 == 0 && pair[1] == pair[0] + 1)
                    .count();

            assertTrue(right >= 0.9 * WALKERS / 3, right + " pairs from " + settings);
        }
    }

    @Test
    void scalesWithTheUnits() {
        Suggestion plain = suggest(crowd(7, 1, 1));
        assertEquals(plain, suggest(crowd(7, 1, 1)));
        for (double[] unit : new double[][] {{1000, 1}, {1, 1000}, {3.7e-5, 1 / 60.0}}) {
            Suggestion scaled = suggest(crowd(7, unit[0], unit[1]));

            assertEquals(plain.distance(), scaled.distance() / unit[0], 1e-6);
            assertEquals(plain.tolerance(), scaled.tolerance() / unit[1], 1e-6);
            assertEquals(plain.minDuration(), scaled.minDuration() / unit[1], 1e-6);
            assertEquals(plain.maxGap(), scaled.maxGap() / unit[1], 1e-6);
            assertEquals(plain.maxSpeed(), scaled.maxSpeed() * unit[1] / unit[0], 1e-6);
        }
    }

    @Test
    void longStepsDoNotWidenTheDistance() {
        for (boolean paired : new boolean[] {true, false}) {
            SplittableRandom random = new SplittableRandom(3);
            Fixes fixes = new Fixes(Work.unlimited());
            // Birds fly 30 km an hour on round trips from one colony, alone or 100 m from a mate.
            for (int bird = 0; bird < 20; bird += paired ? 2 : 1) {
                double heading = 0;
                for (int hour = 0, phase = random.nextInt(12); hour < 240; hour++, phase = (phase + 1) % 12) {
                    heading = hour == 0 || phase == 0 ? random.nextDouble(2 * Math.PI) : heading;
                    double out = 30_000.0 * Math.min(phase, 12 - phase);
                    for (int mate = 0; mate < (paired ? 2 : 1); mate++) {
                        fixes.add(bird + mate, hour, out * Math.cos(heading) + 100 * mate, out * Math.sin(heading), 0);
                    }
                }
            }

            Suggestion settings = suggest(TestTracks.clean(fixes, 20, false, Double.POSITIVE_INFINITY));

            assertTrue(
                    paired ? (settings.distance() >= 100 && settings.distance() < 500) : settings.distance() < 10_000,
                    settings.toString());
        }
    }

    @Test
    void aStrayFixAndALongPauseDoNotRaiseTheLimits() {
        Fixes fixes = new Fixes(Work.unlimited());
        for (int i = 0; i < 40; i++) {
            fixes.add(0, i < 30 ? i : i + 1000, i == 10 ? 100_000 : i, 0, 0);
        }

        Suggestion settings = suggest(TestTracks.clean(fixes, 1, false, Double.POSITIVE_INFINITY));

        assertEquals(3, settings.maxSpeed(), 1e-9);
        assertEquals(3.5, settings.maxGap(), 1e-9);
    }

    @Test
    void saysWhatItCannotMeasure() {
        assertSays("no fixes", 0, TestTracks.flat());
        assertSays("only one entity", 0, TestTracks.flat(new double[] {0, 0, 0, 1, 1, 1}));
        assertSays("present at once", 0, TestTracks.flat(new double[] {0, 0, 0}, new double[] {1, 0, 0}));
        assertSays("two fixes in a row", 2, TestTracks.flat(new double[] {0, 0, 0}, new double[] {0, 2, 0}));
        assertSays(
                "Nothing moves", 4, TestTracks.flat(new double[] {0, 0, 0, 9, 0, 0}, new double[] {0, 4, 0, 9, 4, 0}));
    }

    private static void assertSays(String words, double distance, Tracks tracks) {
        Suggestion settings = suggest(tracks);
        assertTrue(settings.reason().contains(words), settings.reason());
        assertEquals(distance, settings.distance(), 1e-9);
    }

    @Test
    void anyTracksGetUsableSettings() {
        for (int seed = 0; seed < Effort.cases(60, 1000); seed++) {
            Suggestion settings = suggest(TestTracks.random(new SplittableRandom(seed)));

            assertTrue(
                    DoubleStream.of(settings.distance(), settings.tolerance(), settings.minDuration())
                                    .allMatch(value -> value >= 0 && Double.isFinite(value))
                            && settings.maxGap() > 0
                            && settings.maxSpeed() > 0,
                    settings.toString());
        }
    }
}
