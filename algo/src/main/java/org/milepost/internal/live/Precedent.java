package org.milepost.internal.live;

import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.graph.WeightProfile;
import org.milepost.internal.graph.separator.NestedDissection;
import org.milepost.internal.oracle.Oracle;
import org.milepost.internal.oracle.Ordered;
import org.milepost.internal.oracle.Repairable;
import org.milepost.internal.oracle.order.Blueprint;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.oracle.order.Shortcuts;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * What a build leaves for the next one: its elimination order and weight profile, so that the next need not dissect the
 * graph again.
 *
 * @param origin null unless the oracle is repairable and has been built in this life
 * @param profile of a repairable oracle
 */
record Precedent(
        Blueprint blueprint,
        @Nullable Origin origin,
        @Nullable WeightProfile profile) {
    /** Labels are as large as the tree is deep. Once they have grown by a tenth, a fresh order is worth trying. */
    private static final double MAX_GROWTH = 1.1;

    /** At this multiple of its first depth the graph is of another sort, and the method is chosen anew. */
    private static final double MAX_TOTAL_GROWTH = 2;

    /**
     * The last order that was dissected. Each fold starts from this one, so a link that has gone again leaves no trace.
     *
     * @param nodes the keys of the tree's nodes
     * @param tolerated the mean depth that the labels' growth is measured from
     */
    record Origin(EliminationTree tree, KeyIndex nodes, double tolerated) {
        static Origin of(EliminationTree tree, KeyedGraph graph) {
            return new Origin(tree, graph.nodes().base, tree.meanDepth());
        }
    }

    /** An order for a build, and the origin that follows from it. */
    record Plan(Blueprint blueprint, @Nullable Origin origin, boolean reusesOrder) {}

    /** Null unless the oracle rests on an order. */
    static @Nullable Precedent of(Oracle oracle, KeyedGraph graph, @Nullable Plan followed) {
        if (!(oracle instanceof Ordered ordered)) {
            return null;
        }
        Blueprint blueprint = ordered.blueprint();
        Shortcuts shortcuts = blueprint.shortcuts();
        if (!(oracle instanceof Repairable repairable) || shortcuts == null) {
            return new Precedent(blueprint, null, null);
        }
        Origin origin = followed == null ? null : followed.origin;
        return new Precedent(
                blueprint, origin == null ? Origin.of(shortcuts.tree(), graph) : origin, repairable.profile());
    }

    /** For a compact graph. Null if the build should start from nothing. */
    @Nullable
    Plan planFor(KeyedGraph graph, Work work) {
        if (blueprint.fits(graph.base())) {
            return new Plan(blueprint, origin, true);
        }
        try {
            return origin == null ? null : work.attempt(() -> refitOrDissect(origin, graph, work));
        } catch (TooLargeException e) {
            return null;
        }
    }

    /** Long links mislead a dissection, so a fresh order has to prove itself against the refitted one. */
    private static @Nullable Plan refitOrDissect(Origin origin, KeyedGraph graph, Work work) {
        Skeleton skeleton = Skeleton.reserved(graph.base(), work);
        EliminationTree tree = Refit.of(origin.tree, origin.nodes, graph, skeleton, work);
        double depth = tree.meanDepth();
        Origin next = origin;
        if (depth > MAX_TOTAL_GROWTH * origin.tree.meanDepth() + 1) {
            return null;
        }
        if (depth > MAX_GROWTH * origin.tolerated + 1) {
            EliminationTree fresh =
                    EliminationTree.of(skeleton, NestedDissection.order(skeleton, tree.height() + 1, work), work);
            tree = fresh.meanDepth() < depth ? fresh : tree;
            next = tree == fresh ? Origin.of(fresh, graph) : new Origin(origin.tree, origin.nodes, depth);
        }
        return new Plan(
                Blueprint.ofShortcuts(graph.base(), Shortcuts.of(tree, skeleton, work)),
                next,
                next.tree == origin.tree);
    }

    /** What it holds beyond the oracle that it came from. */
    long extraBytes() {
        Shortcuts shortcuts = blueprint.shortcuts();
        return origin == null || shortcuts == null || origin.tree == shortcuts.tree()
                ? 0
                : origin.tree.sizeInBytes() + origin.nodes.sizeInBytes();
    }
}
