package org.milepost.internal.oracle.transit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.oracle.TransitShape.Selection;
import org.milepost.internal.oracle.transit.LongestPaths.Longest;
import org.milepost.internal.work.Parallel;
import org.milepost.internal.work.ScratchPool;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * Picks a given number of members, and finds a radius for which they are suitable: Farthest Vertex I and II of Buchholz
 * (2000). Both look at the shortest path that needs the most edges in the graph without the members so far. The first
 * picks its midpoint; the second tries every node, and picks the one whose removal leaves the fewest edges on such a
 * path. For k members they take O(knm log n) and O(kn²m log n) time, and nothing keeps the radius small.
 *
 * <p>Buchholz takes that number of edges before the last pick as the radius, which can be too small. Here it is
 * measured after the last pick, and one is added: a shortest path of fewest edges then meets a member within the radius
 * of each end.
 */
final class PathBreakers {
    private static final int MAX_MIDPOINT_NODES = 4000;
    private static final int MAX_BEST_REMOVAL_NODES = 128;

    private final int nodeCount;
    private final BitSet members;
    private final ScratchPool<LongestPaths> scratch;
    private final Work work;

    private PathBreakers(Graph graph, BitSet members, Work work) {
        this.members = members;
        this.work = work;
        nodeCount = graph.nodeCount();
        scratch = new ScratchPool<>((long) LongestPaths.BYTES_PER_NODE * nodeCount, () -> new LongestPaths(graph));
    }

    /** Adds up to {@code count} members, fewer if no path is left to break, and returns the radius. */
    static int extend(BitSet members, Graph graph, Selection selection, int count, Work work) {
        boolean byMidpoint = selection == Selection.MIDPOINT;
        int limit = byMidpoint ? MAX_MIDPOINT_NODES : MAX_BEST_REMOVAL_NODES;
        if (graph.nodeCount() > limit) {
            throw new TooLargeException(
                    "With selection: '" + selection + "' it takes at most " + limit + " nodes, and the graph has "
                            + graph.nodeCount() + ". The default, selection: 'greedy', has no such limit.",
                    "");
        }
        return work.withScratch(32L * graph.nodeCount(), "choosing transit nodes", () -> {
            work.phase("choosing transit nodes", Math.min(count, graph.nodeCount()));
            PathBreakers breakers = new PathBreakers(graph, members, work);
            Longest longest = breakers.longest();
            for (int picked = 0; picked < count && longest.edges() > 0; picked++) {
                members.set(byMidpoint ? longest.middle() : breakers.bestRemoval());
                longest = breakers.longest();
                work.advance(1);
            }
            return longest.edges() + 1;
        });
    }

    private Longest longest() {
        Longest[] bySource = new Longest[nodeCount];
        Parallel.forEach(
                work,
                nodeCount,
                source -> bySource[source] =
                        scratch.with(work, paths -> paths.from(source, node -> !members.get(node), work)));
        return Arrays.stream(bySource).reduce(Longest.NONE, Longest::orLonger);
    }

    /** Of equally good nodes, the first. */
    private int bestRemoval() {
        int[] edgesLeft = new int[nodeCount];
        Parallel.forEach(
                work,
                nodeCount,
                node -> edgesLeft[node] = members.get(node) ? Integer.MAX_VALUE : mostEdgesWithout(node));
        return IntStream.range(0, nodeCount).reduce(0, (best, node) -> edgesLeft[node] < edgesLeft[best] ? node : best);
    }

    private int mostEdgesWithout(int removed) {
        IntPredicate remains = node -> node != removed && !members.get(node);
        return scratch.with(
                work,
                paths -> IntStream.range(0, nodeCount)
                        .map(source -> paths.from(source, remains, work).edges())
                        .reduce(0, Math::max));
    }
}
