package org.milepost.internal.trajectory.companions;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.milepost.internal.geometry.Earth;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.Work;

/**
 * How near others stay to a sample of journeys: as they happened, and replayed earlier and later, when whoever is near is
 * so by chance. A pair's <em>lasting distance</em> is the least at which they would be {@link Companions} on that journey.
 *
 * <p>One sweep over time keeps the runs that are present. Each journey scans those, and follows the nearest few. The
 * sample shrinks as the crowd grows, so the time is linear in the runs.
 */
final class Neighbours {
    /** In lengths of the journey: long enough to lose its companions, and short enough to meet the same traffic. */
    private static final int[] SHIFTS = {0, -2, -1, 1, 2};

    private static final int MIN_JOURNEYS = 64;
    private static final int MAX_JOURNEYS = 2048;
    private static final int SCANNED_PER_SHIFT = 1 << 21;
    private static final int FOLLOWED = 32;
    private static final int INSTANTS = 24;
    private static final double ROUNDING = Companions.SHARE_ROUNDING;

    /** The most that the journeys and their distances take. */
    static final long BYTES = (long) MAX_JOURNEYS * SHIFTS.length * (64 + 3 * Double.BYTES * FOLLOWED);

    /** Distances to the nearest few, and the number of all who were present for long enough. */
    static final class Sample {
        final DoubleArrayList distances = new DoubleArrayList();
        long present;
    }

    private record Journey(int life, double start, double length, int shift) {
        double delay() {
            return shift * length;
        }

        double middle() {
            return start + length / 2 + delay();
        }
    }

    private record Candidate(Runs.Run run, double distance) {}

    final Sample real = new Sample();
    final Sample chance = new Sample();

    /** For each real journey that had company, the least lasting distance. */
    final DoubleArrayList nearest = new DoubleArrayList();

    /** For each real journey, how near any other came, however briefly. */
    final DoubleArrayList closest = new DoubleArrayList();

    private final Tracks tracks;
    private final double window;
    private final double[] here = new double[3];
    private final double[] there = new double[3];

    /** A journey is a run, or a part of one that lasts for {@code window}. */
    Neighbours(Tracks tracks, Runs runs, double window, Work work) {
        this.tracks = tracks;
        this.window = window;
        List<Journey> journeys = journeys(runs);
        work.phase("comparing neighbours", journeys.size());
        List<Runs.Run> present = new ArrayList<>();
        int started = 0;
        for (Journey journey : journeys) {
            // Whoever shares most of a journey is present at its middle.
            double middle = journey.middle();
            double slack = ROUNDING * journey.length;
            for (; started < runs.byStart.size() && runs.byStart.get(started).start() <= middle + slack; started++) {
                present.add(runs.byStart.get(started));
            }
            present.removeIf(run -> run.end() < middle - slack);
            compare(journey, present);
            work.advance(1);
        }
    }

    private List<Journey> journeys(Runs runs) {
        int limit = Math.max(MIN_JOURNEYS, Math.min(MAX_JOURNEYS, SCANNED_PER_SHIFT / runs.peak()));
        long total = runs.byStart.stream().mapToLong(this::parts).sum();
        List<Journey> journeys = new ArrayList<>();
        int index = 0;
        long before = 0;
        for (int part : Pace.sample(Math.min(total, Integer.MAX_VALUE), limit)) {
            while (before + parts(runs.byStart.get(index)) <= part) {
                before += parts(runs.byStart.get(index++));
            }
            Runs.Run run = runs.byStart.get(index);
            double length = Math.min(window, run.length());
            double margin = (run.length() - parts(run) * length) / 2;
            for (int shift : SHIFTS) {
                if (shift == 0 || length > 0) {
                    journeys.add(
                            new Journey(run.life(), run.start() + margin + (part - before) * length, length, shift));
                }
            }
        }
        journeys.sort(Comparator.comparingDouble(Journey::middle));
        return journeys;
    }

    private long parts(Runs.Run run) {
        return run.length() <= window ? 1 : (long) (run.length() / window + ROUNDING);
    }

    private void compare(Journey journey, List<Runs.Run> present) {
        Sample sample = journey.shift == 0 ? real : chance;
        PriorityQueue<Candidate> followed = new PriorityQueue<>(
                Comparator.comparingDouble(Candidate::distance).reversed());
        double least = Double.POSITIVE_INFINITY;
        locate(journey.life, journey.start + journey.length / 2, here);
        for (Runs.Run run : present) {
            if (tracks.entity(run.life()) == tracks.entity(journey.life)) {
                continue;
            }
            double distance = distanceFromHere(run, journey.middle());
            least = Math.min(least, distance);
            if (shared(journey, run) > 0 && needed(journey, run) <= shared(journey, run) * (1 + ROUNDING)) {
                sample.present++;
                if (followed.size() < FOLLOWED || distance < followed.element().distance) {
                    followed.add(new Candidate(run, distance));
                    if (followed.size() > FOLLOWED) {
                        followed.remove();
                    }
                }
            }
        }
        double leastLasting = Double.POSITIVE_INFINITY;
        for (Candidate candidate : followed) {
            double[] distances = sortedDistances(journey, candidate.run);
            double share = needed(journey, candidate.run) / shared(journey, candidate.run);
            double lasting = Pace.quantile(distances, share - ROUNDING);
            sample.distances.add(lasting);
            leastLasting = Math.min(leastLasting, lasting);
            least = Math.min(least, distances[0]);
        }
        if (journey.shift == 0 && Double.isFinite(least)) {
            closest.add(least);
        }
        if (journey.shift == 0 && Double.isFinite(leastLasting)) {
            nearest.add(leastLasting);
        }
    }

    private double needed(Journey journey, Runs.Run run) {
        return Companions.DEFAULT_MIN_SHARE * Math.max(journey.length, Math.min(window, run.length()));
    }

    private static double shared(Journey journey, Runs.Run run) {
        double start = journey.start + journey.delay();
        return Math.min(start + journey.length, run.end()) - Math.max(start, run.start());
    }

    private double[] sortedDistances(Journey journey, Runs.Run run) {
        double from = Math.max(journey.start + journey.delay(), run.start());
        double step = shared(journey, run) / INSTANTS;
        double[] distances = new double[INSTANTS];
        for (int i = 0; i < INSTANTS; i++) {
            double time = from + (i + 0.5) * step;
            locate(journey.life, time - journey.delay(), here);
            distances[i] = distanceFromHere(run, time);
        }
        Arrays.sort(distances);
        return distances;
    }

    private double distanceFromHere(Runs.Run run, double time) {
        locate(run.life(), time, there);
        double chord = Earth.norm(here[0] - there[0], here[1] - there[1], here[2] - there[2]);
        return tracks.isGeographic() ? Earth.arc(chord) : chord;
    }

    private void locate(int life, double time, double[] position) {
        double within = Math.max(tracks.birth(life), Math.min(tracks.death(life), time));
        tracks.locate(tracks.fixAt(life, within), within, position);
    }
}
