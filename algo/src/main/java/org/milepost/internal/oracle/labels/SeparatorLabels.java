package org.milepost.internal.oracle.labels;

import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Route;
import org.milepost.internal.oracle.hierarchy.Hierarchy;
import org.milepost.internal.oracle.hierarchy.HierarchyQuery;
import org.milepost.internal.oracle.hierarchy.ShortcutPath;
import org.milepost.internal.oracle.hierarchy.ShortcutRepair;
import org.milepost.internal.oracle.order.Subtrees;
import org.milepost.internal.work.ScratchPool;
import org.milepost.internal.work.Work;

/**
 * Exact distances by one scan of two labels: the separating hierarchical graph of Buchholz (2000).
 *
 * <p>A node's label lists its distance to each ancestor in the elimination tree, root first, over paths that stay in
 * that ancestor's subtree. Every shortest path has a highest node, which is a common ancestor of its ends. So the
 * distance is the least sum of two entries at one depth, over the prefix that the labels share. Buchholz searches from
 * every separator node; here the entries come from a contraction hierarchy, which also unpacks the paths. Small
 * subtrees that hang from one node, the {@link Twigs}, borrow the label of that node, their <em>anchor</em>.
 *
 * <p>With s shortcuts and a tree of height h, it takes O(sh) time to build, O(nh) space, and O(h) a query. Where labels
 * are left out to save space, and between nodes with one anchor, a query first makes them by an {@link Ascent}. On road-like
 * graphs h is about √n; without small separators it nears n, and the space is quadratic. Thread-safe between repairs.
 */
final class SeparatorLabels {
    /** Their labels fit the first-level cache together. */
    private static final int PAIRS_PER_FETCH = 32;

    private static final int ENTRIES_PER_CACHE_LINE = 16;

    private final Hierarchy hierarchy;
    private final double scale;
    private final LabelIndex index;

    /** One object if the weights are symmetric. */
    private final LabelSide outgoing;

    private final LabelSide incoming;
    private final ScratchPool<HierarchyQuery> queries;
    private final ScratchPool<Ascents> ascents;
    private final long sizeInBytes;

    private record Ascents(Ascent up, Ascent down) {}

    SeparatorLabels(Hierarchy hierarchy, LabelLayout layout, Work work) {
        this.hierarchy = hierarchy;
        scale = hierarchy.profile().scale();
        sizeInBytes = layout.sizeInBytes();
        work.reserve(sizeInBytes, "the labels");
        index = new LabelIndex(hierarchy.tree(), layout);
        outgoing = new LabelSide(hierarchy, Direction.OUTGOING, layout, work);
        incoming =
                hierarchy.profile().symmetric() ? outgoing : new LabelSide(hierarchy, Direction.INCOMING, layout, work);
        queries = HierarchyQuery.pool(hierarchy);
        ascents = new ScratchPool<>(
                2L * Ascent.BYTES_PER_DEPTH * hierarchy.tree().height(),
                () -> new Ascents(new Ascent(outgoing, index), new Ascent(incoming, index)));
        repair(null, new Subtrees(hierarchy.tree()), work);
    }

    /** Follows a repair of the hierarchy, in place; with null, of all its shortcuts. No query may trust what it reads meanwhile. */
    void repair(ShortcutRepair.@Nullable Moved moved, Subtrees subtrees, Work work) {
        for (LabelSide side : Stream.of(outgoing, incoming).distinct().toList()) {
            if (moved == null) {
                Labeling.fill(side, index, subtrees, work);
            } else {
                Labeling.repair(side, index, subtrees, moved, work);
            }
        }
    }

    long sizeInBytes() {
        return sizeInBytes;
    }

    /** Infinite if there is no path. */
    double distance(int source, int target, Work work) {
        int from = index.address(source);
        int to = index.address(target);
        if (from != to && (from | to) >= 0) {
            int shared = index.sharedPrefix(source, from, target, to);
            double units = outgoing.anchorDistances[source]
                    + outgoing.join(from, incoming, to, shared)
                    + incoming.anchorDistances[target];
            if (units < Double.POSITIVE_INFINITY || (units == Double.POSITIVE_INFINITY && !mayOverflow())) {
                return units / scale;
            }
        }
        return source == target ? 0 : byAscents(source, target, work);
    }

    /**
     * A lone query mostly waits for memory. So the labels of a few pairs are first only touched, in loops so short that the
     * processor waits for many at once. Java has no prefetch, and storing what was read keeps the loads from being dropped.
     */
    double[] pairwise(int[] sources, int[] targets, Work work) {
        double[] distances = new double[sources.length];
        int[] shared = new int[PAIRS_PER_FETCH];
        for (int first = 0; first < distances.length; first += PAIRS_PER_FETCH) {
            work.tick(first + PAIRS_PER_FETCH - 1);
            int end = Math.min(distances.length, first + PAIRS_PER_FETCH);
            for (int pair = first; pair < end; pair++) {
                shared[pair - first] = index.address(sources[pair]) | index.address(targets[pair]);
                distances[pair] = outgoing.anchorDistances[sources[pair]] + incoming.anchorDistances[targets[pair]];
            }
            for (int pair = first; pair < end; pair++) {
                shared[pair - first] = storedPrefix(sources[pair], targets[pair]);
            }
            for (int pair = first; pair < end; pair++) {
                distances[pair] += touch(outgoing, sources[pair], shared[pair - first])
                        + touch(incoming, targets[pair], shared[pair - first]);
            }
            for (int pair = first; pair < end; pair++) {
                distances[pair] = distance(sources[pair], targets[pair], work);
            }
        }
        return distances;
    }

    /** How many entries of each label {@link #distance} reads; none if it has to make them. */
    private int storedPrefix(int source, int target) {
        int from = index.address(source);
        int to = index.address(target);
        return from != to && (from | to) >= 0 ? index.sharedPrefix(source, from, target, to) : 0;
    }

    /** Reads four entries whatever the length, since a loop's end would be mispredicted. */
    private double touch(LabelSide side, int node, int length) {
        if (length == 0) {
            return 0;
        }
        int address = index.address(node);
        int last = length - 1;
        return side.entry(address, 0)
                + side.entry(address, Math.min(last, ENTRIES_PER_CACHE_LINE))
                + side.entry(address, Math.min(last, 2 * ENTRIES_PER_CACHE_LINE))
                + side.entry(address, last);
    }

    private double byAscents(int source, int target, Work work) {
        double units = ascents.with(work, both -> {
            Ascent up = both.up().startAt(source);
            Ascent down = both.down().startAt(target);
            int shared = index.sharedPrefix(source, target);
            up.climb(true);
            down.climb(true);
            return up.label(shared).join(down.label(shared));
        });
        return isInDoubt(units) ? queries.with(work, query -> query.distance(source, target)) : units / scale;
    }

    private Ascent ascent(int node, LabelSide side) {
        return new Ascent(side, index).startAt(node);
    }

    private boolean mayOverflow() {
        return outgoing.table.mayOverflow() || incoming.table.mayOverflow();
    }

    private boolean isInDoubt(double units) {
        return units == Double.POSITIVE_INFINITY && mayOverflow();
    }

    @Nullable
    Route route(int source, int target, Work work) {
        if (source == target) {
            return new Route(0, new int[0]);
        }
        return ascents.with(work, both -> route(both, source, target, work));
    }

    private @Nullable Route route(Ascents both, int source, int target, Work work) {
        int shared = index.sharedPrefix(source, target);
        Ascent up = both.up().startAt(source);
        Ascent down = both.down().startAt(target);
        LabelTable.Writer there = up.climb(true).label(shared);
        LabelTable.Writer back = down.climb(true).label(shared);
        double units = there.join(back);
        if (units == Double.POSITIVE_INFINITY) {
            return isInDoubt(units) ? queries.with(work, query -> query.route(source, target, work)) : null;
        }
        int hubDepth = lowestHub(there, back, shared, units);
        return queries.with(work, query -> {
            ShortcutPath path = query.path();
            up.appendPath(hubDepth, Direction.OUTGOING, path);
            int summit = path.size();
            down.appendPath(hubDepth, Direction.INCOMING, path);
            path.reverseFrom(summit);
            return path.unpack(source, units / scale, work);
        });
    }

    private static int lowestHub(LabelTable.Writer there, LabelTable.Writer back, int shared, double units) {
        int depth = shared - 1;
        while (there.entry(depth) + back.entry(depth) != units) {
            depth--;
        }
        return depth;
    }

    /** A node's distances to its ancestors, or from them, by depth and in weight units. */
    double[] ancestorDistances(int node, Direction direction) {
        LabelSide side = direction == Direction.OUTGOING ? outgoing : incoming;
        int position = hierarchy.tree().position(node);
        if (mayOverflow()) {
            return ascent(node, side).climb(false).climbed();
        }
        double[] distances = new double[hierarchy.tree().depth(position) + 1];
        boolean complete = index.anchor(node) == position && index.address(node) >= 0;
        for (int depth = 0; complete && depth < distances.length; depth++) {
            distances[depth] = side.entry(index.address(node), depth);
            complete = !Double.isNaN(distances[depth]);
        }
        if (complete) {
            return distances;
        }
        Arrays.setAll(distances, ascent(node, side).climb(true).label(distances.length)::entry);
        return mayOverflow() ? ancestorDistances(node, direction) : distances;
    }
}
