package org.milepost.internal.geometry.walls;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.milepost.internal.work.Work;

/**
 * Finds the edges above and below a point (Mulmuley, 1990; Seidel, 1991). The edges may share ends, but not cross.
 *
 * <p>A vertical line from each end to the next edges cuts the plane into trapezoids. The edges are added in random
 * order, and each trapezoid that one splits becomes a test that leads to its parts. In expectation, for any edges, that
 * takes O(n log n) time and O(n) space, and a point takes O(log n) tests.
 */
final class TrapezoidMap {
    static final int NONE = -1;

    /** A node is four numbers. A trapezoid has two edges and two ends. An end is twice its edge, plus 1 on the right. */
    private static final int TOP = 0, BOTTOM = 1, LEFT = 2, RIGHT = 3, FIELDS = 4;

    /** A test has its kind in place of the top, an end or edge to compare with, and two nodes to go on to. */
    private static final int KIND = 0, KEY = 1, LOW = 2, HIGH = 3;

    private static final int END_TEST = -2;
    private static final int EDGE_TEST = -3;

    private final Edge[] edges;
    private final Floor floor;
    private final IntArrayList nodes = new IntArrayList();

    /** The edges above and below, which are {@link #NONE} where it is unbounded. */
    record Gap(int top, int bottom) {}

    /** A bounded trapezoid, with the end that closes it on the right. */
    record Trapezoid(int top, int bottom, int rightEdge, Coordinate right) {}

    TrapezoidMap(Edge[] edges, Floor floor, Work work) {
        this.edges = edges;
        this.floor = floor;
        add(NONE, NONE, NONE, NONE);
        for (int edge : IntArrays.shuffle(IntStream.range(0, edges.length).toArray(), new Random(1))) {
            work.checkpoint();
            insert(edge);
        }
        nodes.trim();
    }

    /** A point on an edge counts as above it. */
    Gap locate(Coordinate point) {
        int trapezoid = descend(
                end -> floor.isNotBefore(point, point(end)),
                edge -> floor.turn(edges[edge].left(), edges[edge].right(), point) >= 0);
        return new Gap(get(trapezoid, TOP), get(trapezoid, BOTTOM));
    }

    List<Trapezoid> trapezoids() {
        List<Trapezoid> bounded = new ArrayList<>();
        for (int node = 0; node < nodes.size(); node += FIELDS) {
            if (get(node, TOP) >= 0 && get(node, BOTTOM) >= 0) {
                int end = get(node, RIGHT);
                bounded.add(new Trapezoid(get(node, TOP), get(node, BOTTOM), end / 2, point(end)));
            }
        }
        return bounded;
    }

    private int descend(IntPredicate isRightOfEnd, IntPredicate isAboveEdge) {
        int node = 0;
        while (get(node, KIND) < NONE) {
            IntPredicate test = get(node, KIND) == END_TEST ? isRightOfEnd : isAboveEdge;
            node = get(node, test.test(get(node, KEY)) ? HIGH : LOW);
        }
        return node;
    }

    /** An edge crosses O(1) trapezoids in expectation, so each is searched for, which spares links between them. */
    private void insert(int edge) {
        int first = 2 * edge;
        int last = first + 1;
        int upper = NONE;
        int lower = NONE;
        for (int at = first; at != last; ) {
            Coordinate reached = point(at);
            int split =
                    descend(end -> reached.compareTo(point(end)) >= 0, other -> edges[edge].order(edges[other]) > 0);
            int top = get(split, TOP);
            int bottom = get(split, BOTTOM);
            int left = get(split, LEFT);
            int right = get(split, RIGHT);
            int overhang = right == NONE ? 1 : point(right).compareTo(point(last));
            int until = overhang >= 0 ? last : right;
            if (upper == NONE || get(upper, TOP) != top) {
                upper = add(top, edge, at, until);
            }
            if (lower == NONE || get(lower, BOTTOM) != bottom) {
                lower = add(edge, bottom, at, until);
            }
            nodes.set(upper + RIGHT, until);
            nodes.set(lower + RIGHT, until);
            int test = add(EDGE_TEST, edge, lower, upper);
            if (overhang > 0) {
                test = add(END_TEST, last, test, add(top, bottom, last, right));
            }
            if (at == first && (left == NONE || !point(left).equals2D(reached))) {
                test = add(END_TEST, first, add(top, bottom, left, first), test);
            }
            for (int field = 0; field < FIELDS; field++) {
                nodes.set(split + field, get(test, field));
            }
            nodes.size(test);
            at = until;
        }
    }

    private Coordinate point(int end) {
        return end % 2 == 0 ? edges[end / 2].left() : edges[end / 2].right();
    }

    private int get(int node, int field) {
        return nodes.getInt(node + field);
    }

    private int add(int... fields) {
        nodes.addElements(nodes.size(), fields);
        return nodes.size() - FIELDS;
    }
}
