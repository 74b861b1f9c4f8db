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
 * <p>O(n) space for n corners. The source answers in O(log n) without holes. Here lines are tested against every wall,
 * with no structure for ray shooting, so a query takes O(n²) time at worst with a {@link FunnelTree}, and O(n³) with
 * holes and a {@link VisibilityTree}. It suits floor plans, and not coastlines.
 */
public final class Walks {
    public static final int MAX_CORNERS = 10_000;

    private static final int BYTES_PER_CORNER = 1000;

    private final Chart chart;
    private final Floor floor;
    private final Sight sight;
    private final Coordinate start;
    private final PathTree tree;

    /** The start, the corners passed and the end; the start alone if there is no need to move. */
    public record Walk(List<Spot> waypoints, double length) {}

    /** The first ring is the outer boundary. Rings may be open or closed, and wind either way. */
    public Walks(List<List<Spot>> rings, Spot start, boolean geographic, Work work) {
        if (rings.isEmpty()) {
            throw new MilepostException("There are no rings. Give the outer boundary, then any holes.");
        }
        long cornerCount = rings.stream().mapToLong(List::size).sum();
        if (cornerCount > MAX_CORNERS) {
            throw new TooLargeException(
                    "The rings have " + cornerCount + " points, and the limit is " + MAX_CORNERS + ".",
                    "Simplify them.");
        }
        work.reserve(BYTES_PER_CORNER * cornerCount, "the polygon");
        chart = new Chart(rings, start, geographic);
        floor = new Floor(
                rings.stream()
                        .map(ring -> ring.stream().map(chart::toPlane).toList())
                        .toList(),
                point -> chart.toSpot(point).toString());
        sight = new Sight(floor, work);
        this.start = place(start, "start");
        tree = rings.size() == 1
                ? new FunnelTree(floor, this.start, work)
                : new VisibilityTree(floor, sight, this.start, work);
    }

    /** Throws if the spot is not on the floor. {@code name} says which argument it is. */
    public void check(Spot spot, String name) {
        place(spot, name);
    }

    private Coordinate place(Spot spot, String name) {
        Coordinate placed = floor.onFloor(chart.toPlane(spot));
        if (placed == null) {
            throw new MilepostException(
                    name + " is at " + spot + ", outside the polygon or in a hole. Move it inside, or onto a wall.");
        }
        return placed;
    }

    /** To the nearest point of the segment that is on the floor. */
    public Walk toSegment(Spot a, Spot b) {
        return walk(tree.nearest(floor.clip(place(a, "The segment's start"), place(b, "The segment's end"))));
    }

    /** To the nearest point from which the target can be seen. */
    public Walk toSee(Spot target) {
        Coordinate eye = place(target, "The target");
        return walk(
                sight.isClear(eye, start) ? new PathTree.Leg(tree.root, start, 0) : tree.nearest(sight.windows(eye)));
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
