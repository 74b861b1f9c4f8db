package org.milepost.internal.oracle.labels;

import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.oracle.hierarchy.Hierarchy;
import org.milepost.internal.work.Work;

/** The labels of one direction. */
final class LabelSide {
    static final int BYTES_PER_NODE = 8;

    final Hierarchy hierarchy;
    final Direction direction;
    final LabelTable table;
    final @Nullable NarrowLabels narrow;

    /** Each node's distance to its anchor, or from it, in weight units. */
    final double[] anchorDistances;

    LabelSide(Hierarchy hierarchy, Direction direction, LabelLayout layout, Work work) {
        this.hierarchy = hierarchy;
        this.direction = direction;
        table = hierarchy.profile().fitsInt()
                ? new IntLabelTable(layout.rows, work)
                : new DoubleLabelTable(layout.rows, work);
        narrow = layout.hasNarrowCells() ? new NarrowLabels((IntLabelTable) table, layout, work) : null;
        anchorDistances = new double[layout.tree.nodeCount()];
    }

    /** The least sum of two labels' entries below a depth. NaN if they cannot tell. */
    double join(int address, LabelSide other, int otherAddress, int length) {
        return (narrow == null || other.narrow == null)
                ? table.join(address, other.table, otherAddress, length)
                : narrow.join(address, other.narrow, otherAddress, length);
    }

    /** NaN if the label cannot tell. */
    double entry(int address, int depth) {
        return narrow == null ? table.entry(address, depth) : narrow.entry(address, depth);
    }
}
