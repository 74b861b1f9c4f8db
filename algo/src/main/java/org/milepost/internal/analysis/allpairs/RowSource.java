package org.milepost.internal.analysis.allpairs;

/** Finds the distances from one source at a time. An instance serves one thread. */
interface RowSource {
    /** Offers reachable nodes in any order. A method that finds the nearest first may stop once the row is full. */
    void fill(int source, RowBuilder row);
}
