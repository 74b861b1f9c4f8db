package org.milepost.internal.trajectory.reeb;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.milepost.internal.trajectory.contacts.ContactList;
import org.milepost.internal.trajectory.tracks.Lives;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Sorting;
import org.milepost.internal.work.Work;

/**
 * The distinct times at which anything happens, so that the sweep compares small integers, their <em>ranks</em>.
 *
 * <p>Rounding can part events that are simultaneous in theory, which would invent groups. Times within a resolution of
 * each other therefore share a rank. That mapping is monotone, and never moves or merges the ends of lives.
 */
public final class Moments {
    private final double[] rankToTime;
    /** The earliest time that each rank stands for. */
    private final double[] rankToEarliest;

    private final double resolution;
    private final double roundingError;

    /** {@code past} are rising times that an earlier sweep has ranked, and that keep a rank each. All others up to their last are among them. */
    public Moments(
            Lives lives, ContactList contacts, double[] past, double resolution, double roundingError, Work work) {
        this.resolution = resolution;
        this.roundingError = roundingError;
        new Growth(work, 16, "the times of the events").ensure(past.length + 2L * lives.count() + 2L * contacts.size());
        double cut = past.length == 0 ? Double.NEGATIVE_INFINITY : past[past.length - 1];
        double[] anchors = IntStream.range(0, 2 * lives.count())
                .mapToDouble(i -> i % 2 == 0 ? lives.birth(i / 2) : lives.death(i / 2))
                .filter(time -> time > cut)
                .toArray();
        DoubleArrayList all = new DoubleArrayList(past.length + anchors.length + 2 * contacts.size());
        all.addElements(0, past);
        all.addElements(all.size(), anchors);
        for (int i = 0; i < 2 * contacts.size(); i++) {
            double time = i % 2 == 0 ? contacts.start(i / 2) : contacts.end(i / 2);
            if (time > cut) {
                all.add(time);
            }
        }
        all.trim();
        double[] times = all.elements();
        Sorting.sort(anchors, work);
        Sorting.sort(times, work);

        double[] chosen = Arrays.copyOf(past, times.length);
        int ranks = past.length;
        OpenRank open = new OpenRank(resolution);
        for (int i = past.length, anchor = 0; i < times.length; i++) {
            double time = times[i];
            boolean isAnchor = false;
            for (; anchor < anchors.length && anchors[anchor] == time; anchor++) {
                isAnchor = true;
            }
            if (open.opensAt(time, isAnchor)) {
                times[ranks] = time;
                chosen[ranks++] = time;
            }
            if (isAnchor) {
                chosen[ranks - 1] = time;
            }
        }
        rankToTime = Arrays.copyOf(chosen, ranks);
        rankToEarliest = Arrays.copyOf(times, ranks);
    }

    public int count() {
        return rankToTime.length;
    }

    public double roundingError() {
        return roundingError;
    }

    public double time(int rank) {
        return rankToTime[rank];
    }

    /** The latest time, up to this one, after which the ranks would be the same if nothing before it were known. */
    public double breakUpTo(double time) {
        double cut = time;
        for (int rank = rank(cut); rank >= 0 && cut - rankToEarliest[rank] <= resolution; rank = rank(cut)) {
            cut = Math.nextDown(rankToEarliest[rank]);
        }
        return cut;
    }

    /** The rank of one of the times that this was made from. */
    public int rank(double time) {
        return floor(rankToEarliest, time);
    }

    /**
     * Places any time: {@code 2r} at the rank r, and {@code 2r + 1} between it and the next. A time that was reported
     * and then rounded still finds its rank.
     */
    public int moment(double time) {
        int before = floor(rankToTime, time + 0.0);
        double sinceBefore = before < 0 ? Double.POSITIVE_INFINITY : time - rankToTime[before];
        double untilAfter = before + 1 == count() ? Double.POSITIVE_INFINITY : rankToTime[before + 1] - time;
        if (Math.min(sinceBefore, untilAfter) <= roundingError) {
            return 2 * (sinceBefore <= untilAfter ? before : before + 1);
        }
        return 2 * before + 1;
    }

    private static int floor(double[] sorted, double time) {
        int found = Arrays.binarySearch(sorted, time);
        return found >= 0 ? found : -found - 2;
    }

    public long sizeInBytes() {
        return Bytes.of(rankToTime, rankToEarliest);
    }
}
