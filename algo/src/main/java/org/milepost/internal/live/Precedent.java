package org.milepost.internal.live;

import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.WeightProfile;
import org.milepost.internal.hierarchy.Shortcuts;
import org.milepost.internal.oracle.Blueprint;
import org.milepost.internal.oracle.Oracle;
import org.milepost.internal.oracle.Ordered;
import org.milepost.internal.oracle.Repairable;
import org.milepost.internal.work.Work;

/**
 * What a build leaves for the next one.
 *
 * @param nodes the keys of the nodes that the blueprint orders; null if it was read from a file
 * @param profile of a repairable index
 * @param dissectedDepth the tree's mean depth when it was last dissected
 */
record Precedent(
        Blueprint blueprint,
        @Nullable KeyIndex nodes,
        @Nullable WeightProfile profile,
        double dissectedDepth) {
    /** Labels are as large as the tree is deep. Once they have grown by a tenth, a fresh order is worth its time. */
    private static final double MAX_GROWTH = 1.1;

    static Precedent saved(Blueprint blueprint) {
        return new Precedent(blueprint, null, null, Double.NaN);
    }

    /** Null unless the oracle rests on an order. {@code reused} is the precedent whose order it took over, if any. */
    static @Nullable Precedent of(Oracle oracle, KeyedGraph graph, @Nullable Precedent reused) {
        if (!(oracle instanceof Ordered ordered)) {
            return null;
        }
        Blueprint blueprint = ordered.blueprint();
        Shortcuts shortcuts = blueprint.shortcuts();
        double depth = reused == null ? Double.NaN : reused.dissectedDepth;
        return new Precedent(
                blueprint,
                graph.nodes().base,
                oracle instanceof Repairable repairable ? repairable.profile() : null,
                Double.isNaN(depth) && shortcuts != null ? shortcuts.tree().meanDepth() : depth);
    }

    /** The order for a compact graph: this one, or one refitted from it. Null if a fresh one is due. */
    @Nullable
    Blueprint orderFor(KeyedGraph graph, Work work) {
        if (blueprint.fits(graph.base())) {
            return blueprint;
        }
        Shortcuts old = blueprint.shortcuts();
        Shortcuts refitted = old == null || nodes == null
                ? null
                : Refit.of(old.tree(), nodes, graph, MAX_GROWTH * dissectedDepth + 1, work);
        return refitted == null ? null : Blueprint.ofShortcuts(graph.base(), refitted);
    }
}
