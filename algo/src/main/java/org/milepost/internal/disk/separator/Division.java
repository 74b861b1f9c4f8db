package org.milepost.internal.disk.separator;

import org.milepost.internal.disk.store.Run;

/**
 * A graph's arcs by region. Each arc that is no loop is in one region, and so are both arcs of an undirected edge. A
 * node with arcs in several regions is a <em>boundary node</em>. No region is empty.
 *
 * @param arcs sorted records, on disk, which the store that divided the graph may delete
 */
public record Division(int regionCount, Run arcs) {
    /** The fields of a record. The last three are those of the graph's arc. */
    public static final int REGION = 0;

    public static final int TAIL_AND_HEAD = 1;
    public static final int WEIGHT = 2;
    public static final int EDGE = 3;
    public static final int WIDTH = 4;

    /** A region has at most this many times {@code regionSize} arcs. */
    public static final int ARCS_PER_NODE = 8;
}
