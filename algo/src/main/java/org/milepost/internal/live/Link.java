package org.milepost.internal.live;

import it.unimi.dsi.fastutil.longs.LongCollection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.search.Distances;
import org.milepost.internal.work.Work;

/**
 * A path between two indexed nodes that is shorter than the index knows: one arc that the index lacks or overrates, or
 * several through new nodes.
 */
record Link(int tail, Way way) {
    /** Beyond this many ways through new nodes, looking for links would itself hold up the queries. */
    private static final int MAX_WAYS = 100_000;

    int head() {
        return way.node();
    }

    double length() {
        return way.length();
    }

    /**
     * The links that some arcs make. A new dead end makes none, and so costs other queries nothing.
     *
     * @param arcs each an edge and the node that it leaves, as {@link IntPairs}
     * @return null if there are more than {@code limit}
     */
    static @Nullable List<Link> among(
            LongCollection arcs, Distances index, int indexedCount, GraphView graph, int limit, Work work) {
        Map<Long, Link> byEnds = new LinkedHashMap<>();
        int waysSeen = 0;
        for (long arc : arcs.toLongArray()) {
            int tail = IntPairs.minor(arc);
            if (tail >= indexedCount) {
                continue;
            }
            for (Way way : NewNodes.explore(
                    Way.at(tail).then(graph, IntPairs.major(arc)), Direction.OUTGOING, graph, indexedCount)) {
                if (way.node() < indexedCount
                        && way.node() != tail
                        && way.length() < index.distance(tail, way.node(), work)) {
                    byEnds.merge(
                            IntPairs.of(tail, way.node()),
                            new Link(tail, way),
                            (a, b) -> a.length() <= b.length() ? a : b);
                }
                if (++waysSeen > MAX_WAYS || byEnds.size() > limit) {
                    return null;
                }
            }
        }
        return List.copyOf(byEnds.values());
    }
}
