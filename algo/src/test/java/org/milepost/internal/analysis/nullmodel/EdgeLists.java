package org.milepost.internal.analysis.nullmodel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** What a null model must keep of a list of edges. */
final class EdgeLists {
    private EdgeLists() {}

    /** Each node's degree and the lowest node of its component. Fails unless the edges are simple. */
    static List<List<Integer>> profile(int nodeCount, List<NullModels.Edge> edges) {
        assertThat(Set.copyOf(edges)).hasSameSizeAs(edges).allMatch(edge -> edge.source() < edge.target());
        int[] degrees = new int[nodeCount];
        int[] lowest = IntStream.range(0, nodeCount).toArray();
        edges.forEach(edge -> IntStream.of(edge.source(), edge.target()).forEach(end -> degrees[end]++));
        for (boolean changed = true; changed; ) {
            changed = false;
            for (NullModels.Edge edge : edges) {
                changed |= lowest[edge.source()] != lowest[edge.target()];
                int least = Math.min(lowest[edge.source()], lowest[edge.target()]);
                lowest[edge.source()] = least;
                lowest[edge.target()] = least;
            }
        }
        return IntStream.range(0, nodeCount)
                .mapToObj(node -> List.of(degrees[node], lowest[node]))
                .toList();
    }
}
