package org.milepost.internal.live;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.search.Distances;
import org.milepost.internal.search.PlainSearch;
import org.milepost.internal.work.Work;

/**
 * Follows changes above an exact distance oracle that stays as it is: {@link PendingArcs} for what is new or cheaper, and
 * {@link DearerArcs} for what is gone or dearer.
 */
final class DistanceLayer implements Layer {
    /** From this many arcs of either sort, queries are slow enough to be worth a build. */
    private static final int PRESSING_ARCS = 16;

    private static final int MAX_CHANGED_EDGES = 4096;

    private final Distances oracle;
    private final KeyedGraph before;
    private final IntSet changed = new IntLinkedOpenHashSet();
    private volatile Load load = Load.NONE;

    /** The oracle answers for the state {@code before}. */
    DistanceLayer(Distances oracle, KeyedGraph before) {
        this.oracle = oracle;
        this.before = before;
    }

    @Override
    public @Nullable Answerer follow(KeyedGraph state, int[] touchedEdges, PlainSearch search, Work work) {
        Arrays.stream(touchedEdges).forEach(changed::add);
        changed.removeIf(edge -> state.weight(edge) == weightBefore(edge));
        if (changed.size() > MAX_CHANGED_EDGES) {
            return null;
        }
        LongList cheaper = new LongArrayList();
        List<DearerArcs.Arc> dearer = new ArrayList<>();
        changed.forEach(edge -> state.forEachArc(edge, (tail, head) -> {
            if (state.weight(edge) < weightBefore(edge)) {
                cheaper.add(IntPairs.of(edge, tail));
            } else {
                dearer.add(new DearerArcs.Arc(tail, head, weightBefore(edge)));
            }
        }));
        PendingArcs.Overlay lower = dearer.size() > DearerArcs.MAX_ARCS
                ? null
                : PendingArcs.over(oracle, before.nodeCount(), state, cheaper, work);
        if (lower == null) {
            return null;
        }
        load = Load.of(
                changed.size(), Math.max(lower.linkCount(), dearer.size()) >= PRESSING_ARCS, lower.sizeInBytes());
        Distances exact = dearer.isEmpty() ? lower.distances() : new DearerArcs(lower.distances(), dearer, search);
        return Answerer.byExactIndex(state, search, exact, null);
    }

    private double weightBefore(int edge) {
        return edge < before.edgeCount() ? before.weight(edge) : Double.POSITIVE_INFINITY;
    }

    @Override
    public Load load() {
        return load;
    }
}
