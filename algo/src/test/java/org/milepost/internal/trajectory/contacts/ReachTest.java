package org.milepost.internal.trajectory.contacts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.milepost.internal.trajectory.contacts.CrowdSearchTest.columns;

import java.util.ArrayList;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.milepost.internal.geometry.Earth;
import org.milepost.internal.trajectory.tracks.Fixes;
import org.milepost.internal.trajectory.tracks.GreatCircles;
import org.milepost.internal.trajectory.tracks.TestTracks;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.Work;

class ReachTest {
    private final Work work = Work.unlimited();

    /** Cypher's {@code point.distance} between two triples of longitude, latitude and height. */
    private static double pointDistance(double[] a, double[] b) {
        double haversine = Math.pow(Math.sin(Math.toRadians(b[1] - a[1]) / 2), 2)
                + Math.cos(Math.toRadians(a[1]))
                        * Math.cos(Math.toRadians(b[1]))
                        * Math.pow(Math.sin(Math.toRadians(b[0] - a[0]) / 2), 2);
        return Math.hypot((Earth.RADIUS + (a[2] + b[2]) / 2) * 2 * Math.asin(Math.sqrt(haversine)), a[2] - b[2]);
    }

    private static void add(Fixes fixes, int entity, double time, double... place) {
        double[] at = Earth.toSpace(place[0], place[1], place[2]);
        fixes.add(entity, time, at[0], at[1], at[2]);
    }

    /** One entity rests, and the other moves from time 0 to 1. */
    private ContactList contacts(double[] resting, double[] from, double[] to, double distance) {
        Fixes fixes = new Fixes(work);
        add(fixes, 0, 0, resting);
        add(fixes, 0, 1, resting);
        add(fixes, 1, 0, from);
        add(fixes, 1, 1, to);
        return ContactSearch.findOnEarth(TestTracks.clean(fixes, 2, true, 1), distance, Long.MAX_VALUE, work);
    }

    @Test
    void restingEntitiesTouchAtExactlyTheirPointDistance() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 1500; i++) {
            double degrees = i % 3 == 0 ? 0 : Math.pow(10, random.nextDouble(-4, 1));
            double rise = i % 3 == 1 ? 0 : Math.pow(10, random.nextInt(6));
            double height = random.nextBoolean() ? 0 : random.nextDouble(-10_000, 400_000);
            double[] a = {random.nextDouble(-170, 170), random.nextDouble(-80, 80), height};
            double[] b = {a[0] + degrees * random.nextDouble(), a[1] + degrees, height + rise};
            double distance = pointDistance(a, b);
            assertThat(contacts(a, b, b, distance).size()).as("case %d", i).isEqualTo(1);
            assertThat(contacts(a, b, b, distance - 1e-6).size())
                    .as("case %d", i)
                    .isZero();
        }
    }

    @Test
    void aClimbEndsAContactAtThePointDistance() {
        double[] resting = {10, 50, 0};
        for (double latitude : new double[] {50, 50.3, 50.8}) {
            ContactList found =
                    contacts(resting, new double[] {10, latitude, 0}, new double[] {10, latitude, 200_000}, 100_000);
            assertThat(found.size()).isEqualTo(1);
            assertThat(pointDistance(resting, new double[] {10, latitude, 200_000 * found.end(0)}))
                    .isCloseTo(100_000, within(1e-6));
        }
    }

    @Test
    void onTheSurfaceTheReachIsTheChord() {
        Tracks tracks = TestTracks.real("starkey-cattle", 21_600, new ArrayList<>());
        ContactList expected =
                ContactSearch.find(GreatCircles.follow(tracks, 0.15, work), Earth.chord(150), Long.MAX_VALUE, work);
        assertThat(expected.size()).isGreaterThan(1000);
        assertThat(columns(ContactSearch.findOnEarth(tracks, 150, Long.MAX_VALUE, work))
                        .equals(columns(expected)))
                .isTrue();
    }

    /** Half keep to the surface. The others take off at time 30. */
    private Tracks aircraft(int firstTime) {
        SplittableRandom random = new SplittableRandom(2);
        Fixes fixes = new Fixes(work);
        for (int entity = 0; entity < 50; entity++) {
            double longitude = random.nextDouble();
            for (int time = 0; time < 100; time++) {
                double height = (entity % 2 == 0 || time < 30) ? 0 : random.nextDouble(-500, 20_000);
                double latitude = entity / 100.0 + random.nextDouble(0.05);
                if (time >= firstTime) {
                    add(fixes, entity, time, longitude, latitude, height);
                }
            }
        }
        return TestTracks.clean(fixes, 50, true, 1);
    }

    @Test
    void aCrowdWithHeightsGivesWhatEveryPairGivesInAnyWindow() {
        Tracks tracks = aircraft(0);
        ContactList whole = ContactSearch.findOnEarth(tracks, 60_000, Long.MAX_VALUE, work);
        assertThat(columns(whole))
                .isEqualTo(columns(EveryPairSearch.find(tracks, Reach.onEarth(tracks, 60_000, work), work)));
        ContactList late = new ContactList(work);
        for (int i = 0; i < whole.size(); i++) {
            if (whole.end(i) >= 90) {
                late.add(whole.first(i), whole.second(i), Math.max(90, whole.start(i)), whole.end(i));
            }
        }
        assertThat(columns(ContactSearch.findOnEarth(aircraft(90), 60_000, Long.MAX_VALUE, work)))
                .isEqualTo(columns(late));
    }
}
