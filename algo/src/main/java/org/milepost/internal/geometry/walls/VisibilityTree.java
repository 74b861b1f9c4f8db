package org.milepost.internal.geometry.walls;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.search.Dijkstra;
import org.milepost.internal.work.Work;

/**
 * The shortest-path tree of a floor with holes: Dijkstra's search on the visibility graph (Lozano-Pérez and Wesley,
 * 1979), which joins the reflex corners that see each other.
 *
 * <p>An edge is tested, against every wall, only when it would shorten a walk, and is never stored. The tree takes
 * O(n³) time at worst and O(n) space, and a segment O(n²) time. Without holes, {@link FunnelTree} is faster.
 */
final class VisibilityTree extends PathTree {
    private final Walls walls;
    private final Sight sight;
    private final Work work;

    /** The nodes that the search reached, nearest first. */
    private final IntArrayList settled = new IntArrayList();

    VisibilityTree(Walls walls, Coordinate start, Work work) {
        super(walls.floor, start);
        this.walls = walls;
        sight = new Sight(floor, work);
        this.work = work;
        int[] bends = IntStream.range(0, root).filter(floor::isReflex).toArray();
        Dijkstra search = Dijkstra.withoutArcs(points.length, work);
        search.start(root, Direction.OUTGOING);
        while (search.hasNext()) {
            work.checkpoint();
            int node = search.poll(work);
            settled.add(node);
            for (int corner : bends) {
                double length = distance[node] + points[node].distance(points[corner]);
                if (length < distance[corner]
                        && mayLeave(node, points[corner])
                        && sight.isClear(points[node], points[corner])) {
                    attach(corner, node);
                    search.offer(corner, length, Dijkstra.NO_EDGE);
                }
            }
        }
    }

    /** A shortest walk leaves a corner only along a tangent, which is not clearly in front of both of its walls. */
    private boolean mayLeave(int node, Coordinate to) {
        return node == root || floor.clearSide(node, to) <= 0 || floor.clearSide(floor.previous[node], to) <= 0;
    }

    @Override
    Leg toSegment(Coordinate a, Coordinate b) {
        return nearest(walls.clip(a, b));
    }

    @Override
    Leg toSee(Coordinate target) {
        // From a rounding error away, a corner would hide what the corner itself sees.
        Coordinate eye = Arrays.stream(floor.corners)
                .filter(corner -> corner.distance(target) <= floor.tolerance)
                .findFirst()
                .orElse(target);
        return sight.isClear(eye, points[root]) ? new Leg(root, points[root], 0) : nearest(sight.windows(eye));
    }

    /** The last leg ends at the point of a segment that is nearest its corner. Of these, the shortest clear one wins. */
    private Leg nearest(List<LineSegment> segments) {
        Leg best = null;
        for (int i = 0; i < settled.size() && (best == null || distance[settled.getInt(i)] < best.total()); i++) {
            work.checkpoint();
            int node = settled.getInt(i);
            for (LineSegment segment : segments) {
                Leg leg = leg(node, segment);
                if ((best == null || leg.total() < best.total())
                        && mayLeave(node, leg.end())
                        && sight.isClear(points[node], leg.end())) {
                    best = leg;
                }
            }
        }
        return Objects.requireNonNull(best);
    }
}
