package org.milepost.internal.trajectory.contacts;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.milepost.internal.trajectory.tracks.Tracks;

/**
 * Finds the lives that drift together in a window, by the leader algorithm (Hartigan, 1975): each joins the leader that
 * it moves most like, or else becomes one. Seen from their leader they hardly move, so their boxes stay small. The
 * choice affects only the speed of a search.
 */
final class Leaders {
    static final int MAX_LEADERS = 256;

    private static final int SAMPLES = 5;

    /** A drift of less than this share of the distance, or of a longer way travelled, is not worth removing. */
    private static final double NEGLIGIBLE = 1.0 / 16;

    private final Tracks tracks;
    private final double distance;
    private final double[] times;
    private final Boxes boxes;
    private final IntArrayList leaders = new IntArrayList();
    /** Each leader's positions at all the window's times. */
    private final List<double[]> paths = new ArrayList<>();

    private final int[] sampleToTime = new int[SAMPLES];
    private final double[][] samples = new double[SAMPLES][Boxes.AXES];

    private Leaders(Search search, double[] times) {
        tracks = search.tracks();
        distance = search.reach().greatest();
        this.times = times;
        boxes = new Boxes(tracks);
    }

    /** For each of the window's lives its leader, which may be itself, or {@link Boxes#NO_LEADER}. */
    static int[] of(Search search, Windows.Window window) {
        Tracks tracks = search.tracks();
        int[] lives = window.lives();
        double[] times = window.times();
        double[] stay = Arrays.stream(lives)
                .mapToDouble(life ->
                        Math.min(tracks.death(life), times[window.leaves()]) - Math.max(tracks.birth(life), times[0]))
                .toArray();
        int[] longestFirst = IntStream.range(0, lives.length).toArray();
        IntArrays.mergeSort(longestFirst, (a, b) -> Double.compare(stay[b], stay[a]));
        Leaders election = new Leaders(search, times);
        int[] chosen = new int[lives.length];
        for (int i = 0; i < lives.length; i++) {
            search.work().tick(i);
            chosen[longestFirst[i]] = election.choose(lives[longestFirst[i]]);
        }
        return chosen;
    }

    private int choose(int life) {
        int birth = Arrays.binarySearch(times, tracks.birth(life));
        int death = Arrays.binarySearch(times, tracks.death(life));
        int first = birth >= 0 ? birth : -birth - 1;
        int last = death >= 0 ? death : -death - 2;
        if (first >= last) {
            return Boxes.NO_LEADER;
        }
        double travelled = 0;
        for (int i = 0; i < SAMPLES; i++) {
            sampleToTime[i] = first + (last - first) * i / (SAMPLES - 1);
            double time = times[sampleToTime[i]];
            tracks.locate(tracks.fixAt(life, time), time, samples[i]);
            for (int axis = 0; axis < Boxes.AXES; axis++) {
                travelled = Math.max(travelled, Math.abs(samples[i][axis] - samples[0][axis]));
            }
        }
        if (travelled <= NEGLIGIBLE * distance) {
            return Boxes.NO_LEADER;
        }
        int best = Boxes.NO_LEADER;
        double least = Math.min(travelled / 2, Math.max(distance, NEGLIGIBLE * travelled));
        for (int i = 0; i < leaders.size(); i++) {
            double strayed = strayFrom(paths.get(i), least);
            if (strayed < least) {
                least = strayed;
                best = leaders.getInt(i);
            }
        }
        return (best == Boxes.NO_LEADER && leaders.size() < MAX_LEADERS) ? appoint(life) : best;
    }

    /** How far the sampled life moves as seen from a leader, or any figure from {@code enough} up. */
    private double strayFrom(double[] path, double enough) {
        double strayed = 0;
        for (int i = SAMPLES - 1; i > 0 && strayed < enough; i--) {
            for (int axis = 0; axis < Boxes.AXES; axis++) {
                double led = path[Boxes.AXES * sampleToTime[i] + axis] - path[Boxes.AXES * sampleToTime[0] + axis];
                strayed = Math.max(strayed, Math.abs(samples[i][axis] - samples[0][axis] - led));
            }
        }
        return strayed;
    }

    private int appoint(int life) {
        double[] path = new double[Boxes.AXES * times.length];
        double[] point = new double[Boxes.AXES];
        for (int i = 0; i < times.length; i++) {
            tracks.locate(boxes.stepAt(life, times[i]), times[i], point);
            System.arraycopy(point, 0, path, Boxes.AXES * i, Boxes.AXES);
        }
        leaders.add(life);
        paths.add(path);
        return life;
    }
}
