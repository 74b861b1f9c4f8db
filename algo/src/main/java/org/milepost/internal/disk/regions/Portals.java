package org.milepost.internal.disk.regions;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.function.Consumer;
import org.milepost.internal.disk.separator.Division;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.ExternalSort;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.Fingerprint;
import org.milepost.internal.graph.IntPairs;

/**
 * Finds the boundary nodes of a division and numbers them by boundary set, in three sorts. On the way it writes each
 * node's home and each portal's regions to the index.
 */
final class Portals {
    final long homes;
    final long firstMembers;
    /** Sorted records of a region with a portal, and the portal's node; complemented if its home is elsewhere. */
    final Run byRegion;

    final Shape shape;

    private final BlockStore store;
    private final Appender out;
    private int portals;
    private int boundarySets;
    private int maxNodes;
    private int maxArcs;
    private int maxPortals;

    Portals(int nodeCount, Division division, BlockStore store, Appender out) {
        this.store = store;
        this.out = out;
        Run byNode = ExternalSort.sort(memberships(division), store);
        long slots = byNode.size();
        homes = out.position();
        Run bySet = ExternalSort.sort(writeHomes(byNode, nodeCount), store);
        Run.Writer starts = new Run.Writer(store, 1);
        Run numbered = writeMembers(bySet, starts);
        firstMembers = out.move(starts.finish(), store);
        byRegion = ExternalSort.sort(numbered, store);
        double cliqueCells = measureBoundaries();
        shape = new Shape(
                nodeCount,
                division.regionCount(),
                portals,
                boundarySets,
                slots,
                division.arcs().size(),
                cliqueCells,
                maxNodes,
                maxArcs,
                maxPortals);
    }

    /** Visits the regions of a division in order. */
    static final class Scan implements AutoCloseable {
        private final Run.Reader arcs;
        private boolean more;
        /** Of the latest region, without parallel ones. */
        int arcCount;

        Scan(Division division, BlockStore store) {
            arcs = division.arcs().read(store);
            more = arcs.next();
        }

        /** Calls the action on the lightest of each bundle of parallel arcs. */
        void forEachArc(int region, Consumer<Run.Reader> action) {
            arcCount = 0;
            for (long previous = -1; more && arcs.get(Division.REGION) == region; more = arcs.next()) {
                if (arcs.get(Division.TAIL_AND_HEAD) != previous) {
                    previous = arcs.get(Division.TAIL_AND_HEAD);
                    arcCount++;
                    action.accept(arcs);
                }
            }
        }

        int[] sortedNodes(int region) {
            IntOpenHashSet nodes = new IntOpenHashSet();
            forEachArc(region, arc -> {
                nodes.add(arc.high(Division.TAIL_AND_HEAD));
                nodes.add(arc.low(Division.TAIL_AND_HEAD));
            });
            int[] sorted = nodes.toIntArray();
            Arrays.sort(sorted);
            return sorted;
        }

        @Override
        public void close() {
            arcs.close();
        }
    }

    private Run memberships(Division division) {
        Run.Writer pairs = new Run.Writer(store, 1);
        try (Scan scan = new Scan(division, store)) {
            for (int region = 0; region < division.regionCount(); region++) {
                int[] nodes = scan.sortedNodes(region);
                maxNodes = Math.max(maxNodes, nodes.length);
                maxArcs = Math.max(maxArcs, scan.arcCount);
                for (int node : nodes) {
                    pairs.add(IntPairs.of(node, region));
                }
            }
        }
        return pairs.finish();
    }

    /**
     * Returns the boundary nodes' memberships under the name of their set: its first two regions, and a hash of all. Two
     * sets of one name would only be stored mixed.
     */
    private Run writeHomes(Run byNode, int nodeCount) {
        Run.Writer named = new Run.Writer(store, 3);
        try (Run.Reader ahead = byNode.read(store);
                Run.Reader behind = byNode.read(store)) {
            boolean more = ahead.next();
            for (int node = 0; node < nodeCount; node++) {
                int home = Layout.NO_REGION;
                int second = Layout.NO_REGION;
                long hash = 0;
                int count = 0;
                for (; more && ahead.high(0) == node; more = ahead.next(), count++) {
                    home = count == 0 ? ahead.low(0) : home;
                    second = count == 1 ? ahead.low(0) : second;
                    hash = Fingerprint.extend(hash, ahead.low(0));
                }
                out.add(home);
                for (int i = 0; i < count && behind.next(); i++) {
                    if (count > 1) {
                        named.add(IntPairs.of(home, second)).add(hash).add(behind.get(0));
                    }
                }
            }
        }
        byNode.delete(store);
        return named.finish();
    }

    private Run writeMembers(Run bySet, Run.Writer starts) {
        Run.Writer numbered = new Run.Writer(store, 2);
        try (Run.Reader member = bySet.read(store)) {
            long firstRegions = -1;
            long hash = 0;
            for (int node = -1; member.next(); node = member.high(2)) {
                if (member.get(0) != firstRegions || member.get(1) != hash) {
                    firstRegions = member.get(0);
                    hash = member.get(1);
                    boundarySets++;
                }
                boolean atHome = member.high(2) != node;
                if (atHome) {
                    portals++;
                    starts.add(out.position());
                }
                out.add(member.low(2));
                numbered.add(IntPairs.of(member.low(2), portals - 1)).add(atHome ? member.high(2) : ~member.high(2));
            }
        }
        starts.add(out.position());
        bySet.delete(store);
        return numbered.finish();
    }

    private double measureBoundaries() {
        double cells = 0;
        try (Run.Reader portal = byRegion.read(store)) {
            int size = 0;
            for (int region = Layout.NO_REGION; portal.next(); region = portal.high(0)) {
                size = portal.high(0) == region ? size + 1 : 1;
                cells += 2.0 * size - 1;
                maxPortals = Math.max(maxPortals, size);
            }
        }
        return cells;
    }
}
