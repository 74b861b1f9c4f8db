package org.milepost.internal.live;

import org.milepost.internal.work.Chore;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;

/** The threads and the memory with which live structures look after themselves. */
public interface Upkeep {
    /** For work that queries are waiting for, and that takes milliseconds. */
    Chore repairs(Runnable body);

    /** For work that may take minutes. */
    Chore builds(Runnable body);

    MemoryBudget budget();

    /**
     * A build, which users can watch until it is closed.
     *
     * @param check throws once the build should stop
     * @param background whether it must leave a core to queries
     */
    Work newBuild(Runnable check, boolean background);

    /** Tells that an oracle has a new order of nodes, which is worth saving. */
    void reordered();
}
