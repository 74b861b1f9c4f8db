package org.milepost.internal.route.snap;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.live.Edit;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.route.Roads;

/** Finds the segments that a state has after an edit and had not before: those of new roads and of moved nodes. */
final class Additions {
    private final Roads before;
    private final Roads after;
    private final Placement placement;
    private final LongSet pairs = new LongOpenHashSet();
    private final List<Segment> found = new ArrayList<>();

    private Additions(Roads before, KeyedGraph after, Placement placement) {
        this.before = before;
        this.after = new Roads(after, before.hasTurns(), before.uTurnCost());
        this.placement = placement;
    }

    /** Null if there are more than {@code limit}. */
    static @Nullable List<Segment> of(Roads before, Edit edit, Placement placement, int limit) {
        Additions additions = new Additions(before, edit.graph(), placement);
        if (edit.reshapes() && !additions.add(edit.touchedEdges(), limit)) {
            return null;
        }
        for (int state : edit.touchedNodes()) {
            if (additions.hasMoved(state)
                    && !(additions.add(additions.after.edgesAt(state, Direction.OUTGOING), limit)
                            && additions.add(additions.after.edgesAt(state, Direction.INCOMING), limit))) {
                return null;
            }
        }
        return additions.found;
    }

    /** A new node has not, as its edges are touched themselves. */
    private boolean hasMoved(int state) {
        KeyedGraph graph = after.graph();
        int old = before.graph().node(graph.nodes().key(state));
        return old >= 0
                && (placement.x(graph, state) != placement.x(before.graph(), old)
                        || placement.y(graph, state) != placement.y(before.graph(), old));
    }

    /** Returns whether the limit holds. */
    private boolean add(int[] edges, int limit) {
        for (int i = 0; i < edges.length && found.size() <= limit; i++) {
            if (Segment.isRoad(after, edges[i])) {
                int source = after.graph().source(edges[i]);
                int target = after.nodeOf(after.graph().target(edges[i]));
                Segment segment = Segment.between(after, placement, source, target);
                if (segment != null
                        && !segment.isOpenIn(before, placement, edge -> true)
                        && pairs.add(SegmentTree.pair(source, target))) {
                    found.add(segment);
                }
            }
        }
        return found.size() <= limit;
    }
}
