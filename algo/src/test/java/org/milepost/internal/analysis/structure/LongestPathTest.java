package org.milepost.internal.analysis.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.milepost.internal.analysis.structure.LongestPath.ANY;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.alg.shortestpath.BellmanFordShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.milepost.internal.analysis.allpairs.CycleException;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;

class LongestPathTest {
    private static final double NO_PATH = Double.NEGATIVE_INFINITY;

    private final Work work = Work.unlimited();

    /** With parallel edges, zeros and negative weights. */
    private static Graph dag(long seed, int maxNodes) {
        SplittableRandom random = new SplittableRandom(seed);
        int nodes = random.nextInt(maxNodes + 1);
        int least = -random.nextInt(12);
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int left = nodes < 2 ? 0 : random.nextInt(3 * nodes); left > 0; left--) {
            int to = 1 + random.nextInt(nodes - 1);
            builder.addEdge(random.nextInt(to), to, least + random.nextInt(10), false);
        }
        return RandomGraphs.shuffled(builder.build(nodes), seed);
    }

    private static double heaviestOfAllPaths(Graph graph, int from, int target) {
        double best = target == ANY || target == from ? 0 : NO_PATH;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            if (graph.source(edge) == from) {
                best = Math.max(best, graph.weight(edge) + heaviestOfAllPaths(graph, graph.target(edge), target));
            }
        }
        return best;
    }

    private double checkedLength(Graph graph, int source, int target) {
        LongestPath found = LongestPath.of(graph, source, target, work);
        if (found == null) {
            return NO_PATH;
        }
        int[] edges = found.route().edges();
        int end = edges.length == 0 ? found.source() : graph.target(edges[edges.length - 1]);
        assertThat(source).isIn(ANY, found.source());
        assertThat(target).isIn(ANY, end);
        assertThat(Reference.assertSimplePath(graph, edges, found.source(), end))
                .isEqualTo(found.route().distance());
        return found.route().distance();
    }

    @Property(tries = 300)
    void isTheHeaviestOfAllPaths(@ForAll long seed) {
        Graph graph = dag(seed, 8);
        for (int source = ANY; source < graph.nodeCount(); source++) {
            for (int target = ANY; target < graph.nodeCount(); target++) {
                double expected = NO_PATH;
                for (int from = 0; from < graph.nodeCount(); from++) {
                    if (source == ANY || source == from) {
                        expected = Math.max(expected, heaviestOfAllPaths(graph, from, target));
                    }
                }
                assertThat(checkedLength(graph, source, target)).isEqualTo(expected);
            }
        }
    }

    @Property(tries = 60)
    void isJGraphTsShortestUnderNegatedWeights(@ForAll long seed) {
        Graph graph = dag(seed, 80);
        var peer = new DirectedWeightedPseudograph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
        IntStream.range(0, graph.nodeCount()).forEach(peer::addVertex);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            peer.setEdgeWeight(peer.addEdge(graph.source(edge), graph.target(edge)), -graph.weight(edge));
        }
        for (int source = 0; source < graph.nodeCount(); source += 9) {
            var paths = new BellmanFordShortestPath<>(peer).getPaths(source);
            for (int target = 0; target < graph.nodeCount(); target++) {
                assertThat(checkedLength(graph, source, target)).isEqualTo(0 - paths.getWeight(target));
            }
        }
    }

    @Property(tries = 400)
    void everyCycleIsRefusedAndListed(@ForAll long seed) {
        Graph graph = RandomGraphs.any(seed, 15);
        double[][] distances = Reference.allDistances(graph);
        boolean cyclic = IntStream.range(0, graph.edgeCount())
                .anyMatch(edge -> Double.isFinite(distances[graph.target(edge)][graph.source(edge)]));
        CycleException cycle = catchThrowableOfType(CycleException.class, () -> LongestPath.of(graph, ANY, ANY, work));
        assertThat(cycle != null).isEqualTo(cyclic);
        if (cyclic) {
            int first = cycle.edges()[0];
            assertThat(IntStream.of(graph.source(first), graph.target(first)))
                    .anyMatch(start -> leadsBack(graph, cycle.edges(), start));
        }
    }

    private static boolean leadsBack(Graph graph, int[] edges, int start) {
        int at = start;
        for (int edge : edges) {
            if (graph.source(edge) != at && !(graph.isUndirected(edge) && graph.target(edge) == at)) {
                return false;
            }
            at = graph.otherEnd(edge, at);
        }
        return at == start;
    }
}
