package org.milepost.internal.live;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.oracle.Oracle;
import org.milepost.internal.search.Distances;
import org.milepost.internal.search.PlainSearch;
import org.milepost.internal.search.Reachability;
import org.milepost.internal.work.Work;

/** For an index that follows no change. It serves until one comes that it depends on. */
record FixedLayer(Oracle oracle, KeyedGraph builtOn) implements Layer {
    @Override
    public @Nullable Answerer follow(KeyedGraph state, int[] touchedEdges, PlainSearch search, Work work) {
        Graph graph = builtOn.base();
        if (state.isReshaped()
                || (oracle instanceof Distances
                        && Arrays.stream(touchedEdges).anyMatch(edge -> state.weight(edge) != graph.weight(edge)))) {
            return null;
        }
        return oracle instanceof Reachability answers
                ? Answerer.byIndex(state, search, answers)
                : Answerer.bySearch(state, search);
    }

    @Override
    public Load load() {
        return Load.NONE;
    }
}
