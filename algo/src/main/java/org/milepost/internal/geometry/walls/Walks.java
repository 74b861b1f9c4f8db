package org.milepost.internal.geometry.walls;

import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.milepost.MilepostException;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * The shortest walks from one start to a segment, or to wherever a target can be seen (Arkin, Efrat, Knauer, Mitchell,
 * Polishchuk, Rote, Schlipf and Talvitie, 2015). An instance serves one thread.
 *
 * <p>A walk bends only at corners, so one tree of shortest paths from the start, built in the constructor, serves all
 * targets. What a target sees ends in <em>windows</em>, the sight lines past corners, so seeing it means reaching the
 * nearest window.
 *
 * <p>Without holes, a {@link FunnelTree} takes O(n log n) time and space for n corners, and a query O(log² n) beside its
 * waypoints. A segment that leaves the floor takes that for each wall on its line. With holes, a {@link VisibilityTree}
 * takes O(n) space, and O(n³) time at worst for the tree or a query, which suits floor plans and not coastlines.
 */
public final class Walks {
    public static final int MAX_CORNERS = 1_000_000;
    public static final int MAX_CORNERS_WITH_HOLES = 10_000;

    private static final int BYTES_PER_CORNER = 2000;
    private static final int BYTES_PER_CORNER_WITH_HOLES = 1000;

    private final Chart chart;
    private final Walls walls;
    private final PathTree tree;

    /** The start, the corners passed and the end; the start alone if there is no need to move. */
    public record Walk(List<Spot> waypoints, double length) {}

    /** The first ring is the outer boundary. Rings may be open or closed, and wind either way. */
    public Walks(List<List<Spot>> rings, Spot start, boolean geographic, Work work) {
        if (rings.isEmpty()) {
            throw new MilepostException("There are no rings. Give the outer boundary, then any holes.");
        }
        long cornerCount = rings.stream().mapToLong(List::size).sum();
        boolean holes = rings.size() > 1;
        int limit = holes ? MAX_CORNERS_WITH_HOLES : MAX_CORNERS;
        if (cornerCount > limit) {
            throw new TooLargeException(
                    "The rings have " + cornerCount + " points, and the limit is " + limit
                            + (holes ? " with holes." : "."),
                    "Simplify them.");
        }
        work.reserve((holes ? BYTES_PER_CORNER_WITH_HOLES : BYTES_PER_CORNER) * cornerCount, "the polygon");
        chart = new Chart(rings, start, geographic);
        Floor floor = new Floor(
                rings.stream()
                        .map(ring -> ring.stream().map(chart::toPlane).toList())
                        .toList(),
                point -> chart.toSpot(point).toString(),
                work);
        walls = holes ? new ListedWalls(floor, work) : new IndexedWalls(floor, work);
        Coordinate placed = place(start, "start");
        tree = walls instanceof IndexedWalls indexed
                ? new FunnelTree(indexed, placed, work)
                : new VisibilityTree(walls, placed, work);
    }

    /** Throws if the spot is not on the floor. {@code name} says which argument it is. */
    public void check(Spot spot, String name) {
        place(spot, name);
    }

    private Coordinate place(Spot spot, String name) {
        Coordinate placed = walls.onFloor(chart.toPlane(spot));
        if (placed == null) {
            throw new MilepostException(
                    name + " is at " + spot + ", outside the polygon or in a hole. Move it inside, or onto a wall.");
        }
        return placed;
    }

    /** To the nearest point of the segment that is on the floor. */
    public Walk toSegment(Spot a, Spot b) {
        return walk(tree.toSegment(place(a, "The segment's start"), place(b, "The segment's end")));
    }

    /** To the nearest point from which the target can be seen. */
    public Walk toSee(Spot target) {
        return walk(tree.toSee(place(target, "The target")));
    }

    /** The geometric tests so far. */
    long tests() {
        return walls.floor.tests();
    }

    private Walk walk(PathTree.Leg leg) {
        List<Spot> waypoints = tree.waypoints(leg).stream().map(chart::toSpot).toList();
        return new Walk(
                waypoints,
                IntStream.range(1, waypoints.size())
                        .mapToDouble(i -> chart.distance(waypoints.get(i - 1), waypoints.get(i)))
                        .sum());
    }
}
