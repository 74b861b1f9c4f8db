package org.milepost.internal.geometry.walls;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.milepost.internal.work.Work;

/**
 * Finds a point where a ring meets itself (Shamos and Hoey, 1976). A line sweeps from left to right and keeps the edges
 * that it cuts in order. The first two to meet are neighbours in that order beforehand.
 *
 * <p>O(n log n) time. JTS compares edges whose boxes overlap, which is quadratic on stars and spirals.
 */
final class SelfContact {
    private final Edge[] edges;
    private final TreeSet<Integer> cut;
    private @Nullable Coordinate contact;

    private SelfContact(Edge[] edges) {
        this.edges = edges;
        cut = new TreeSet<>((a, b) -> {
            int order = a.equals(b) ? 0 : edges[a].order(edges[b]);
            return order != 0 ? order : a.compareTo(b);
        });
    }

    /** Null if the ring is simple. Its last point must repeat the first. */
    static @Nullable Coordinate of(Coordinate[] ring, Work work) {
        int size = ring.length - 1;
        Edge[] edges = new Edge[size];
        Arrays.setAll(edges, i -> Edge.between(ring[i], ring[i + 1]));
        Integer[] order = new Integer[size];
        Arrays.setAll(order, i -> i);
        Arrays.sort(order, Comparator.comparing(corner -> ring[corner]));
        SelfContact sweep = new SelfContact(edges);
        for (int i = 0; i < size && sweep.contact == null; i++) {
            work.tick(i);
            int corner = order[i];
            Coordinate point = ring[corner];
            int before = (corner + size - 1) % size;
            boolean turnsBack = edges[before].side(ring[corner + 1]) == 0
                    && point.compareTo(ring[before]) == point.compareTo(ring[corner + 1]);
            if (turnsBack || (i + 1 < size && point.equals2D(ring[order[i + 1]]))) {
                return point;
            }
            sweep.pass(point, before, corner);
        }
        return sweep.contact;
    }

    private void pass(Coordinate point, int... edgesAtPoint) {
        for (int edge : edgesAtPoint) {
            if (edges[edge].right().equals2D(point)) {
                cut.remove(edge);
                compare(cut.lower(edge), cut.higher(edge));
            }
        }
        for (int edge : edgesAtPoint) {
            if (edges[edge].left().equals2D(point)) {
                cut.add(edge);
                compare(cut.lower(edge), edge);
                compare(edge, cut.higher(edge));
            }
        }
    }

    private void compare(@Nullable Integer first, @Nullable Integer second) {
        if (first == null || second == null) {
            return;
        }
        int apart = Math.abs(first - second);
        Edge a = edges[first];
        Edge b = edges[second];
        if (apart != 1 && apart != edges.length - 1 && a.meets(b)) {
            contact = Objects.requireNonNullElse(
                    new LineSegment(a.left(), a.right()).intersection(new LineSegment(b.left(), b.right())), a.left());
        }
    }
}
