package org.milepost.internal.oracle.labels;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.oracle.hierarchy.ShortcutPath;
import org.milepost.internal.oracle.hierarchy.ShortcutWeights;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.oracle.order.Shortcuts;

/**
 * A node's label, made from the wide labels round it (Farhan, Koehler, Wang, Wang, Laupichler and Sanders, 2025). It climbs
 * the shortcuts of its twig or cell as an upward search does, and merges the labels at the <em>border</em> that it reaches.
 * With c shortcuts on the way and b border nodes that takes O(c + bh) time. It is reused, since in a large heap fresh arrays cost
 * more than the query does.
 */
final class Ascent {
    static final int BYTES_PER_DEPTH = 28;

    /** With more border nodes than this, finding those that a nearer one already covers is quicker than merging all. */
    private static final int FEW_BORDERS = 8;

    private final LabelSide side;
    private final LabelIndex index;
    private final EliminationTree tree;
    private final Shortcuts shortcuts;
    private final ShortcutWeights weights;
    private final LabelTable.Writer label;
    private int start;
    private int startDepth;

    /** The start's first shortcut, read early for the sake of the cache. */
    private int firstHead;

    private double firstCost;

    /** By depth, over shortcuts that start below the border. */
    private final double[] climbed;

    /** By depth, for the ancestors that have been reached. */
    private final int[] positions;

    /** The depths of the border nodes, deepest first. */
    private final IntArrayList borders = new IntArrayList();

    /** The least depth below the border. */
    private int cellDepth;

    Ascent(LabelSide side, LabelIndex index) {
        this.side = side;
        this.index = index;
        tree = side.hierarchy.tree();
        shortcuts = side.hierarchy.shortcuts();
        weights = side.hierarchy.weights(side.direction);
        climbed = new double[tree.height()];
        positions = new int[tree.height()];
        label = side.table.newWriter(tree.height());
    }

    /** Follow with {@link #climb}. Starting at both ends first lets their cache misses overlap. */
    Ascent startAt(int node) {
        start = tree.position(node);
        startDepth = tree.depth(start);
        int first = tree.firstArc(start);
        boolean hasArcs = first < tree.endArc(start);
        firstHead = hasArcs ? shortcuts.headDepth(first) : startDepth;
        firstCost = hasArcs ? weights.cost(first) : 0;
        climbed[startDepth] = 0;
        borders.clear();
        cellDepth = startDepth + 1;
        return this;
    }

    /** To the border, or else all the way to the root. */
    Ascent climb(boolean stopsAtBorder) {
        Arrays.fill(climbed, 0, startDepth, Double.POSITIVE_INFINITY);
        if (!stopsAtBorder || !index.isWide(start)) {
            climbed[firstHead] = firstCost;
        }
        for (int depth = startDepth, at = start, top = startDepth; depth >= top; depth--) {
            if (climbed[depth] < Double.POSITIVE_INFINITY) {
                positions[depth] = at;
                if (stopsAtBorder && index.isWide(at)) {
                    borders.add(depth);
                } else {
                    cellDepth = depth;
                    top = Math.min(top, relax(at, climbed[depth]));
                }
            }
            // Inside a separator the parent is the position before, and a predicted branch beats a dependent load.
            at = tree.parent(at) == at - 1 ? at - 1 : tree.parent(at);
        }
        if (borders.size() > FEW_BORDERS) {
            dropCoveredBorders();
        }
        return this;
    }

    /** Returns the least depth that the position's shortcuts reach. */
    private int relax(int position, double walked) {
        int first = tree.firstArc(position);
        int end = tree.endArc(position);
        for (int arc = first; arc < end; arc++) {
            int head = shortcuts.headDepth(arc);
            double length = walked + weights.cost(arc);
            climbed[head] = length < climbed[head] ? length : climbed[head];
        }
        return first < end ? shortcuts.headDepth(first) : startDepth;
    }

    private void dropCoveredBorders() {
        int kept = 0;
        for (int i = 0; i < borders.size(); i++) {
            int depth = borders.getInt(i);
            int deeper = 0;
            while (deeper < kept && through(borders.getInt(deeper), depth) > climbed[depth]) {
                deeper++;
            }
            if (deeper == kept) {
                borders.set(kept++, depth);
            }
        }
        borders.size(kept);
    }

    private double through(int border, int hubDepth) {
        return climbed[border] + side.table.entry(index.row(positions[border]), hubDepth);
    }

    /** The first {@code length} entries of the node's label. */
    LabelTable.Writer label(int length) {
        label.begin(startDepth, 0, length);
        for (int i = 0; i < borders.size(); i++) {
            int depth = borders.getInt(i);
            label.through(climbed[depth], side.table, index.row(positions[depth]), depth);
        }
        for (int depth = cellDepth; depth < length; depth++) {
            label.offer(depth, climbed[depth]);
        }
        return label;
    }

    /** The node's distance to each ancestor, if it has climbed all the way. */
    double[] climbed() {
        return Arrays.copyOf(climbed, startDepth + 1);
    }

    /** Appends, bottom-up, the shortcuts of the best way to the ancestor at a depth, which must be reachable. */
    void appendPath(int hubDepth, Direction direction, ShortcutPath path) {
        int exit = hubDepth;
        double best = climbed[hubDepth];
        for (int i = 0; i < borders.size() && borders.getInt(i) > hubDepth; i++) {
            if (through(borders.getInt(i), hubDepth) < best) {
                exit = borders.getInt(i);
                best = through(exit, hubDepth);
            }
        }
        int from = path.size();
        for (int head = exit, depth = Math.max(exit + 1, cellDepth); head < startDepth; depth++) {
            int arc = climbed[depth] < Double.POSITIVE_INFINITY ? shortcuts.arcTo(positions[depth], head) : -1;
            if (arc >= 0 && climbed[depth] + weights.cost(arc) == climbed[head]) {
                path.add(arc, direction);
                head = depth;
            }
        }
        path.reverseFrom(from);
        if (exit > hubDepth) {
            followEntries(exit, hubDepth, direction, path);
        }
    }

    /** Above the border, each step is the shortcut that accounts for a label's entry at the hub. */
    private void followEntries(int border, int hubDepth, Direction direction, ShortcutPath path) {
        int[] ancestors = new int[border + 1];
        tree.listAncestors(positions[border], ancestors);
        for (int depth = border; depth > hubDepth; ) {
            double remaining = side.table.entry(index.row(ancestors[depth]), hubDepth);
            int arc = tree.firstArc(ancestors[depth]) - 1;
            do {
                depth = shortcuts.headDepth(++arc);
            } while (depth < hubDepth
                    || weights.cost(arc) > remaining
                    || weights.cost(arc) + side.table.entry(index.row(ancestors[depth]), hubDepth) != remaining);
            path.add(arc, direction);
        }
    }
}
