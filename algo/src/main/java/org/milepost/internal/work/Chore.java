package org.milepost.internal.work;

/** Something to do in the background, again and again. Requests that meet are served by one run. Thread-safe. */
public interface Chore {
    /** Asks for a run that starts after this call, and no later than it must. */
    void runWithin(long nanos);

    /** There will be no further run. One that is under way goes on. */
    void cancel();
}
