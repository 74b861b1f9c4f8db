package org.milepost.internal.plugin.freshness;

import org.neo4j.graphdb.Transaction;

/** Makes commits' changes on what a projection holds, out of sight until it is finished. Serves one thread, once. */
public interface Replay {
    /** Throws a {@link MilepostException} where only a new read can tell what follows. */
    void apply(Changes commit);

    /** Whether the changes left something out, such as the relationships of a node that gained its label. */
    boolean needsLookUp();

    /** Reads what was left out. The store has every commit applied so far, and may have later ones. */
    void lookUp(Transaction transaction);

    /** Whether a later commit changed something that the last look-up read. */
    boolean isDisturbedBy(Changes commit);

    /** Shows the result. The first of the commits was at the given time, by {@link System#nanoTime}. */
    void finish(long committedAt);
}
