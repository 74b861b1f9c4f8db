package org.milepost.internal.disk.regions;

import java.util.BitSet;
import org.milepost.internal.graph.Direction;

/** The one region that a query holds in memory, with a search in it. */
final class OpenRegion {
    final Adjacency lists;
    final Boundary boundary;
    final LocalSearch search;
    private final IndexReader index;
    private final BitSet guests = new BitSet();
    private int number = Layout.NO_REGION;
    private Direction direction = Direction.OUTGOING;
    private long firstSlot;

    OpenRegion(IndexReader index) {
        this.index = index;
        Shape shape = index.shape;
        index.work.reserve(Adjacency.bytes(shape) + (long) LocalSearch.BYTES_PER_NODE * shape.maxNodes(), "a region");
        lists = new Adjacency(shape);
        boundary = index.newBoundary();
        search = new LocalSearch(lists, shape, index.work);
    }

    /** Reads the region unless it is open, and restarts the search. */
    void open(int region, Direction towards) {
        if (region != number || towards != direction) {
            number = region;
            direction = towards;
            Layout.Header header = index.header(region);
            firstSlot = header.firstSlot();
            boundary.read(index.file, header);
            lists.read(index.file, header, towards);
            guests.clear();
            for (int i = 0; i < boundary.size(); i++) {
                guests.set(boundary.local(i), !boundary.isAtHome(i));
            }
        }
        index.work.checkpoint();
        search.restart(lists);
    }

    /** Each node that has an arc is at home in exactly one region. */
    boolean isAtHome(int local) {
        return !guests.get(local);
    }

    /** A place for the node in an array that is laid out region by region. */
    long slot(int local) {
        return firstSlot + local;
    }
}
