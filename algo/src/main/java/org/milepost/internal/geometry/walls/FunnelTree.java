package org.milepost.internal.geometry.walls;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.milepost.internal.geometry.Mesh;
import org.milepost.internal.graph.Ancestors;
import org.milepost.internal.work.Work;

/**
 * The shortest-path tree of a floor without holes (Guibas, Hershberger, Leven, Sharir and Tarjan, 1987).
 *
 * <p>The walks to the two ends of a diagonal or segment part at an <em>apex</em> and enclose a <em>funnel</em>, on
 * whose rim lies the last corner of any walk through it. The tree grows through a triangulation, from each diagonal's
 * funnel to the corner behind it.
 *
 * <p>A rim is a path of the tree, so {@link Ancestors} searches it by halves. The tree takes O(n log n) time, and a
 * segment on the floor O(log n), after the O(log² n) of the ray that shows it to be on the floor.
 */
final class FunnelTree extends PathTree {
    private final IndexedWalls walls;
    private final Mesh mesh;
    private final RayShooter shooter;
    private final Ancestors ancestors;
    private final Work work;

    /** For each triangle, the side that walks enter by and the apex of its funnel. The start's triangle has no such side. */
    private final int[] entry;

    private final int[] apex;

    FunnelTree(IndexedWalls walls, Coordinate start, Work work) {
        super(walls.floor, start);
        this.walls = walls;
        this.work = work;
        mesh = walls.mesh;
        shooter = new RayShooter(walls, work);
        ancestors = new Ancestors(parent, IntList.of(root));
        entry = new int[mesh.sideCount() / 3];
        apex = new int[entry.length];
        grow(walls.triangleAt(start));
    }

    private void grow(int first) {
        entry[first] = Mesh.NO_SIDE;
        IntArrayList open = new IntArrayList();
        for (int side = 3 * first; side < 3 * first + 3; side++) {
            attach(mesh.from(side), root);
            ancestors.add(mesh.from(side));
            open.add(side);
        }
        while (!open.isEmpty()) {
            work.checkpoint();
            int side = mesh.twin(open.popInt());
            if (side != Mesh.NO_SIDE) {
                entry[side / 3] = side;
                apex[side / 3] = ancestors.common(mesh.from(side), mesh.to(side));
                int corner = mesh.opposite(side);
                attach(corner, lastCorner(side / 3, points[corner]));
                ancestors.add(corner);
                open.add(Mesh.next(side));
                open.add(Mesh.previous(side));
            }
        }
    }

    /** The node from which the shortest walk goes straight to a point of the triangle. */
    private int lastCorner(int triangle, Coordinate point) {
        int side = entry[triangle];
        if (side == Mesh.NO_SIDE) {
            return root;
        }
        int left = climb(
                mesh.from(side), apex[triangle], node -> floor.side(points[parent[node]], points[node], point) <= 0);
        return left != apex[triangle]
                ? left
                : climb(mesh.to(side), left, node -> floor.side(points[parent[node]], points[node], point) >= 0);
    }

    private int climb(int from, int top, IntPredicate isPassed) {
        return ancestors.lowest(from, node -> ancestors.depth(node) <= ancestors.depth(top) || !isPassed.test(node));
    }

    @Override
    Leg toSegment(Coordinate a, Coordinate b) {
        List<LineSegment> parts = staysOnFloor(a, b) ? List.of(new LineSegment(a, b)) : walls.clip(a, b);
        return parts.stream()
                .map(this::throughFunnel)
                .min(Comparator.comparingDouble(Leg::total))
                .orElseThrow();
    }

    private boolean staysOnFloor(Coordinate a, Coordinate b) {
        Ray ray = new Ray(floor, a, b);
        return a.distance(b) <= floor.tolerance || ray.advance(b, shooter.end(ray, a)) >= -floor.tolerance;
    }

    /** One window parts the start from all that the target sees: that at the last corner of the walk to the target. */
    @Override
    Leg toSee(Coordinate target) {
        work.checkpoint();
        // A target on a funnel's apex is its own last corner, which gives no direction.
        int last = ancestors.lowest(
                lastCorner(walls.triangleAt(target), target), node -> points[node].distance(target) > floor.tolerance);
        if (last == root) {
            return new Leg(root, points[root], 0);
        }
        Coordinate corner = points[last];
        return throughFunnel(new LineSegment(corner, shooter.end(new Ray(floor, target, corner), corner)));
    }

    /** The distance along the segment is convex, and falls for as long as the rim's edges point against the segment. */
    private Leg throughFunnel(LineSegment segment) {
        work.checkpoint();
        int nearFirst = lastCorner(walls.triangleAt(segment.p0), segment.p0);
        int nearSecond = lastCorner(walls.triangleAt(segment.p1), segment.p1);
        if (segment.getLength() <= floor.tolerance) {
            return leg(nearFirst, segment);
        }
        int top = ancestors.common(nearFirst, nearSecond);
        int corner = climb(nearFirst, top, node -> slope(node, segment) <= 0);
        return leg(corner != top ? corner : climb(nearSecond, top, node -> slope(node, segment) >= 0), segment);
    }

    private double slope(int node, LineSegment segment) {
        return floor.dot(points[parent[node]], points[node], segment.p0, segment.p1);
    }
}
