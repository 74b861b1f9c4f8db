package org.milepost.internal.disk.separator;

import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.disk.store.ExternalSort;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.IntPairs;

/** Numbers the regions as the skeleton's edges arrive, and in the end gives each of the graph's arcs its edge's region. */
final class Regions {
    private final Limits limits;
    private final BlockStore store;
    /** Tail and head, then the region, for both directions of each edge. */
    private final Run.Writer labels;

    private int region = -1;
    private long nodes;
    private long edges;
    private long boundary;

    Regions(Limits limits, BlockStore store) {
        this.limits = limits;
        this.store = store;
        labels = new Run.Writer(store, 2);
    }

    /** Announces a part. It joins the region before if both fit, or else every small component would be a region. */
    void open(long nodeCount, long edgeCount, long boundaryNodes) {
        nodes += nodeCount;
        edges += edgeCount;
        boundary += boundaryNodes;
        if (region < 0 || !limits.allow(nodes, edges) || boundary > limits.boundary()) {
            region++;
            nodes = nodeCount;
            edges = edgeCount;
            boundary = boundaryNodes;
        }
    }

    void add(int a, int b) {
        labels.add(IntPairs.of(a, b)).add(region).add(IntPairs.of(b, a)).add(region);
    }

    Division finish(DiskGraph graph) {
        Run sorted = ExternalSort.sort(labels.finish(), store);
        Run.Writer labelled = new Run.Writer(store, Division.WIDTH);
        try (Run.Reader arc = graph.arcs.read(store);
                Run.Reader label = sorted.read(store)) {
            label.next();
            while (arc.next()) {
                long ends = arc.get(DiskGraph.TAIL_AND_HEAD);
                if (IntPairs.major(ends) != IntPairs.minor(ends)) {
                    while (label.get(0) < ends) {
                        if (!label.next()) {
                            throw new IllegalStateException("An arc is in no region");
                        }
                    }
                    labelled.add(label.get(1)).add(ends);
                    labelled.add(arc.get(DiskGraph.WEIGHT)).add(arc.get(DiskGraph.EDGE));
                }
            }
        }
        sorted.delete(store);
        return withoutCrowds(ExternalSort.sort(labelled.finish(), store));
    }

    /** The skeleton does not show parallel arcs, so a region may yet have too many. */
    private Division withoutCrowds(Run arcs) {
        Run.Writer result = new Run.Writer(store, Division.WIDTH);
        int count = 0;
        try (Run.Reader ahead = arcs.read(store);
                Run.Reader arc = arcs.read(store)) {
            for (boolean more = ahead.next(); more; ) {
                long size = 0;
                for (long own = ahead.get(Division.REGION); more && ahead.get(Division.REGION) == own; size++) {
                    more = ahead.next();
                }
                if (size > maxArcs()) {
                    count = split(arc, size, count, result);
                } else {
                    for (; size > 0 && arc.next(); size--) {
                        result.add(count).add(arc.get(Division.TAIL_AND_HEAD));
                        result.add(arc.get(Division.WEIGHT)).add(arc.get(Division.EDGE));
                    }
                    count++;
                }
            }
        }
        arcs.delete(store);
        return new Division(count, result.finishOnDisk());
    }

    private long maxArcs() {
        return (long) Division.ARCS_PER_NODE * limits.nodes();
    }

    /** Writes the next arcs as several regions, keeping parallel ones together. Returns the next free number. */
    private int split(Run.Reader arc, long size, int firstRegion, Run.Writer result) {
        Run.Writer keyed = new Run.Writer(store, Division.WIDTH);
        for (long i = 0; i < size && arc.next(); i++) {
            keyed.add(IntPairs.unordered(arc.high(Division.TAIL_AND_HEAD), arc.low(Division.TAIL_AND_HEAD)));
            keyed.add(arc.get(Division.EDGE))
                    .add(arc.get(Division.TAIL_AND_HEAD))
                    .add(arc.get(Division.WEIGHT));
        }
        Run byEdge = ExternalSort.sort(keyed.finish(), store);
        Run.Writer numbered = new Run.Writer(store, Division.WIDTH);
        int number = firstRegion;
        try (Run.Reader next = byEdge.read(store)) {
            for (long held = 0, lastEdge = -1; next.next(); held++, lastEdge = next.get(1)) {
                if (held + 2 > maxArcs() && next.get(1) != lastEdge) {
                    number++;
                    held = 0;
                }
                numbered.add(number).add(next.get(2)).add(next.get(3)).add(next.get(1));
            }
        }
        byEdge.delete(store);
        Run sorted = ExternalSort.sort(numbered.finish(), store);
        try (Run.Reader next = sorted.read(store)) {
            while (next.next()) {
                result.copy(next);
            }
        }
        sorted.delete(store);
        return number + 1;
    }
}
