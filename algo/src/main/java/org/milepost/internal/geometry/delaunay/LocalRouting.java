package org.milepost.internal.geometry.delaunay;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Triangle;
import org.milepost.internal.geometry.Mesh;
import org.milepost.internal.geometry.Places;
import org.milepost.internal.geometry.Predicates;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.work.Work;

/**
 * Routes on a Delaunay triangulation, knowing only the two ends and the current node's triangles (Bonichon, Bose, De
 * Carufel, Perković and van Renssen, 2015).
 *
 * <p>Picture the target to the right of the source. Of the current node's triangles, take the last that the line
 * between them crosses. A chord runs from its circumcircle's leftmost point to where the line leaves the circle. Go
 * clockwise to the next corner if the node is above that chord, and otherwise anticlockwise.
 *
 * <p>In the plane the route is within 5.9 times the straight distance. A hop costs O(degree), after O(n) time and space
 * to index the triangles. The route need not be shortest: with the whole graph at hand, search it instead.
 *
 * <p>A node exactly on the line counts as above it, and steps along the line where an edge does. Every hop moves on in
 * the strip of triangles that the line crosses, which exact tests decide, so rounding cannot make the route circle.
 */
public final class LocalRouting {
    private final Delaunay triangulation;
    private final Mesh mesh;
    private final Coordinate[] points;
    private final Buckets sidesFacing;

    /** The places visited, and the length as a multiple of the straight distance; 1 if that is zero. */
    public record Trip(IntList places, double length, double ratio) {}

    public LocalRouting(Delaunay triangulation) {
        this.triangulation = triangulation;
        mesh = triangulation.mesh;
        points = triangulation.points;
        sidesFacing = Buckets.of(points.length, mesh.sideCount(), mesh::opposite);
    }

    public Trip route(int source, int target, Work work) {
        int from = triangulation.originals[source];
        int to = triangulation.originals[target];
        IntArrayList visited = IntArrayList.of(source);
        if (source != target && source != from) {
            visited.add(from);
        }
        for (int at = from; at != to; ) {
            work.tick(visited.size());
            at = step(at, from, to);
            visited.add(at);
        }
        if (visited.topInt() != target) {
            visited.add(target);
        }
        Places places = triangulation.places;
        double length = IntStream.range(1, visited.size())
                .mapToDouble(i ->
                        places.link(visited.getInt(i - 1), visited.getInt(i)).length())
                .sum();
        double straight = places.link(source, target).length();
        return new Trip(visited, length, straight == 0 ? 1 : length / straight);
    }

    private int step(int at, int source, int target) {
        Coordinate s = points[source];
        Coordinate t = points[target];
        boolean onLine = Predicates.turn(s, t, points[at]) == 0;
        OptionalInt straightOn = triangulation
                .neighbors(at)
                .filter(next -> next == target
                        || (onLine
                                && Predicates.turn(s, t, points[next]) == 0
                                && points[next].compareTo(points[at]) == t.compareTo(s)))
                .findFirst();
        if (straightOn.isPresent()) {
            return straightOn.getAsInt();
        }
        int exit = sidesFacing.stream(at)
                .filter(side -> Predicates.turn(s, t, points[mesh.from(side)]) < 0
                        && Predicates.turn(s, t, points[mesh.to(side)]) >= 0
                        && turn(side, source) > 0
                        && turn(side, target) < 0)
                .reduce((first, second) -> liesBeyond(second, first) ? second : first)
                .orElseThrow();
        return isOnUpperArc(exit, s, t) ? mesh.to(exit) : mesh.from(exit);
    }

    private int turn(int side, int place) {
        return Predicates.turn(points[mesh.from(side)], points[mesh.to(side)], points[place]);
    }

    /** Of two edges that do not cross, at least one lies wholly to one side of the other. */
    private boolean liesBeyond(int side, int other) {
        int ends = turn(other, mesh.from(side)) + turn(other, mesh.to(side));
        return ends != 0 ? ends < 0 : turn(side, mesh.from(other)) + turn(side, mesh.to(other)) > 0;
    }

    /** Whether the corner that faces the side is above the chord from its circle's leftmost point to where the line leaves it. */
    private boolean isOnUpperArc(int side, Coordinate s, Coordinate t) {
        Coordinate corner = alongLine(points[mesh.opposite(side)], s, t);
        Coordinate centre = Triangle.circumcentre(
                corner, alongLine(points[mesh.from(side)], s, t), alongLine(points[mesh.to(side)], s, t));
        double radius = centre.distance(corner);
        double chordWidth = radius + Math.sqrt(Math.max(0, radius * radius - centre.y * centre.y));
        return chordWidth * (corner.y - centre.y) + centre.y * (corner.x - centre.x + radius) >= 0;
    }

    /** In coordinates where the source is at (0, 0) and the target at (1, 0). */
    private static Coordinate alongLine(Coordinate point, Coordinate s, Coordinate t) {
        double length = Math.hypot(t.x - s.x, t.y - s.y);
        double cos = (t.x - s.x) / length;
        double sin = (t.y - s.y) / length;
        double x = (point.x - s.x) / length;
        double y = (point.y - s.y) / length;
        return new Coordinate(x * cos + y * sin, y * cos - x * sin);
    }
}
