package org.milepost.internal.disk.bfs;

import org.milepost.internal.disk.lists.Cursor;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.disk.store.ExternalSort;
import org.milepost.internal.disk.store.Join;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.IntPairs;

/** Writes the file of {@link Clusters}, given which clusters claim which nodes: O(sort(n + m)) transfers. */
final class ClusterLayout {
    static final int CLAIM_WIDTH = 2;

    private final DiskGraph graph;
    private final BlockStore store;
    private int clusterCount;

    private ClusterLayout(DiskGraph graph, BlockStore store) {
        this.graph = graph;
        this.store = store;
    }

    /** Of several claims the lowest cluster's wins. A node with none becomes a cluster by itself. */
    static void claim(int node, long cluster, Run.Writer claims) {
        claims.add(IntPairs.of(node, 0)).add(cluster);
    }

    /** Deletes the claims. */
    static Clusters write(DiskGraph graph, Run claims, int span, BlockStore store) {
        ClusterLayout layout = new ClusterLayout(graph, store);
        Run addresses = layout.addresses(layout.members(claims));
        Run grouped = layout.groupedArcs(addresses);
        // A second store has a second file, which can outlive the job's temporary runs.
        BlockStore kept = new BlockStore(new BlockStore.Geometry(store.blockLongs, 1), store.work);
        Run arcs = layout.copyArcs(grouped, kept);
        return new Clusters(arcs, layout.copyAddresses(addresses, kept), layout.clusterCount, span, kept);
    }

    /** Cluster and node, for each node that has arcs. */
    private Run members(Run claims) {
        Run sorted = ExternalSort.sort(claims, store);
        Run.Writer members = new Run.Writer(store, 2);
        try (Join claim = new Join(sorted, store)) {
            for (int node = 0; node < graph.nodeCount(); node++) {
                store.work.tick(node);
                if (graph.outDegree(node) > 0) {
                    members.add(claim.has(node) ? claim.reader.get(1) : ~node).add(node);
                }
            }
        }
        sorted.delete(store);
        return ExternalSort.sort(members.finish(), store);
    }

    /** Node and the address of its cluster. */
    private Run addresses(Run members) {
        Run.Writer addresses = new Run.Writer(store, 2);
        try (Cursor member = new Cursor(members, store)) {
            for (long arcsSoFar = 0; member.more(); clusterCount++) {
                long address = arcsSoFar;
                for (long cluster = member.get(0); member.isAt(cluster); member.advance()) {
                    int node = (int) member.get(1);
                    addresses.add(IntPairs.of(node, 0)).add(address);
                    arcsSoFar += graph.outDegree(node);
                }
            }
        }
        return ExternalSort.sort(addresses.finish(), store);
    }

    /** The tail's address, tail and head, and the head's address. */
    private Run groupedArcs(Run addresses) {
        Run.Writer reversed = new Run.Writer(store, 2);
        try (Run.Reader arcs = graph.arcs.read(store);
                Join tail = new Join(addresses, store)) {
            while (arcs.next()) {
                reversed.add(IntPairs.of(arcs.low(0), arcs.high(0))).add(addressOf(arcs.high(0), tail));
            }
        }
        Run byHead = ExternalSort.sort(reversed.finish(), store);
        Run.Writer grouped = new Run.Writer(store, 3);
        try (Cursor arc = new Cursor(byHead, store);
                Join head = new Join(addresses, store)) {
            for (; arc.more(); arc.advance()) {
                int node = arc.reader.high(0);
                grouped.add(arc.get(1))
                        .add(IntPairs.of(arc.reader.low(0), node))
                        .add(addressOf(node, head));
            }
        }
        return ExternalSort.sort(grouped.finish(), store);
    }

    private static long addressOf(int node, Join addresses) {
        return addresses.has(node) ? addresses.reader.get(1) : Clusters.NOWHERE;
    }

    private Run copyArcs(Run grouped, BlockStore kept) {
        Run.Writer arcs = new Run.Writer(kept, Clusters.WIDTH);
        try (Cursor arc = new Cursor(grouped, store)) {
            while (arc.more()) {
                long address = arc.get(0);
                long ends = arc.get(1);
                long headAddress = arc.get(2);
                arc.advance();
                arcs.add(ends).add(Clusters.link(headAddress, !arc.isAt(address)));
            }
        }
        return arcs.finishOnDisk();
    }

    private Run copyAddresses(Run addresses, BlockStore kept) {
        Run.Writer dense = new Run.Writer(kept, 1);
        try (Join listed = new Join(addresses, store)) {
            for (int node = 0; node < graph.nodeCount(); node++) {
                dense.add(addressOf(node, listed));
            }
        }
        addresses.delete(store);
        return dense.finishOnDisk();
    }
}
