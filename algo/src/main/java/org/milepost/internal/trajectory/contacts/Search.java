package org.milepost.internal.trajectory.contacts;

import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntConsumer;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.Parallel;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * What the parts of one search for contacts share.
 *
 * @param steps counts the pieces solved and the pairs of boxes compared
 */
record Search(Tracks tracks, Reach reach, long maxContacts, Work work, LongAdder steps) {
    /** Fewer fixes take less time to search than threads take to start. */
    private static final int MIN_FIXES_FOR_THREADS = 1 << 15;

    /** Boxes further apart than this along an axis hold no contact, even after rounding. */
    double boxReach() {
        return reach.greatest() + 4 * tracks.distanceError();
    }

    /** Refuses to go on once there are known to be this many contacts, if that is too many. */
    void admit(long contacts) {
        if (contacts > maxContacts) {
            throw new TooLargeException("There are more than " + maxContacts + " contacts (maxContacts).", "Raise it.");
        }
    }

    boolean isSmall() {
        return tracks.fixCount() < MIN_FIXES_FOR_THREADS;
    }

    /** A parallel loop, unless the search is small. */
    void forEach(int count, IntConsumer task) {
        if (!isSmall()) {
            Parallel.forEach(work, count, task);
            return;
        }
        for (int i = 0; i < count; i++) {
            work.checkpoint();
            task.accept(i);
        }
    }
}
