package org.milepost.internal.geometry.walls;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;
import org.milepost.MilepostException;
import org.milepost.internal.geometry.Mesh;
import org.milepost.internal.geometry.Predicates;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.work.Work;

/**
 * The shortest-path tree of a floor without holes (Guibas, Hershberger, Leven, Sharir and Tarjan, 1987).
 *
 * <p>The walks to the two ends of a diagonal or segment part at an <em>apex</em> and enclose a <em>funnel</em>, on
 * whose rim lies the last corner of any walk through it. The tree grows through a triangulation, from each diagonal's
 * funnel to the corner behind it.
 *
 * <p>Rims are walked rather than searched by halves. So, once JTS has triangulated by ear clipping, the tree takes
 * O(n²) time at worst and a segment O(n), where the sources have O(n) and O(log n). O(n) space.
 */
final class FunnelTree extends PathTree {
    private final Mesh mesh;

    private final Work work;
    private final STRtree triangles = new STRtree();
    private final int[] depth;

    /** For each triangle, the side that walks enter by and the apex of its funnel. The start's triangle has no such side. */
    private final int[] entry;

    private final int[] apex;

    FunnelTree(Floor floor, Coordinate start, Work work) {
        super(floor, start);
        this.work = work;

        mesh = triangulate(floor, work);
        depth = new int[points.length];
        entry = new int[mesh.sideCount() / 3];
        apex = new int[entry.length];
        for (int side = 0; side < mesh.sideCount(); side += 3) {
            Envelope box = new Envelope(points[mesh.from(side)], points[mesh.to(side)]);
            box.expandToInclude(points[mesh.opposite(side)]);
            box.expandBy(2 * floor.tolerance);
            triangles.insert(box, side / 3);
        }
        grow(locate(start));
    }

    private static Mesh triangulate(Floor floor, Work work) {
        Map<Coordinate, Integer> numbers = new HashMap<>();
        IntStream.range(0, floor.corners.length).forEach(corner -> numbers.put(floor.corners[corner], corner));
        // JTS's triangles run clockwise.
        Mesh mesh = new Mesh(
                new PolygonTriangulator(floor.polygon)
                        .getTriangles().stream()
                                .flatMap(triangle -> Stream.of(2, 1, 0).map(triangle::getCoordinate))
                                .mapToInt(corner -> Objects.requireNonNull(numbers.get(corner)))
                                .toArray(),
                work);
        long[] walls = IntStream.range(0, floor.corners.length)
                .mapToLong(wall -> IntPairs.of(wall, floor.next[wall]))
                .toArray();
        if (!mesh.tiles(walls, floor.corners)) {
            throw new MilepostException(
                    "The polygon is too thin to be triangulated. Round its coordinates, or remove corners that nearly touch a wall.");
        }
        return mesh;
    }

    private void grow(int first) {
        entry[first] = Mesh.NO_SIDE;
        IntArrayList open = new IntArrayList();
        for (int side = 3 * first; side < 3 * first + 3; side++) {
            attach(mesh.from(side), root);
            depth[mesh.from(side)] = 1;
            open.add(side);
        }
        while (!open.isEmpty()) {
            work.checkpoint();
            int side = mesh.twin(open.popInt());
            if (side != Mesh.NO_SIDE) {
                entry[side / 3] = side;
                apex[side / 3] = commonAncestor(mesh.from(side), mesh.to(side));
                int corner = mesh.opposite(side);
                attach(corner, lastCorner(side / 3, points[corner]));
                depth[corner] = depth[parent[corner]] + 1;
                open.add(Mesh.next(side));
                open.add(Mesh.previous(side));
            }
        }
    }

    private int commonAncestor(int first, int second) {
        int a = first;
        int b = second;
        while (a != b) {
            if (depth[a] > depth[b]) {
                a = parent[a];
            } else {
                b = parent[b];
            }
        }
        return a;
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
        int node = from;
        while (node != top && isPassed.test(node)) {
            node = parent[node];
        }
        return node;
    }

    /** The triangle that holds the point, or else the nearest. */
    private int locate(Coordinate point) {
        List<?> candidates = triangles.query(new Envelope(point));
        return candidates.stream()
                .map(Integer.class::cast)
                .min(Comparator.comparingDouble(triangle -> distance(triangle, point)))
                .orElseThrow();
    }

    private double distance(int triangle, Coordinate point) {
        double nearest = Double.POSITIVE_INFINITY;
        boolean inside = true;
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            inside &= Predicates.turn(points[mesh.from(side)], points[mesh.to(side)], point) >= 0;
            nearest = Math.min(nearest, Distance.pointToSegment(point, points[mesh.from(side)], points[mesh.to(side)]));
        }
        return inside ? -1 : nearest;
    }

    @Override
    Leg nearest(List<LineSegment> segments) {
        return segments.stream()
                .map(this::throughFunnel)
                .min(Comparator.comparingDouble(Leg::total))
                .orElseThrow();
    }

    /** The distance along the segment is convex, and falls for as long as the rim's edges point against the segment. */
    private Leg throughFunnel(LineSegment segment) {
        work.checkpoint();
        int nearFirst = lastCorner(locate(segment.p0), segment.p0);
        int nearSecond = lastCorner(locate(segment.p1), segment.p1);
        if (segment.getLength() <= floor.tolerance) {
            return leg(nearFirst, segment);
        }
        int top = commonAncestor(nearFirst, nearSecond);
        int corner = climb(nearFirst, top, node -> slope(node, segment) <= 0);
        return leg(corner != top ? corner : climb(nearSecond, top, node -> slope(node, segment) >= 0), segment);
    }

    private double slope(int node, LineSegment segment) {
        Coordinate from = points[parent[node]];
        return (points[node].x - from.x) * (segment.p1.x - segment.p0.x)
                + (points[node].y - from.y) * (segment.p1.y - segment.p0.y);
    }
}
