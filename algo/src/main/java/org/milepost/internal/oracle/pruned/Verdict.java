package org.milepost.internal.oracle.pruned;

/** What the index, or a search with a limit, can say about a pair. */
enum Verdict {
    YES,
    NO,
    OPEN
}
