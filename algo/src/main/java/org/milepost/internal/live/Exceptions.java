package org.milepost.internal.live;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.graph.WeightProfile;
import org.milepost.internal.work.Work;

/**
 * A weight profile that a graph nearly meets, and the <em>exceptions</em>: the edges that an index of that profile
 * would overrate. They are held beside the index as {@link PendingArcs}. One one-way weight would otherwise double an
 * index, and one fraction double it again.
 */
@SuppressWarnings("ArrayRecordComponent")
record Exceptions(WeightProfile profile, int[] edges) {
    /** Each costs a query two more questions, so beyond this many the larger index is the better one. */
    static final int MAX_ARCS = 128;

    /** Keeps as much of an earlier profile as few exceptions allow. With none, the profile is the graph's own. */
    static Exceptions keeping(WeightProfile earlier, Graph graph, Work work) {
        WeightProfile exact = WeightProfile.of(graph, work);
        WeightProfile units = earlier.fitsInt() && !exact.fitsInt() && hasFraction(graph, earlier) ? earlier : exact;
        boolean symmetric = earlier.symmetric() || exact.symmetric();
        Set<WeightProfile> smallestFirst = new LinkedHashSet<>(List.of(
                new WeightProfile(symmetric, units.fitsInt(), units.scale()),
                new WeightProfile(exact.symmetric(), units.fitsInt(), units.scale()),
                new WeightProfile(symmetric, exact.fitsInt(), exact.scale())));
        smallestFirst.remove(exact);
        for (WeightProfile profile : smallestFirst) {
            int[] edges = find(graph, profile, work);
            if (edges != null) {
                return new Exceptions(edges.length == 0 ? exact : profile, edges);
            }
        }
        return new Exceptions(exact, new int[0]);
    }

    private static boolean hasFraction(Graph graph, WeightProfile profile) {
        return IntStream.range(0, graph.edgeCount()).anyMatch(edge -> !profile.represents(graph.weight(edge)));
    }

    /** An edge for each exceptional arc; null if they are too many. */
    private static int @Nullable [] find(Graph graph, WeightProfile profile, Work work) {
        IntArrayList found = new IntArrayList();
        for (int edge = 0; edge < graph.edgeCount() && found.size() <= MAX_ARCS; edge++) {
            work.tick(edge);
            int candidate = edge;
            graph.forEachArc(edge, (tail, head) -> {
                if (isTooDear(graph, profile, candidate, profile.symmetric() ? graph.lightestEdge(head, tail) : -1)
                        && graph.lightestEdge(tail, head) == candidate) {
                    found.add(candidate);
                }
            });
        }
        return found.size() <= MAX_ARCS ? found.toIntArray() : null;
    }

    /** Whether an index of this profile overrates an edge, given the lightest edge back. Either may be -1, for none. */
    static boolean isTooDear(GraphView graph, WeightProfile profile, int edge, int back) {
        if (edge < 0) {
            return false;
        }
        double units = profile.unitsAtLeast(graph.weight(edge));
        if (profile.symmetric()) {
            units = back < 0 ? Double.POSITIVE_INFINITY : Math.max(units, profile.unitsAtLeast(graph.weight(back)));
        }
        return graph.weight(edge) < units / profile.scale();
    }
}
