package org.milepost.internal.analysis.spanner;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.milepost.internal.geometry.Earth;
import org.milepost.internal.geometry.Places;
import org.milepost.internal.work.Work;

/** A node of a split tree, which halves the longest side of each box. It is also a ball around its most central place. */
final class Cell {
    static final int BYTES_PER_PLACE = 360;

    final int centre;
    final double radius;
    private final double[] low = new double[Places.AXES];
    private final double[] high = new double[Places.AXES];
    private List<Cell> halves = List.of();

    private Cell(Places places, int[] members) {
        for (int axis = 0; axis < Places.AXES; axis++) {
            low[axis] = Double.POSITIVE_INFINITY;
            high[axis] = Double.NEGATIVE_INFINITY;
            for (int member : members) {
                low[axis] = Math.min(low[axis], places.coordinate(member, axis));
                high[axis] = Math.max(high[axis], places.coordinate(member, axis));
            }
        }
        centre = Arrays.stream(members)
                .reduce((a, b) -> offCentre(places, b) < offCentre(places, a) ? b : a)
                .orElseThrow();
        radius = Arrays.stream(members)
                .mapToDouble(member -> places.chord(centre, member))
                .max()
                .orElseThrow();
    }

    /** Builds the tree of one or more different places, and returns the cells that have halves. */
    static List<Cell> tree(Places places, int[] sites, Work work) {
        List<Cell> divided = new ArrayList<>();
        Deque<Map.Entry<Cell, int[]>> open = new ArrayDeque<>(List.of(Map.entry(new Cell(places, sites), sites)));
        while (!open.isEmpty()) {
            work.checkpoint();
            Cell cell = open.element().getKey();
            int[] members = open.pop().getValue();
            if (members.length > 1) {
                List<Map.Entry<Cell, int[]>> parts = Stream.of(true, false)
                        .map(lower -> cell.half(places, members, lower))
                        .map(half -> Map.entry(new Cell(places, half), half))
                        .toList();
                cell.halves = List.of(parts.get(0).getKey(), parts.get(1).getKey());
                parts.forEach(open::push);
                divided.add(cell);
            }
        }
        return divided;
    }

    private int[] half(Places places, int[] members, boolean lower) {
        int axis = IntStream.range(0, Places.AXES).reduce(0, (a, b) -> high[b] - low[b] > high[a] - low[a] ? b : a);
        double middle = Math.min(middle(axis), Math.nextDown(high[axis]));
        return Arrays.stream(members)
                .filter(member -> (places.coordinate(member, axis) <= middle) == lower)
                .toArray();
    }

    private double middle(int axis) {
        return (low[axis] + high[axis]) / 2;
    }

    private double offCentre(Places places, int place) {
        return Earth.norm(
                places.coordinate(place, 0) - middle(0),
                places.coordinate(place, 1) - middle(1),
                places.coordinate(place, 2) - middle(2));
    }

    boolean isSingle() {
        return halves.isEmpty();
    }

    List<Cell> halves() {
        return halves;
    }

    /** No pair of places from the two cells has a shorter chord, even after rounding. For single places it is their chord. */
    double gap(Cell other) {
        return Earth.norm(gap(other, 0), gap(other, 1), gap(other, 2));
    }

    private double gap(Cell other, int axis) {
        return Math.max(0, Math.max(low[axis] - other.high[axis], other.low[axis] - high[axis]));
    }
}
