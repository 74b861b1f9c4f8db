package org.milepost.internal.geometry.walls;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** The shortest walks from a start to the corners. Its nodes are the corners, and after them the start. */
abstract sealed class PathTree permits FunnelTree, VisibilityTree {
    final Floor floor;
    final Coordinate[] points;
    final int root;
    final int[] parent;
    final double[] distance;

    /** The walk to a node, and from there straight to {@code end}. */
    record Leg(int node, Coordinate end, double total) {}

    PathTree(Floor floor, Coordinate start) {
        this.floor = floor;
        root = floor.corners.length;
        points = Arrays.copyOf(floor.corners, root + 1);
        points[root] = start;
        parent = new int[root + 1];
        distance = new double[root + 1];
        Arrays.fill(parent, -1);
        Arrays.fill(distance, 0, root, Double.POSITIVE_INFINITY);
    }

    /** The shortest walk to the parts of a segment that are on the floor, as both ends must be. */
    abstract Leg toSegment(Coordinate a, Coordinate b);

    /** The shortest walk to a point that sees the target. */
    abstract Leg toSee(Coordinate target);

    final void attach(int node, int to) {
        parent[node] = to;
        distance[node] = distance[to] + points[to].distance(points[node]);
    }

    final Leg leg(int node, LineSegment segment) {
        Coordinate end = segment.closestPoint(points[node]);
        return new Leg(node, end, distance[node] + points[node].distance(end));
    }

    /** From the start to the end, without steps shorter than the tolerance. */
    final List<Coordinate> waypoints(Leg leg) {
        Deque<Coordinate> waypoints = new ArrayDeque<>(List.of(leg.end));
        for (int node = leg.node; ; node = parent[node]) {
            if (waypoints.element().distance(points[node]) <= floor.tolerance) {
                waypoints.pop();
            }
            waypoints.push(points[node]);
            if (node == root) {
                return List.copyOf(waypoints);
            }
        }
    }
}
