package org.milepost.internal.trajectory.shapes;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.milepost.internal.trajectory.groups.Grouping;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.Sorting;
import org.milepost.internal.work.Work;

/**
 * The mean position of a group's members, in the coordinates of the tracks. With m members and k fixes among them
 * during the group, its mean over time takes O(k log k), and its path O(mk log k), or O(k log k) if they report at the
 * same times. An instance serves one thread.
 */
public final class GroupCentre {
    private final boolean geographic;
    private final List<Mover> movers;
    private final double start;
    private final double end;
    private final Work work;
    private long steps;

    public GroupCentre(Tracks tracks, Grouping.Group group, Work work) {
        this.work = work;
        geographic = tracks.isGeographic();
        start = group.start();
        end = group.end();
        movers = Arrays.stream(group.members())
                .mapToObj(member -> Mover.during(tracks, member, start, end))
                .toList();
    }

    /** The mean over the members and over the group's time, so frequent fixes weigh no more than rare ones. */
    public double[] mean() {
        if (start == end) {
            return at(start);
        }
        MeanPosition mean = new MeanPosition(geographic, movers.get(0).at(start));
        for (Mover mover : movers) {
            double[] from = mover.at(start);
            for (double time = start; time < end; ) {
                work.tick(steps++);
                double next = mover.nextTurn(time, end);
                double[] to = mover.at(next);
                mean.addMove(from, to, (next - time) / (end - start) / movers.size());
                from = to;
                time = next;
            }
        }
        return mean.get();
    }

    /**
     * Hands the path to {@code use}: the centre at the start, at each time of a member's fix, and at the end.
     *
     * @param bytesPerPoint reserved while {@code use} runs, for the path and what it makes of it
     */
    public <T> T withPath(int bytesPerPoint, Function<List<double[]>, T> use) {
        work.checkpoint();
        long fixes = movers.stream()
                .mapToLong(mover -> mover.fixesBetween(start, end))
                .sum();
        double[] times = work.withScratch(2 * Double.BYTES * (fixes + 2), "the line of a group", () -> times(fixes));
        return work.withScratch(
                (long) bytesPerPoint * times.length,
                "the line of a group",
                () -> use.apply(Arrays.stream(times).mapToObj(this::at).toList()));
    }

    private double[] times(long fixes) {
        double[] times = new double[Math.toIntExact(fixes + 2)];
        int count = 0;
        times[count++] = start;
        times[count++] = end;
        for (Mover mover : movers) {
            for (double time = mover.nextTurn(start, end); time < end; time = mover.nextTurn(time, end)) {
                work.tick(steps++);
                times[count++] = time;
            }
        }
        Arrays.fill(times, count, times.length, end);
        Sorting.sort(times, work);
        int distinct = 1;
        for (int i = 1; i < times.length; i++) {
            if (times[i] != times[distinct - 1]) {
                times[distinct++] = times[i];
            }
        }
        return Arrays.copyOf(times, distinct);
    }

    private double[] at(double time) {
        MeanPosition mean = new MeanPosition(geographic, movers.get(0).at(time));
        for (Mover mover : movers) {
            work.tick(steps++);
            mean.add(mover.at(time), 1.0 / movers.size());
        }
        return mean.get();
    }
}
