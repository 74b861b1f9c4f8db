package org.milepost.internal.disk.regions;

import java.util.Arrays;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.work.Work;

/**
 * The distances from, or to, one source at a time, in three steps: inside its home to the boundary, over the
 * {@link Overlay} to the boundary of any region, and from there inwards.
 */
final class SourceSearch {
    final IndexReader index;
    final OpenRegion region;
    final Overlay overlay;
    /** The boundary of the source's home. */
    final Boundary exits;

    final double[] toExits;
    private final Boundary entries;
    private final double[] toEntries;
    private int source;
    private int home = Layout.NO_REGION;
    private Direction direction = Direction.OUTGOING;

    /** Takes a node, its slot and its distance. */
    interface Visitor {
        void visit(int node, long slot, double distance);
    }

    SourceSearch(Layout layout, Work work) {
        index = IndexReader.forQuery(layout, work);
        region = new OpenRegion(index);
        exits = index.newBoundary();
        toExits = index.newRow();
        entries = index.newBoundary();
        toEntries = index.newRow();
        overlay = layout.hasTiles() ? new Tiles(index, exits) : new CliqueSearch(index, (portal, distance) -> true);
    }

    void start(int node, Direction towards) {
        source = node;
        direction = towards;
        home = index.home(node);
        if (home == Layout.NO_REGION) {
            return;
        }
        exits.read(index.file, index.header(home));
        region.open(home, direction);
        region.search.seed(region.lists.local(source), 0, LocalSearch.NONE);
        for (int i = 0; i < exits.size(); i++) {
            toExits[i] = region.search.settle(exits.local(i));
        }
        overlay.start(exits, toExits, direction);
    }

    /** Opens the region with its search seeded, unless the source reaches none of it. */
    boolean enter(int number) {
        if (home == Layout.NO_REGION || number == Layout.NO_REGION) {
            return false;
        }
        entries.read(index.file, index.header(number));
        overlay.fill(entries, toEntries);
        if (number != home && Arrays.stream(toEntries, 0, entries.size()).allMatch(Double::isInfinite)) {
            return false;
        }
        region.open(number, direction);
        if (number == home) {
            region.search.seed(region.lists.local(source), 0, LocalSearch.NONE);
        }
        for (int i = 0; i < entries.size(); i++) {
            region.search.seed(entries.local(i), toEntries[i], LocalSearch.NONE);
        }
        return true;
    }

    /** The node must be in the region that was entered. */
    double settle(int node) {
        return region.search.settle(region.lists.local(node));
    }

    /** Visits each reached node once, by slot, in one scan of the regions. */
    void forEachReached(Visitor visitor) {
        for (int number = 0; number < index.shape.regions() && home != Layout.NO_REGION; number++) {
            if (!enter(number)) {
                continue;
            }
            region.search.settleWithin(Double.MAX_VALUE);
            for (int local = 0; local < region.lists.nodeCount(); local++) {
                double distance = region.search.distance(local);
                if (distance < Double.POSITIVE_INFINITY && region.isAtHome(local)) {
                    visitor.visit(region.lists.node(local), region.slot(local), distance);
                }
            }
        }
    }
}
