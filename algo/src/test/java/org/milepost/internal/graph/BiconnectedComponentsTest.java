package org.milepost.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.milepost.internal.work.Work;
import org.milepost.testing.Effort;
import org.milepost.testing.RandomGraphs;

class BiconnectedComponentsTest {
    /** Two edges share a block unless some node's removal parts what is left of them. */
    @Test
    void edgesShareABlockUnlessANodeSeparatesThem() {
        for (long seed = 0; seed < Effort.cases(150, 2000); seed++) {
            Graph graph = RandomGraphs.any(seed, 14);
            Work work = Work.unlimited();
            BiconnectedComponents blocks = BiconnectedComponents.of(Skeleton.of(graph, work), work);
            int[] edges = IntStream.range(0, graph.edgeCount())
                    .filter(edge -> graph.source(edge) != graph.target(edge))
                    .toArray();
            int[][] sides = IntStream.range(0, graph.nodeCount())
                    .mapToObj(removed -> sidesOfEdges(graph, removed))
                    .toArray(int[][]::new);
            for (int edge : edges) {
                int block = blocks.blockOf(graph.source(edge), graph.target(edge));
                int[] expected = Arrays.stream(edges)
                        .filter(other -> Arrays.stream(sides).allMatch(side -> side[edge] == side[other]))
                        .toArray();
                assertThat(Arrays.stream(edges)
                                .filter(other -> blocks.blockOf(graph.source(other), graph.target(other)) == block)
                                .toArray())
                        .as("seed %d", seed)
                        .isEqualTo(expected);
                assertThat(Arrays.stream(expected)
                                .flatMap(other -> IntStream.of(graph.source(other), graph.target(other)))
                                .distinct()
                                .count())
                        .isEqualTo(blocks.size(block));
            }
        }
    }

    private static int[] sidesOfEdges(Graph graph, int removed) {
        int[] side = IntStream.range(0, graph.nodeCount()).toArray();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int kept = side[graph.source(edge)];
            int merged = side[graph.target(edge)];
            if (graph.source(edge) != removed && graph.target(edge) != removed) {
                Arrays.setAll(side, node -> side[node] == merged ? kept : side[node]);
            }
        }
        return IntStream.range(0, graph.edgeCount())
                .map(edge -> side[graph.source(edge) == removed ? graph.target(edge) : graph.source(edge)])
                .toArray();
    }
}
