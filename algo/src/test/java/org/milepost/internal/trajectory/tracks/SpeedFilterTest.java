package org.milepost.internal.trajectory.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.milepost.internal.geometry.Earth;
import org.milepost.internal.work.Work;
import org.milepost.testing.Effort;

class SpeedFilterTest {
    /** A fix a tick, along a line. */
    private static int[] rejected(double maxSpeed, double... x) {
        double[] times = IntStream.range(0, x.length).asDoubleStream().toArray();
        return SpeedFilter.rejected(times, x, new double[x.length], null, x.length, false, maxSpeed, Work.unlimited())
                .stream()
                .toArray();
    }

    @Test
    void keepsAsManyAsTheBestOfAllSubsets() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < Effort.cases(2000, 50_000); round++) {
            int count = random.nextInt(12);
            int span = 1 + random.nextInt(12);
            int maxSpeed = random.nextInt(4);
            double[] times = new double[count + 1];
            for (int fix = 1; fix < count; fix++) {
                times[fix] = times[fix - 1] + 1 + random.nextInt(3);
            }
            double[] x = random.ints(count + 1, 0, span).asDoubleStream().toArray();
            double[] y = random.ints(count + 1, 0, span).asDoubleStream().toArray();
            double[] z = random.ints(count + 1, 0, 2).asDoubleStream().toArray();
            int most = 0;
            for (int kept = 0; kept < 1 << count; kept++) {
                if (keepsTo(maxSpeed, kept, times, x, y, z)) {
                    most = Math.max(most, Integer.bitCount(kept));
                }
            }
            BitSet rejected = SpeedFilter.rejected(times, x, y, z, count, false, maxSpeed, Work.unlimited());
            int kept = (1 << count) - 1 - rejected.stream().map(fix -> 1 << fix).sum();
            assertThat(keepsTo(maxSpeed, kept, times, x, y, z)).isTrue();
            assertThat(count - rejected.cardinality()).as("round %d", round).isEqualTo(most);
        }
    }

    private static boolean keepsTo(int maxSpeed, int kept, double[] times, double[] x, double[] y, double[] z) {
        int last = -1;
        for (int rest = kept; rest != 0; rest &= rest - 1) {
            int fix = Integer.numberOfTrailingZeros(rest);
            if (last >= 0
                    && square(x[fix] - x[last]) + square(y[fix] - y[last]) + square(z[fix] - z[last])
                            > square(maxSpeed * (times[fix] - times[last]))) {
                return false;
            }
            last = fix;
        }
        return true;
    }

    private static double square(double value) {
        return value * value;
    }

    @Test
    void badFixesDoNotTakeGoodOnesWithThem() {
        assertThat(rejected(2, 900, 1, 2, 3)).containsExactly(0);
        assertThat(rejected(2, 900, 900, 2, 3, 4, 5, 900)).containsExactly(0, 1, 6);
        assertThat(rejected(2, 0, 1, 900, 901, -900, 5, 6)).containsExactly(2, 3, 4);
    }

    @Test
    void ofTwoFixesThatExcludeEachOtherTheDetourGoes() {
        assertThat(rejected(2, 0, 0, 2, -0.5, 0, 0)).containsExactly(2);
        assertThat(rejected(2, 0, 0, -0.5, 2, 0, 0)).containsExactly(3);
    }

    @Test
    void stepsAtTheLimitPassDespiteRounding() {
        double[] x = IntStream.range(0, 100).mapToDouble(i -> 50_000 + 0.1 * i).toArray();
        assertThat(rejected(0.1, x)).isEmpty();
    }

    @Test
    void longBurstsOfNoiseLeaveTheTrack() {
        SplittableRandom random = new SplittableRandom(2);
        int count = Effort.cases(20_000, 1_000_000);
        double[] x = IntStream.range(0, count)
                .mapToDouble(i -> i / 1000 % 2 == 0 ? random.nextDouble(1e9, 1e12) : i)
                .toArray();
        assertThat(rejected(2, x))
                .isEqualTo(
                        IntStream.range(0, count).filter(i -> i / 1000 % 2 == 0).toArray());
    }

    @Test
    void geographicSpeedIsAlongTheSurface() {
        double[] a = Earth.toSpace(135, 0, 0);
        double[] b = Earth.toSpace(-135, 0, 0);
        double quarter = Math.PI * Earth.RADIUS / 2;
        assertThat(SpeedFilter.stepLength(a[0], a[1], a[2], b[0], b[1], b[2], true))
                .isCloseTo(quarter, within(1e-6));
        double[] times = {0, 1};
        double[] x = {a[0], b[0]};
        double[] y = {a[1], b[1]};
        for (int margin : new int[] {-1, 1}) {
            BitSet rejected = SpeedFilter.rejected(times, x, y, null, 2, true, quarter + margin, Work.unlimited());
            assertThat(rejected.cardinality()).isEqualTo(margin < 0 ? 1 : 0);
        }
    }

    private static double[] track(int count, IntToDoubleFunction x) {
        double[] triples = new double[3 * count];
        for (int time = 0; time < count; time++) {
            triples[3 * time] = time;
            triples[3 * time + 1] = x.applyAsDouble(time);
        }
        return triples;
    }

    @Test
    void aWildFixIsSuspectAmongDriftingOrRestingOnes() {
        for (double drift : new double[] {0.1, 0}) {
            double usual = SpeedFilter.usualSpeed(TestTracks.flat(
                    track(21, t -> t == 10 ? 100_000 : drift * t),
                    track(21, t -> 5 + drift * t),
                    track(21, t -> 50_000 + drift * t)));
            assertThat(SpeedFilter.isSuspect(99_999, usual)).isTrue();
            assertThat(SpeedFilter.isSuspect(drift, usual)).isFalse();
        }
    }

    @Test
    void aMoverIsNotSuspectAmongTheParked() {
        SplittableRandom random = new SplittableRandom(3);
        for (double jitter : new double[] {0, 0.01}) {
            double[][] entities = new double[200][];
            for (int entity = 1; entity < entities.length; entity++) {
                entities[entity] = track(200, t -> t == 50 ? 1e6 : jitter * random.nextDouble());
            }
            entities[0] = track(200, t -> 10 * t);
            assertThat(SpeedFilter.usualSpeed(TestTracks.flat(entities))).isCloseTo(10, within(1e-9));
        }
    }

    @Test
    void shortJourneysAndEmptyTracksHaveAUsualSpeed() {
        assertThat(SpeedFilter.usualSpeed(TestTracks.flat(track(2, t -> 3 * t), track(9, t -> 0))))
                .isEqualTo(3);
        assertThat(SpeedFilter.usualSpeed(TestTracks.flat())).isZero();
    }
}
