package org.milepost.internal.disk.regions;

import org.milepost.internal.disk.separator.Division;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.Records;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.work.Work;

/** Writes each region with its clique, which takes a search from each of its boundary nodes. */
final class RegionWriter {
    /** For the set that collects a region's nodes, while it grows. */
    private static final int SET_BYTES_PER_NODE = 16;

    /** At most, with the arcs in both directions. */
    static final int BYTES_PER_NODE = 2 * (Adjacency.BYTES_PER_NODE + Division.ARCS_PER_NODE * Adjacency.BYTES_PER_ARC)
            + LocalSearch.BYTES_PER_NODE
            + SET_BYTES_PER_NODE;

    private final Appender out;
    private final boolean undirected;
    private final Adjacency forward;
    private final Adjacency backward;
    private final Boundary boundary;
    private final LocalSearch search;

    RegionWriter(Shape shape, boolean undirected, Appender out, Work work) {
        this.out = out;
        this.undirected = undirected;
        forward = new Adjacency(shape);
        backward = new Adjacency(shape);
        boundary = new Boundary(shape);
        search = new LocalSearch(forward, shape, work);
    }

    /** At most, for the whole index but its tiles. */
    static double fileBytes(Shape shape) {
        double side = shape.slots() + 2.0 * shape.arcs() + shape.cliqueCells();
        double lists = shape.nodes() + shape.portals() + 1.0 + 2.0 * shape.slots();
        return Long.BYTES * (2 * side + lists + (double) Layout.Header.LONGS * shape.regions());
    }

    /** Returns where the headers start. */
    long writeAll(Division division, Run portalsByRegion, BlockStore store) {
        store.work.phase("measuring regions", division.regionCount());
        Run.Writer headers = new Run.Writer(store, 1);
        try (Portals.Scan nodes = new Portals.Scan(division, store);
                Portals.Scan arcs = new Portals.Scan(division, store);
                Run.Reader portal = portalsByRegion.read(store)) {
            boolean more = portal.next();
            long slots = 0;
            for (int region = 0; region < division.regionCount(); region++) {
                forward.start(nodes.sortedNodes(region));
                arcs.forEachArc(region, this::addArc);
                forward.finish();
                boundary.clear();
                for (; more && portal.high(0) == region; more = portal.next()) {
                    int node = portal.low(1);
                    boundary.add(portal.low(0), forward.local(node < 0 ? ~node : node), node >= 0);
                }
                write(slots).write(headers);
                slots += forward.nodeCount();
                store.work.advance(1);
            }
        }
        return out.move(headers.finish(), store);
    }

    private void addArc(Run.Reader arc) {
        forward.addArc(
                arc.high(Division.TAIL_AND_HEAD),
                arc.low(Division.TAIL_AND_HEAD),
                Records.weight(arc.get(Division.WEIGHT)),
                arc.low(Division.EDGE));
    }

    private Layout.Header write(long firstSlot) {
        long start = boundary.write(out);
        Layout.Side outgoing = new Layout.Side(forward.write(out), writeClique(forward));
        Layout.Side incoming = outgoing;
        if (!undirected) {
            backward.reverse(forward);
            incoming = new Layout.Side(
                    backward.write(out), forward.measuresLike(backward) ? outgoing.clique() : writeClique(backward));
        }
        return new Layout.Header(
                forward.nodeCount(), forward.arcCount(), boundary.size(), firstSlot, start, outgoing, incoming);
    }

    private long writeClique(Adjacency region) {
        long start = out.position();
        for (int from = 0; from < boundary.size(); from++) {
            search.restart(region);
            search.seed(boundary.local(from), 0, LocalSearch.NONE);
            for (int to = 0; to < boundary.size(); to++) {
                out.addDistance(search.settle(boundary.local(to)));
            }
        }
        return start;
    }
}
