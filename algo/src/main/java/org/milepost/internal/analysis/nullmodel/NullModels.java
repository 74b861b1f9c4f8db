package org.milepost.internal.analysis.nullmodel;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.milepost.internal.graph.BreadthFirst;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Streams;
import org.milepost.internal.work.Work;

/**
 * Draws random simple connected graphs with given degrees (Viger and Latapy, 2005). An edge is returned as its two
 * ends, the lower first, and edges are in ascending order.
 *
 * <p>A {@link Realization} is some graph with those degrees. A {@link Shuffle} then swaps the ends of random pairs of
 * edges many times, which keeps the degrees, and undoes what disconnects the graph. A {@link NearTreeShuffle} does so
 * for graphs with few cycles.
 *
 * <p>O(n + m) space. An attempted swap costs O(m) at worst; the source measures about O(log n). The sample is uniform
 * only in the limit, and that some swaps for each edge suffice is an empirical finding, so do not use it where exact
 * uniformity matters.
 */
public final class NullModels {
    /** An undirected edge. */
    public record Edge(int source, int target) {}

    private NullModels() {}

    /** A simple connected graph with these degrees. */
    public static Stream<Edge> withDegrees(int[] degrees, long attemptsPerEdge, long seed, Work work) {
        int[] ends = Realization.of(degrees, work);
        work.reserve(16L * ends.length, "the random graph");
        return rewire(Skeleton.ofEdges(degrees.length, IntArrayList.wrap(ends)), attemptsPerEdge, seed, work);
    }

    /** Shuffles each connected component within itself. */
    public static Stream<Edge> rewire(Skeleton graph, long attemptsPerEdge, long seed, Work work) {
        work.phase("swapping edges", 0);
        work.reserve((Wiring.BYTES_PER_STUB + 12L) * graph.arcCount() + 32L * graph.nodeCount(), "the random graph");
        SplittableRandom random = new SplittableRandom(seed);
        BreadthFirst search = new BreadthFirst(graph);
        int[] nodes = search.order();
        int[] nodeToIndex = new int[graph.nodeCount()];
        int[] neighbors = new int[graph.arcCount()];
        for (int origin = 0; origin < graph.nodeCount(); origin++) {
            work.tick(origin);
            int from = search.count();
            search.visit(origin, Integer.MAX_VALUE, work);
            if (search.count() - from > 1) {
                IntStream.range(from, search.count()).forEach(i -> nodeToIndex[nodes[i]] = i);
                Skeleton part = graph.induced(nodes, from, search.count(), nodeToIndex);
                Wiring wiring = NearTreeShuffle.suits(part)
                        ? NearTreeShuffle.of(part, attemptsPerEdge, random, work)
                        : Shuffle.of(part, attemptsPerEdge, random, work);
                for (int i = from, stub = 0; i < search.count(); i++) {
                    for (int arc = graph.begin(nodes[i]); arc < graph.end(nodes[i]); arc++) {
                        neighbors[arc] = nodes[from + wiring.neighbor(stub++)];
                    }
                }
            }
        }
        return Streams.flatten(
                IntStream.range(0, graph.nodeCount()).boxed(),
                node -> Arrays.stream(neighbors, graph.begin(node), graph.end(node))
                        .filter(other -> other > node)
                        .sorted()
                        .mapToObj(other -> new Edge(node, other))
                        .iterator());
    }
}
