package org.milepost.internal.live;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.search.SummedRow;
import org.milepost.internal.work.Work;
import org.milepost.testing.ChangingGraph.Change;
import org.milepost.testing.Effort;
import org.milepost.testing.LiveCase;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;
import org.milepost.testing.SharedData;

/** Sums whose bits name the edges, so that each cell's path can be rebuilt and checked. */
class SummedMatrixTest {
    private static final int BITS = 50;

    private final Work work = Work.unlimited();

    @ParameterizedTest
    @ValueSource(strings = {"labels", "hierarchy", "hubs", "search"})
    void eachSumIsThatOfASimpleShortestPath(String method) {
        LiveCase.forRandomStates(method, Effort.cases(80, 2000), 40, (live, answerer) -> {
            int[] nodes = live.nodes(answerer);
            assertPaths(answerer, live.fresh(), nodes, nodes.length % 5 == 0 ? 3 : 10);
        });
    }

    @Test
    void roundingPutsNoFreeCycleIntoAPath() {
        for (long seed = 0; seed < Effort.cases(30, 600); seed++) {
            Random random = new Random(seed);
            Graph grid = RandomGraphs.grid(7, 7, seed);
            Graph graph = grid.withWeights(random.doubles(grid.edgeCount())
                    .map(weight -> random.nextInt(3) == 0 ? 0 : weight)
                    .toArray());
            assertPaths(
                    new LiveCase(graph, "hierarchy", seed).answerer(),
                    graph,
                    IntStream.range(0, 49).toArray(),
                    49);
        }
    }

    /** From every node to the last few, one of them twice. */
    private void assertPaths(Answerer answerer, Graph fresh, int[] nodes, int targetCount) {
        KeyedGraph graph = answerer.graph();
        int[] picked = IntStream.range(0, nodes.length == 0 ? 0 : targetCount)
                .map(i -> Math.max(0, nodes.length - Math.max(1, i)))
                .toArray();
        int[] targets = Arrays.stream(picked).map(i -> nodes[i]).toArray();
        List<Iterator<SummedRow>> blocks = IntStream.rangeClosed(0, graph.edgeCount() / BITS)
                .mapToObj(block -> answerer.summedMatrix(
                        nodes, targets, edge -> edge / BITS == block ? 1L << (edge % BITS) : 0, work))
                .toList();
        double[][] expected = Reference.allDistances(fresh);
        for (int from = 0; from < nodes.length; from++) {
            List<SummedRow> rows = blocks.stream().map(Iterator::next).toList();
            for (int to = 0; to < targets.length; to++) {
                double distance = expected[from][picked[to]];
                Reference.assertDistance(fresh, rows.get(0).distances()[to], distance, from, to);
                assertThat(Double.isNaN(rows.get(0).sums()[to])).isEqualTo(Double.isInfinite(distance));
                if (Double.isFinite(distance)) {
                    int[] path = path(graph, rows, to, nodes[from]);
                    Reference.assertDistance(
                            fresh,
                            Reference.assertSimplePath(graph, path, nodes[from], targets[to]),
                            distance,
                            from,
                            to);
                }
            }
        }
        assertThat(blocks.get(0).hasNext()).isFalse();
    }

    private static int[] path(GraphView graph, List<SummedRow> blocks, int cell, int source) {
        IntArrayList left = IntArrayList.toList(IntStream.range(0, blocks.size() * BITS)
                .filter(edge -> ((long) blocks.get(edge / BITS).sums()[cell] >> (edge % BITS) & 1) == 1));
        int[] path = new int[left.size()];
        for (int i = 0, node = source; i < path.length; node = graph.otherEnd(path[i++], node)) {
            int at = node;
            path[i] = left.intStream()
                    .filter(edge -> graph.source(edge) == at || graph.target(edge) == at)
                    .findFirst()
                    .orElseThrow();
            left.rem(path[i]);
        }
        return path;
    }

    @ParameterizedTest
    @ValueSource(strings = {"labels", "hierarchy"})
    void aSlowReaderOfRoadsStaysWithItsState(String method) {
        Graph graph = SharedData.network("osm-monaco").graph();
        LiveCase live = new LiveCase(graph, method, 1);
        int[] nodes = new Random(1).ints(400, 0, graph.nodeCount()).toArray();
        Iterator<SummedRow> rows = live.answerer().summedMatrix(nodes, nodes, edge -> 2 * graph.weight(edge), work);
        live.change(200, Change.WEIGHT);
        for (double[] expected : Reference.distancesFrom(graph, nodes)) {
            SummedRow row = rows.next();
            for (int i = 0; i < nodes.length; i++) {
                double half = Double.isNaN(row.sums()[i]) ? Double.POSITIVE_INFINITY : row.sums()[i] / 2;
                Reference.assertDistance(graph, row.distances()[i], expected[nodes[i]], -1, nodes[i]);
                Reference.assertDistance(graph, half, expected[nodes[i]], -1, nodes[i]);
            }
        }
    }

    @Test
    void anApproximateOracleKeepsItsDistancesAndSumsItsRoutes() {
        Answerer answerer = new LiveCase(RandomGraphs.grid(12, 12, 1), "planar", 1).answerer();
        int[] targets = IntStream.range(0, 144).toArray();
        SummedRow row = answerer.summedMatrix(new int[] {5}, targets, edge -> edge, work)
                .next();
        for (int target : targets) {
            assertThat(row.distances()[target]).isEqualTo(answerer.distances().distance(5, target, work));
            assertThat(row.sums()[target])
                    .isEqualTo(Arrays.stream(
                                    answerer.distances().route(5, target, work).edges())
                            .sum());
        }
    }
}
