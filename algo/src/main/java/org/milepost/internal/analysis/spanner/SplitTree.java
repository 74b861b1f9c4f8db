package org.milepost.internal.analysis.spanner;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.milepost.internal.geometry.Places;
import org.milepost.internal.work.Work;

/**
 * The fair split tree of Callahan and Kosaraju (1995), which halves the longest side of each box. It takes O(n) space,
 * and O(n) time for each level.
 *
 * <p>Its <em>sites</em> are different places, numbered anew from leaf to leaf. So a cell is a range of sites, and sites
 * that are near in space are mostly near in memory. Cells are numbered in preorder.
 */
final class SplitTree {
    static final int BYTES_PER_PLACE = 280;

    private static final int SCRATCH_BYTES_PER_CELL = 76;

    final Places sites;
    private final int[] siteToPlace;
    private final Cell[] cells;

    /** Takes over {@code distinct}, the indexes of one or more different places. */
    SplitTree(Places places, int[] distinct, Work work) {
        siteToPlace = distinct;
        cells = new Cell[2 * distinct.length - 1];
        long scratch = (long) SCRATCH_BYTES_PER_CELL * cells.length;
        work.reserve(scratch, "the spanner");
        double[][] boxes = new double[cells.length][];
        int[] froms = new int[cells.length];
        int[] tos = new int[cells.length];
        IntArrayList open = IntArrayList.of(0, distinct.length);
        for (int cell = 0; cell < cells.length; cell++) {
            work.checkpoint();
            tos[cell] = open.popInt();
            froms[cell] = open.popInt();
            boxes[cell] = box(places, froms[cell], tos[cell]);
            if (tos[cell] - froms[cell] > 1) {
                int split = split(places, froms[cell], tos[cell], boxes[cell]);
                open.addElements(open.size(), new int[] {split, tos[cell], froms[cell], split});
            }
        }
        double[] coordinates = new double[Places.AXES * distinct.length];
        Arrays.setAll(coordinates, i -> places.coordinate(siteToPlace[i / Places.AXES], i % Places.AXES));
        sites = new Places(coordinates, places.isGeographic());
        for (int cell = 0; cell < cells.length; cell++) {
            work.checkpoint();
            cells[cell] = new Cell(cell, froms[cell], tos[cell], boxes[cell], sites);
        }
        work.release(scratch);
    }

    private double[] box(Places places, int from, int to) {
        double[] box = new double[2 * Places.AXES];
        Arrays.fill(box, 0, Places.AXES, Double.POSITIVE_INFINITY);
        Arrays.fill(box, Places.AXES, box.length, Double.NEGATIVE_INFINITY);
        for (int site = from; site < to; site++) {
            for (int axis = 0; axis < Places.AXES; axis++) {
                double coordinate = places.coordinate(siteToPlace[site], axis);
                box[axis] = Math.min(box[axis], coordinate);
                box[Places.AXES + axis] = Math.max(box[Places.AXES + axis], coordinate);
            }
        }
        return box;
    }

    /** Moves the lower half to the front, and returns its end. */
    private int split(Places places, int from, int to, double[] box) {
        int axis = 0;
        for (int other = 1; other < Places.AXES; other++) {
            if (box[Places.AXES + other] - box[other] > box[Places.AXES + axis] - box[axis]) {
                axis = other;
            }
        }
        double high = box[Places.AXES + axis];
        double middle = Math.max(box[axis], Math.min((box[axis] + high) / 2, Math.nextDown(high)));
        int end = from;
        for (int site = from; site < to; site++) {
            if (places.coordinate(siteToPlace[site], axis) <= middle) {
                IntArrays.swap(siteToPlace, site, end++);
            }
        }
        return end;
    }

    int place(int site) {
        return siteToPlace[site];
    }

    int cellCount() {
        return cells.length;
    }

    Cell cell(int number) {
        return cells[number];
    }

    Cell lower(Cell divided) {
        return cells[divided.number + 1];
    }

    Cell upper(Cell divided) {
        return cells[divided.number + 2 * lower(divided).size()];
    }

    /** Any two sites are parted by exactly one of these pairs. */
    void forEachPairOfHalves(BiConsumer<Cell, Cell> action) {
        for (Cell cell : cells) {
            if (!cell.isSingle()) {
                action.accept(lower(cell), upper(cell));
            }
        }
    }
}
