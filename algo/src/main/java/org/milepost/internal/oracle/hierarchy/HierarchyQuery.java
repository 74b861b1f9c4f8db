package org.milepost.internal.oracle.hierarchy;

import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Route;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.work.ScratchPool;
import org.milepost.internal.work.Work;

/**
 * The elimination tree query of Dibbelt, Strasser and Wagner (2014): both ends climb the tree and meet at the best
 * common ancestor. For a tree of height h it takes O(h²) time at worst and O(h) space. An instance serves one thread.
 */
public final class HierarchyQuery {
    private final Hierarchy hierarchy;
    private final UpwardSearch forward;
    private final UpwardSearch backward;
    private final ShortcutPath path;
    private int meetingDepth;

    private HierarchyQuery(Hierarchy hierarchy) {
        this.hierarchy = hierarchy;
        forward = new UpwardSearch(hierarchy, Direction.OUTGOING);
        backward = new UpwardSearch(hierarchy, Direction.INCOMING);
        path = new ShortcutPath(hierarchy);
    }

    public static ScratchPool<HierarchyQuery> pool(Hierarchy hierarchy) {
        long bytes = 2L * UpwardSearch.BYTES_PER_DEPTH * hierarchy.tree().height();
        return new ScratchPool<>(bytes, () -> new HierarchyQuery(hierarchy));
    }

    /** The distance between two nodes; infinite if there is no path. */
    public double distance(int source, int target) {
        EliminationTree tree = hierarchy.tree();
        return search(tree.position(source), tree.position(target))
                / hierarchy.profile().scale();
    }

    public @Nullable Route route(int source, int target, Work work) {
        double distance = distance(source, target);
        if (distance == Double.POSITIVE_INFINITY) {
            return null;
        }
        appendLastSearch();
        return path.unpack(source, distance, work);
    }

    /** The path under construction, for callers that find some of its shortcuts in another way. */
    public ShortcutPath path() {
        return path;
    }

    private void appendLastSearch() {
        forward.appendPath(meetingDepth, path);
        backward.appendPath(meetingDepth, path);
    }

    private double search(int from, int to) {
        int forwardDepth = forward.start(from);
        int backwardDepth = backward.start(to);
        double best = Double.POSITIVE_INFINITY;
        for (int depth = Math.max(forwardDepth, backwardDepth); depth >= 0; depth--) {
            double there = depth <= forwardDepth ? forward.distance(depth) : Double.POSITIVE_INFINITY;
            double back = depth <= backwardDepth ? backward.distance(depth) : Double.POSITIVE_INFINITY;
            if (there + back < best && forward.ancestor(depth) == backward.ancestor(depth)) {
                best = there + back;
                meetingDepth = depth;
            }
            if (there < best) {
                forward.relax(depth);
            }
            if (back < best) {
                backward.relax(depth);
            }
        }
        return best;
    }
}
