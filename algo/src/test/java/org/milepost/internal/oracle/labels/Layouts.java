package org.milepost.internal.oracle.labels;

import org.milepost.internal.graph.Graph;
import org.milepost.internal.oracle.hierarchy.Hierarchy;
import org.milepost.internal.work.Work;

/** Each sort of layout, forced on graphs too small to be given it. */
enum Layouts {
    WIDE,
    NARROW,
    TRUNCATED;

    SeparatorLabels build(Hierarchy hierarchy, long seed) {
        return new SeparatorLabels(hierarchy, of(hierarchy, seed), Work.unlimited());
    }

    LabelLayout of(Hierarchy hierarchy, long seed) {
        if (this == TRUNCATED) {
            return LabelLayout.truncated(hierarchy.tree(), hierarchy.profile(), 1 + Math.floorMod(seed, 40));
        }
        if (this == WIDE || !hierarchy.profile().fitsInt()) {
            return LabelLayout.wide(hierarchy.tree(), hierarchy.profile());
        }
        // Judged on weights of zero every cell is narrow, so large real weights overflow the offsets.
        Graph judged = seed % 2 == 0
                ? hierarchy.graph()
                : hierarchy.graph().withWeights(new double[hierarchy.graph().edgeCount()]);
        return LabelLayout.narrow(judged, hierarchy.tree(), hierarchy.profile(), Work.unlimited());
    }
}
