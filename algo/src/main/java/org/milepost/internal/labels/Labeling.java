package org.milepost.internal.labels;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.hierarchy.EliminationTree;
import org.milepost.internal.hierarchy.Hierarchy;
import org.milepost.internal.hierarchy.ShortcutWeights;
import org.milepost.internal.work.Parallel;
import org.milepost.internal.work.Work;

/** Fills a label table top-down: a node's label is the least of its shortcuts' costs plus the labels at their heads. */
final class Labeling {
    private static final int SUBTREES_PER_THREAD = 16;

    private final Hierarchy hierarchy;
    private final LabelLayout layout;
    private final ShortcutWeights weights;
    private final LabelTable.Writer writer;
    private final Work work;
    private final int[] depthToPosition;
    private long arcsRead;

    private Labeling(Hierarchy hierarchy, LabelLayout layout, Direction direction, LabelTable table, Work work) {
        this.hierarchy = hierarchy;
        this.layout = layout;
        this.work = work;
        weights = hierarchy.weights(direction);
        writer = table.newWriter(hierarchy.tree().height());
        depthToPosition = new int[hierarchy.tree().height()];
    }

    /** Labels the top of the tree on this thread, and the subtrees below it in parallel. */
    static LabelTable build(Hierarchy hierarchy, LabelLayout layout, Direction direction, Work work) {
        EliminationTree tree = hierarchy.tree();
        work.phase("computing labels", tree.nodeCount());
        LabelTable table =
                hierarchy.profile().fitsInt() ? new IntLabelTable(layout, work) : new DoubleLabelTable(layout, work);
        int[] sizes = tree.subtreeSizes();
        int grain = Math.max(1 << 12, tree.nodeCount() / SUBTREES_PER_THREAD / work.concurrency());
        IntArrayList subtrees = new IntArrayList();
        Labeling top = new Labeling(hierarchy, layout, direction, table, work);
        for (int position = 0; position < tree.nodeCount(); ) {
            if (sizes[position] > grain) {
                top.label(position++);
            } else {
                subtrees.add(position);
                position += sizes[position];
            }
        }
        Parallel.forEachWithScratch(work, subtrees.size(), () -> {
            Labeling labeling = new Labeling(hierarchy, layout, direction, table, work);
            return i -> labeling.labelSubtree(subtrees.getInt(i), sizes[subtrees.getInt(i)]);
        });
        return table;
    }

    private void labelSubtree(int root, int size) {
        hierarchy.tree().listAncestors(root, depthToPosition);
        for (int position = root; position < root + size; position++) {
            label(position);
        }
        work.advance(size);
    }

    private void label(int position) {
        if (layout.positionToAnchor[position] != position) {
            return;
        }
        EliminationTree tree = hierarchy.tree();
        int depth = tree.depth(position);
        depthToPosition[depth] = position;
        writer.begin(depth);
        for (int arc = tree.firstArc(position); arc < tree.endArc(position); arc++) {
            work.tick(arcsRead++);
            if (weights.cost(arc) < Double.POSITIVE_INFINITY) {
                int headDepth = hierarchy.shortcuts().headDepth(arc);
                writer.through(weights.cost(arc), layout.positionToAddress[depthToPosition[headDepth]], headDepth);
            }
        }
        writer.finish(layout.positionToAddress[position], depth);
    }
}
