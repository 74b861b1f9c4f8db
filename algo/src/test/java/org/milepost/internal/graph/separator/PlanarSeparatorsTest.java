package org.milepost.internal.graph.separator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;
import org.milepost.testing.Effort;
import org.milepost.testing.RandomGraphs;

/** Flow cuts guarantee nothing, so they are held against the bound of Lipton and Tarjan (1979), at every depth. */
class PlanarSeparatorsTest {
    private final Work work = new Work(new MemoryBudget(1L << 30), 1, () -> {});

    private static Graph fixture(String kind, int side) {
        SplittableRandom random = new SplittableRandom(side);
        return switch (kind) {
            case "grid" -> RandomGraphs.shuffled(RandomGraphs.grid(side, side, 1), side);
            case "triangles" -> RandomGraphs.planarDag(side, side, false, 1);
            case "streets" -> RandomGraphs.subgraph(RandomGraphs.grid(side, side, 1), edge -> random.nextInt(5) > 0);
            default -> stacked(side * side, random);
        };
    }

    /** Each new node splits a random triangle, which gives high degrees and a small diameter. */
    private static Graph stacked(int nodeCount, SplittableRandom random) {
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        List<int[]> faces = new ArrayList<>();
        faces.add(new int[] {0, 1, 2});
        IntStream.range(0, 3).forEach(node -> builder.addEdge(node, (node + 1) % 3, 1, true));
        for (int node = 3; node < nodeCount; node++) {
            int[] face = faces.remove(random.nextInt(faces.size()));
            for (int corner = 0; corner < 3; corner++) {
                builder.addEdge(node, face[corner], 1, true);
                faces.add(new int[] {node, face[corner], face[(corner + 1) % 3]});
            }
        }
        return builder.build(nodeCount);
    }

    @ParameterizedTest
    @ValueSource(strings = {"grid", "triangles", "streets", "stacked"})
    void aPartOfNNodesIsCutByAtMostTheRootOf8N(String kind) {
        for (int side = 12; side <= Effort.cases(48, 192); side *= 2) {
            Skeleton graph = Skeleton.of(fixture(kind, side), work);
            int depth = 0;
            for (List<Skeleton> parts = largeParts(graph, new int[0]); !parts.isEmpty(); depth++) {
                parts = parts.stream()
                        .flatMap(part -> cut(part, graph.nodeCount()).stream())
                        .toList();
            }
            // Small cuts are easy if they only shave a part. The theorem's leave at most two thirds of it.
            double balancedDepth = Math.log((double) graph.nodeCount() / MinimumDegree.MAX_NODES) / Math.log(1.5);
            assertThat(depth).as("depth at side %d", side).isBetween(1, (int) Math.ceil(balancedDepth));
        }
    }

    private List<Skeleton> cut(Skeleton part, int totalNodes) {
        int[] separator = Objects.requireNonNull(Separators.find(part, totalNodes, part.nodeCount(), false, work));

        assertThat(separator.length).as("the cut of %d nodes", part.nodeCount()).isBetween(1, (int)
                Math.sqrt(8.0 * part.nodeCount()));
        return largeParts(part, separator);
    }

    /** The components without the separator that nested dissection would cut again. */
    private static List<Skeleton> largeParts(Skeleton graph, int[] separator) {
        int unvisited = -1;
        int[] nodes = new int[graph.nodeCount()];
        int[] nodeToIndex = new int[graph.nodeCount()];
        Arrays.fill(nodeToIndex, unvisited);
        Arrays.stream(separator).forEach(node -> nodeToIndex[node] = Integer.MAX_VALUE);
        List<Skeleton> parts = new ArrayList<>();
        int tail = 0;
        for (int root = 0; root < nodes.length; root++) {
            int start = tail;
            if (nodeToIndex[root] == unvisited) {
                nodeToIndex[root] = tail;
                nodes[tail++] = root;
            }
            for (int head = start; head < tail; head++) {
                for (int arc = graph.begin(nodes[head]); arc < graph.end(nodes[head]); arc++) {
                    if (nodeToIndex[graph.neighbor(arc)] == unvisited) {
                        nodeToIndex[graph.neighbor(arc)] = tail;
                        nodes[tail++] = graph.neighbor(arc);
                    }
                }
            }
            if (tail - start > MinimumDegree.MAX_NODES) {
                parts.add(graph.induced(nodes, start, tail, nodeToIndex));
            }
        }
        return parts;
    }
}
