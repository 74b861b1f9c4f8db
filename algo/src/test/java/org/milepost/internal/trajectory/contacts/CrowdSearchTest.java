package org.milepost.internal.trajectory.contacts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.LongAdder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.milepost.internal.trajectory.tracks.Fixes;
import org.milepost.internal.trajectory.tracks.TestTracks;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;
import org.milepost.testing.Effort;

class CrowdSearchTest {
    private static Work threads(int count) {
        return new Work(new MemoryBudget(1L << 31), count, () -> {});
    }

    static List<Object> columns(ContactList contacts) {
        return List.of(contacts.first, contacts.second, contacts.start, contacts.end);
    }

    /** Ships 10 apart in rows of 8, which report in turn. Alternate ships belong to fleets that drift different ways. */
    private static Tracks harbour(int ships, int fixesEach, double jitter, double drift, int fleets) {
        SplittableRandom random = new SplittableRandom(1);
        Fixes fixes = new Fixes(Work.unlimited());
        for (int ship = 0; ship < ships; ship++) {
            int row = ship / 8;
            for (int i = 0; i < fixesEach; i++) {
                double time = i + random.nextDouble(0.9);
                double x = ship % 8 * 10 + jitter * random.nextDouble() + drift * time * (1 - 2 * (ship % fleets));
                double y = row * 10 + jitter * random.nextDouble() + 20 * drift * Math.sin(time / 20);
                fixes.add(ship, time, x, y, 0);
            }
        }
        return TestTracks.clean(fixes, ships, false, Double.POSITIVE_INFINITY);
    }

    /** Crowds that rest, drift and disperse, with gaps, jumps and lone fixes, on a lattice half the time. */
    private static Tracks randomCrowd(SplittableRandom random) {
        Fixes fixes = new Fixes(Work.unlimited());
        int entities = 20 + random.nextInt(40);
        boolean lattice = random.nextBoolean();
        int height = random.nextInt(2);
        int jitter = random.nextInt(3);
        int drift = random.nextInt(3) * random.nextInt(4);
        int rarity = 20 << random.nextInt(8);
        double offset = random.nextBoolean() ? 0 : 1e9;
        for (int entity = 0; entity < entities; entity++) {
            int[] home = {random.nextInt(7), random.nextInt(7), height * random.nextInt(3)};
            int heading = random.nextInt(5) == 0 ? -drift : drift;
            double time = random.nextInt(4) == 0 ? random.nextInt(100) : random.nextInt(2);
            for (int fix = random.nextInt(8) == 0 ? random.nextInt(3) : 100; fix >= 0; fix--) {
                double noise = jitter * (lattice ? random.nextInt(2) : random.nextDouble(0.3));
                int spread = (rarity < 100 && time > 60 && time < 90) ? 20 : 1;
                double x = spread * home[0] + noise + heading * time + (random.nextInt(rarity) == 0 ? 500 : 0);
                fixes.add(entity, offset + time, offset + x, spread * home[1] + drift * Math.abs(time - 70), home[2]);
                time += random.nextInt(rarity) == 0 ? 9 : 0;
                time += lattice ? 1 + random.nextInt(2) : 3 * random.nextDouble();
            }
        }
        return TestTracks.clean(fixes, entities, false, 4);
    }

    private static long steps(Tracks tracks, double distance) {
        LongAdder steps = new LongAdder();
        ContactSearch.find(new Search(tracks, Reach.straight(tracks, distance), Long.MAX_VALUE, threads(1), steps));
        return steps.sum();
    }

    @Test
    void crowdsGiveExactlyWhatEveryPairGives() {
        for (int seed = 0; seed < Effort.cases(200, 5000); seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Tracks tracks = randomCrowd(random);
            double distance = 2 + random.nextInt(9);
            ContactList expected = EveryPairSearch.find(tracks, distance, threads(1));
            ContactList found = ContactSearch.find(tracks, distance, Long.MAX_VALUE, threads(1));
            assertThat(columns(found).equals(columns(expected)))
                    .as("seed %d", seed)
                    .isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 1", "1, 0, 1", "1, 5, 1", "1, 0.2, 2"})
    void threadsChangeNothing(double jitter, double drift, int fleets) {
        Tracks tracks = harbour(100, 400, jitter, drift, fleets);
        List<Object> expected = columns(EveryPairSearch.find(tracks, 50, threads(2)));
        for (int count : new int[] {1, 3}) {
            ContactList found = ContactSearch.find(tracks, 50, Long.MAX_VALUE, threads(count));
            assertThat(columns(found).equals(expected)).isTrue();
        }
    }

    /** No two berths are within 0.5 of 57.4 apart, and all are within 500. */
    @ParameterizedTest
    @CsvSource({"0, 0, 500", "3, 0, 500", "3, 40, 500", "0.1, 0, 57.4", "0.05, 2, 57.4"})
    void lastingContactsCostNoMoreWithMoreFixes(double jitter, double drift, double distance) {
        int pairs = 64 * 63 / 2;
        for (int fixesEach : new int[] {100, 400, 1600}) {
            assertThat(steps(harbour(64, fixesEach, jitter, drift, 1), distance))
                    .isBetween(pairs / 2L, 4L * pairs);
        }
    }

    @Test
    void onlyThePairsCloseToTheDistanceAreSolved() {
        // Of the 2,016 pairs, 128 are 50 apart, and each has 800 pieces.
        assertThat(steps(harbour(64, 400, 0.1, 0, 1), 50)).isBetween(128L * 700, 128L * 1000);
    }

    @Test
    void fleetsThatPartCostNoMoreWithMoreFixes() {
        // Both are long enough to be cut into runs, each of which solves one slab before it sees the crowd.
        assertThat(steps(harbour(64, 4800, 1, 10, 2), 500)).isLessThan(2 * steps(harbour(64, 600, 1, 10, 2), 500));
    }

    @Test
    void theLimitCountsEachContactOnce() {
        Tracks tracks = harbour(64, 600, 1, 0, 1);
        int contacts = EveryPairSearch.find(tracks, 50, threads(1)).size();
        assertThat(ContactSearch.find(tracks, 50, contacts, threads(2)).size()).isEqualTo(contacts);
        assertThatThrownBy(() -> ContactSearch.find(tracks, 50, contacts - 1, threads(2)))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContaining("maxContacts");
    }

    @ParameterizedTest
    @CsvSource({"11", "100"})
    void aShortWindowStartsNoThread(double distance) {
        Tracks tracks = harbour(1000, 8, 1, 0, 1);
        long before = ManagementFactory.getThreadMXBean().getTotalStartedThreadCount();
        assertThat(ContactSearch.find(tracks, distance, Long.MAX_VALUE, threads(4))
                        .size())
                .isGreaterThan(1000);
        assertThat(ManagementFactory.getThreadMXBean().getTotalStartedThreadCount())
                .isEqualTo(before);
    }
}
