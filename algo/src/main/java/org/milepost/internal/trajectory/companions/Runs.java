package org.milepost.internal.trajectory.companions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/** Lives cut at each long pause, in order of their starts. */
final class Runs {
    private static final int BYTES_PER_RUN = 40;

    /** A part of a life with no long pause. */
    record Run(int life, double start, double end) {
        double length() {
            return end - start;
        }
    }

    final List<Run> byStart = new ArrayList<>();
    private final Growth growth;

    Runs(Tracks tracks, double maxGap, Work work) {
        // With room to sort their ends.
        growth = new Growth(work, BYTES_PER_RUN + 2 * Double.BYTES, "the stretches of the tracks");
        for (int life = 0; life < tracks.lifeCount(); life++) {
            double start = tracks.birth(life);
            for (int fix = tracks.firstFix(life); fix < tracks.lastFix(life); fix++) {
                work.tick(fix);
                if (tracks.time(fix + 1) - tracks.time(fix) > maxGap) {
                    add(new Run(life, start, tracks.time(fix)));
                    start = tracks.time(fix + 1);
                }
            }
            work.tick(life);
            add(new Run(life, start, tracks.death(life)));
        }
        byStart.sort(Comparator.comparingDouble(Run::start));
    }

    private void add(Run run) {
        growth.ensure(byStart.size() + 1L);
        byStart.add(run);
    }

    /** The most that are present at once. */
    int peak() {
        double[] ends = byStart.stream().mapToDouble(Run::end).sorted().toArray();
        int peak = 0;
        for (int started = 0, ended = 0; started < ends.length; started++) {
            while (ends[ended] < byStart.get(started).start) {
                ended++;
            }
            peak = Math.max(peak, started + 1 - ended);
        }
        return peak;
    }

    /** From the first start to the last end. */
    double span() {
        return byStart.stream().mapToDouble(Run::end).max().orElseThrow() - byStart.get(0).start;
    }

    void release() {
        growth.release();
    }
}
