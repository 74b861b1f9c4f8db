package org.milepost.internal.route.snap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.AbstractNode;
import org.locationtech.jts.index.strtree.Boundable;
import org.locationtech.jts.index.strtree.ItemBoundable;
import org.locationtech.jts.index.strtree.STRtree;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.route.Roads;
import org.milepost.internal.work.Work;

/**
 * The segments of one state in an R-tree, packed by Sort-Tile-Recursive (Leutenegger, Lopez and Edgington, 1997) in
 * O(m log m). A search is depth-first branch and bound, the nearest box first (Roussopoulos, Kelley and Vincent, 1995),
 * and on road networks typically opens O(log m) boxes. Immutable.
 */
final class SegmentTree {
    static final String PURPOSE = "the index of the roads' positions";
    private static final int FANOUT = 8;

    /** A segment's box, its entry, and its share of the inner nodes. */
    private static final long ENTRY_BYTES = 112;

    /** The lists that packing sorts and slices. */
    private static final long PACKING_BYTES = 32;

    private final Frame frame;
    private final AbstractNode root;
    private final double floor;
    private final long bytes;

    /** The memory stays reserved in {@code work}, scratch space included. */
    SegmentTree(Roads roads, Placement placement, Work work) {
        work.phase("indexing the roads' positions", 0);
        work.reserve((long) Long.BYTES * roads.graph().edgeCount(), PURPOSE);
        long[] pairs = new long[roads.graph().edgeCount()];
        int count = listPairs(roads, pairs, work);
        work.reserve(count * (Segment.bytes(placement) + ENTRY_BYTES + PACKING_BYTES), PURPOSE);
        List<Segment> segments = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            work.tick(i);
            Segment segment = Segment.between(roads, placement, IntPairs.major(pairs[i]), IntPairs.minor(pairs[i]));
            if (segment != null) {
                segments.add(segment);
            }
        }
        frame = Frame.around(segments);
        floor = segments.stream().mapToDouble(frame::floor).min().orElse(0);
        bytes = segments.size() * (Segment.bytes(placement) + ENTRY_BYTES);
        root = pack(segments, frame, work);
    }

    /** Puts each pair of nodes that a road joins into the array once, and returns their number. */
    private static int listPairs(Roads roads, long[] pairs, Work work) {
        KeyedGraph graph = roads.graph();
        int listed = 0;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            work.tick(edge);
            if (Segment.isRoad(roads, edge)) {
                int source = graph.source(edge);
                int target = roads.nodeOf(graph.target(edge));
                pairs[listed++] = pair(source, target);
            }
        }
        Arrays.sort(pairs, 0, listed);
        int distinct = 0;
        for (int i = 0; i < listed; i++) {
            if (distinct == 0 || pairs[i] != pairs[distinct - 1]) {
                pairs[distinct++] = pairs[i];
            }
        }
        return distinct;
    }

    /** The same in either order. */
    static long pair(int one, int other) {
        return IntPairs.of(Math.min(one, other), Math.max(one, other));
    }

    private static AbstractNode pack(List<Segment> segments, Frame frame, Work work) {
        STRtree tree = new STRtree(FANOUT);
        for (int i = 0; i < segments.size(); i++) {
            work.tick(i);
            tree.insert(frame.box(segments.get(i)), segments.get(i));
        }
        AbstractNode root = tree.getRoot();
        // JTS works bounds out on first use, which must not be left to concurrent queries.
        root.getBounds();
        work.checkpoint();
        return root;
    }

    long sizeInBytes() {
        return bytes;
    }

    /** Offers every segment that could win. */
    void search(Nearest nearest) {
        new Descent(nearest).open(root);
    }

    private final class Descent {
        private final Nearest nearest;
        private final double x;
        private final double y;

        /** What the projection hides of the way to any segment. Without it, a far point would prune next to nothing. */
        private final double gapBelow;

        /** For each level, the lower bounds of the open node's children; NaN for those that are done. */
        private final double[] bounds = new double[(root.getLevel() + 1) * FANOUT];

        Descent(Nearest nearest) {
            this.nearest = nearest;
            x = frame.across().dot(nearest.point);
            y = frame.along().dot(nearest.point);
            double below = Math.max(0, floor - frame.up().dot(nearest.point));
            gapBelow = below * below;
        }

        void open(AbstractNode node) {
            List<?> children = node.getChildBoundables();
            int first = node.getLevel() * FANOUT;
            int end = first + children.size();
            for (int i = first; i < end; i++) {
                Envelope box = (Envelope) ((Boundable) children.get(i - first)).getBounds();
                bounds[i] =
                        gapBelow + Nearest.gapToBox(x, y, box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY());
            }
            for (int next = takeNearest(first, end); next >= 0; next = takeNearest(first, end)) {
                Object child = children.get(next - first);
                if (child instanceof ItemBoundable entry) {
                    nearest.offer((Segment) entry.getItem());
                } else {
                    open((AbstractNode) child);
                }
            }
        }

        /** -1 if none is within reach. */
        private int takeNearest(int first, int end) {
            int found = -1;
            double least = nearest.reach();
            for (int i = first; i < end; i++) {
                if (bounds[i] <= least) {
                    least = bounds[i];
                    found = i;
                }
            }
            if (found >= 0) {
                bounds[found] = Double.NaN;
            }
            return found;
        }
    }
}
