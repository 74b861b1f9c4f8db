package org.milepost.internal.trajectory.contacts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.milepost.internal.trajectory.tracks.TestTracks;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.Work;

class ContactSearchTest {
    private final Work work = Work.unlimited();

    private static List<Object> columns(ContactList contacts) {
        return List.of(contacts.first, contacts.second, contacts.start, contacts.end);
    }

    @Property(tries = 400)
    void theIndexFindsExactlyWhatEveryPairFinds(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Tracks tracks = TestTracks.random(random);
        double distance = random.nextInt(4);
        assertThat(columns(ContactSearch.find(tracks, distance, Long.MAX_VALUE, work)))
                .isEqualTo(columns(EveryPairSearch.find(tracks, distance, work)));
    }

    @Property(tries = 200)
    void contactsAgreeWithDistancesMeasuredAtRandomTimes(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Tracks tracks = TestTracks.random(random);
        double limit = 1 + random.nextInt(3);
        ContactList contacts = ContactSearch.find(tracks, limit, Long.MAX_VALUE, work);
        for (int probe = 0; probe < 20; probe++) {
            double time = random.nextDouble(80);
            Set<List<Integer>> linked = IntStream.range(0, contacts.size())
                    .filter(i -> contacts.start.getDouble(i) <= time && time <= contacts.end.getDouble(i))
                    .mapToObj(i -> List.of(contacts.first.getInt(i), contacts.second.getInt(i)))
                    .collect(Collectors.toSet());
            double[][] at = IntStream.range(0, tracks.lifeCount())
                    .mapToObj(life -> position(tracks, life, time))
                    .toArray(double[][]::new);
            Set<List<Integer>> near = new HashSet<>();
            for (int a = 0; a < at.length; a++) {
                for (int b = a + 1; at[a] != null && b < at.length; b++) {
                    if (at[b] != null
                            && Math.hypot(Math.hypot(at[a][0] - at[b][0], at[a][1] - at[b][1]), at[a][2] - at[b][2])
                                    <= limit + 1e-11) {
                        near.add(List.of(a, b));
                    }
                }
            }
            assertThat(linked).isEqualTo(near);
        }
    }

    private static double[] position(Tracks tracks, int life, double time) {
        for (int fix = tracks.firstFix(life); fix < tracks.lastFix(life); fix++) {
            double u = (time - tracks.time(fix)) / (tracks.time(fix + 1) - tracks.time(fix));
            if (u >= 0 && u <= 1) {
                return new double[] {
                    (1 - u) * tracks.x(fix) + u * tracks.x(fix + 1),
                    (1 - u) * tracks.y(fix) + u * tracks.y(fix + 1),
                    (1 - u) * tracks.z(fix) + u * tracks.z(fix + 1)
                };
            }
        }
        return null;
    }

    @ParameterizedTest
    @CsvSource({"grand-central, 30, 5", "starkey-cattle, 150, 21600"})
    void theIndexLosesNothingOnRealTracks(String name, double distance, double maxGap) {
        Tracks tracks = TestTracks.real(name, maxGap, new ArrayList<>());
        ContactList contacts = ContactSearch.find(tracks, distance, Long.MAX_VALUE, work);
        assertThat(contacts.size()).isGreaterThan(1000);
        assertThat(columns(contacts).equals(columns(EveryPairSearch.find(tracks, distance, work))))
                .isTrue();
        assertThat(tracks.sizeInBytes()).isLessThan(40L * tracks.fixCount());
    }
}
