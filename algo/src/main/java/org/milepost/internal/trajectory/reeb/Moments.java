package org.milepost.internal.trajectory.reeb;

import java.util.Arrays;
import org.milepost.internal.trajectory.contacts.ContactList;
import org.milepost.internal.trajectory.tracks.Tracks;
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

    private final double roundingError;

    public Moments(Tracks tracks, ContactList contacts, double resolution, double roundingError, Work work) {
        this.roundingError = roundingError;
        long count = 2L * tracks.lifeCount() + 2L * contacts.size();
        new Growth(work, 16, "the times of the events").ensure(count);
        double[] anchors = new double[2 * tracks.lifeCount()];
        Arrays.setAll(anchors, i -> i % 2 == 0 ? tracks.birth(i / 2) : tracks.death(i / 2));
        double[] times = Arrays.copyOf(anchors, (int) count);
        for (int i = 0; i < contacts.size(); i++) {
            times[anchors.length + 2 * i] = contacts.start(i);
            times[anchors.length + 2 * i + 1] = contacts.end(i);
        }
        Sorting.sort(anchors, work);
        Sorting.sort(times, work);
        double[] chosen = new double[times.length];
        int ranks = 0;
        boolean anchored = false;
        for (int i = 0, anchor = 0; i < times.length; i++) {
            double time = times[i];
            boolean isAnchor = false;
            for (; anchor < anchors.length && anchors[anchor] == time; anchor++) {
                isAnchor = true;
            }
            if (ranks == 0 || time - times[ranks - 1] > resolution || (isAnchor && anchored)) {
                times[ranks] = time;
                chosen[ranks++] = time;
                anchored = false;
            }
            if (isAnchor) {
                chosen[ranks - 1] = time;
                anchored = true;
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
