package org.milepost.internal.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.internal.analysis.allpairs.CycleException;
import org.milepost.internal.geometry.Places;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.graph.Route;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.route.Catchments;
import org.milepost.internal.route.Roads;
import org.milepost.internal.route.SignedVicinity;
import org.milepost.internal.search.Distances;
import org.milepost.internal.search.Neighbor;
import org.milepost.internal.search.SummedRow;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;
import org.milepost.testing.Checkpoints;
import org.milepost.testing.Effort;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;

/** Searches and exact oracles on graphs with negative weights, against plain Bellman-Ford. */
class NegativeWeightsTest {
    private static final double ROUNDING = 1e-9;

    private final Work work = Work.unlimited();
    private final ManualUpkeep upkeep = new ManualUpkeep(new MemoryBudget(1L << 40));
    private int cycles;
    private int negativeStates;

    @ParameterizedTest
    @MethodSource("exactMethods")
    void everyExactMethodFollowsRandomEdits(String method) {
        int indexed = 0;
        for (long seed = 0; seed < Effort.cases(20, 300); seed++) {
            try {
                indexed += followEdits(method, seed);
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("Seed " + seed + ": " + e, e);
            }
        }
        assertThat(List.of(cycles, negativeStates, indexed)).allMatch(count -> count > 5);
    }

    static Stream<String> exactMethods() {
        return Oracles.methodNames(Answers.DISTANCE).stream()
                .filter(method -> !method.equals(OracleOptions.AUTO) && Oracles.isExact(OracleOptions.of(method)));
    }

    private static Places places(KeyedGraph state, Work work) {
        return new Places(
                new SplittableRandom(0)
                        .doubles((long) Places.AXES * state.nodeCount())
                        .toArray(),
                false);
    }

    /** Returns how often the index itself answered for negative weights. */
    private int followEdits(String method, long seed) {
        SignedModel model = new SignedModel(seed);
        LiveGraph graph = new LiveGraph(model.start(seed % 10 == 9 ? 40 : 12), upkeep);
        LiveOracle oracle = new LiveOracle(graph, OracleOptions.of(method), NegativeWeightsTest::places, null, upkeep);
        oracle.build(Work.unlimited());
        int indexed = 0;
        for (int step = 0; step < 10; step++) {
            Answerer answerer = oracle.answerer();
            boolean sound = check(answerer, model);
            assertThat(oracle.isFit()).isEqualTo(sound);
            indexed += (answerer != graph.search() && answerer.graph().hasNegativeWeights()) ? 1 : 0;
            if (sound && step % 4 == 3) {
                oracle.settle(work);
                assertThat(oracle.answerer()).isNotSameAs(graph.search());
                check(oracle.answerer(), model);
            } else if (step % 4 == 1) {
                check(graph.search(), model);
            }
            graph.publish(model.change(graph.current()), System.nanoTime());
            oracle.catchUp();
        }
        Answerer committed = oracle.answerer();
        check(committed.with(model.change(committed.graph()), work), model);
        assertThat(upkeep.budget().limit() - upkeep.budget().available())
                .isEqualTo(graph.sizeInBytes() + oracle.sizeInBytes());
        oracle.release();
        graph.release();
        return indexed;
    }

    /** Returns false if there is a negative cycle. */
    private boolean check(Answerer given, SignedModel model) {
        KeyedGraph state = given.graph();
        double[][] expected = model.distances();
        if (expected == null) {
            cycles++;
            assertThatThrownBy(() -> given.measuring(work))
                    .isInstanceOfSatisfying(CycleException.class, e -> assertNegativeCycle(state, e.edges()));
            return false;
        }
        negativeStates += state.hasNegativeWeights() ? 1 : 0;
        Answerer answerer = given.measuring(work);
        int[] nodes = model.nodesIn(state);
        Iterator<double[]> rows = answerer.matrix(nodes, nodes, work);
        Iterator<SummedRow> sums = answerer.summedMatrix(nodes, nodes, edge -> 2 * state.weight(edge), work);
        for (int i = 0; i < nodes.length; i++) {
            double[] row = rows.next();
            SummedRow summed = sums.next();
            for (int j = 0; j < nodes.length; j++) {
                Route route = answerer.distances().route(nodes[i], nodes[j], work);
                assertClose(answerer.distances().distance(nodes[i], nodes[j], work), expected[i][j]);
                assertClose(row[j], expected[i][j]);
                assertClose(summed.distances()[j], expected[i][j]);
                assertClose(route == null ? Double.POSITIVE_INFINITY : route.distance(), expected[i][j]);
                if (route != null) {
                    assertClose(Reference.assertSimplePath(state, route.edges(), nodes[i], nodes[j]), expected[i][j]);
                    assertClose(summed.sums()[j], 2 * expected[i][j]);
                }
            }
        }
        int source = (int) (state.revision() % nodes.length);
        checkVicinity(answerer, nodes, source, Direction.OUTGOING, expected[source]);
        checkVicinity(
                answerer,
                nodes,
                source,
                Direction.INCOMING,
                Arrays.stream(expected).mapToDouble(row -> row[source]).toArray());
        return true;
    }

    private void checkVicinity(Answerer answerer, int[] nodes, int source, Direction direction, double[] expected) {
        double[] sorted =
                Arrays.stream(expected).filter(Double::isFinite).sorted().toArray();
        List<Neighbor> nearest = answerer.nearest(nodes[source], nodes, 2, direction, work);
        assertThat(nearest).hasSize(Math.min(2, sorted.length));
        for (int i = 0; i < nearest.size(); i++) {
            assertClose(nearest.get(i).distance(), sorted[i]);
        }
        if (answerer.graph().hasNegativeWeights()) {
            double radius = Math.max(0, sorted[sorted.length / 2]);
            List<Catchments.Reached> found = new SignedVicinity(
                            Roads.withoutTurns(answerer.graph()), answerer, direction, edge -> true, work)
                    .around(nodes[source], radius);
            assertThat(found).hasSize((int) Arrays.stream(sorted)
                    .filter(each -> each <= radius + ROUNDING)
                    .count());
            for (int i = 0; i < found.size(); i++) {
                assertClose(found.get(i).distance(), sorted[i]);
                assertClose(
                        expected[IntArrayList.wrap(nodes).indexOf(found.get(i).node())], sorted[i]);
            }
        }
    }

    private static void assertClose(double actual, double expected) {
        if (actual != expected && !(Math.abs(actual - expected) <= ROUNDING)) {
            throw new AssertionError("Expected " + expected + " but got " + actual);
        }
    }

    private static void assertNegativeCycle(KeyedGraph state, int[] edges) {
        assertThat(Route.along(state, edges).distance()).isNegative();
        assertThat(IntStream.of(state.source(edges[0]), state.target(edges[0]))).anyMatch(start -> {
            int at = start;
            for (int edge : edges) {
                if (state.source(edge) != at && !(state.isUndirected(edge) && state.target(edge) == at)) {
                    return false;
                }
                at = state.otherEnd(edge, at);
            }
            return at == start;
        });
    }

    private static void reweigh(LiveGraph graph, int edge, double weight) {
        KeyedGraph state = graph.current();
        GraphEditor editor = state.edit();
        editor.putEdge(edge, state.source(edge), state.target(edge), weight, false);
        graph.publish(editor.finish(), System.nanoTime());
    }

    /** Johnson's graph (1973), on which a search that reopens nodes takes exponential time. Nodes 0 to 2k, in a row. */
    private static Graph trap(int gadgets) {
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int i = 0; i < gadgets; i++) {
            double detour = Math.scalb(1.0, gadgets - i);
            builder.addEdge(2 * i, 2 * i + 2, 0, false);
            builder.addEdge(2 * i, 2 * i + 1, detour, false);
            builder.addEdge(2 * i + 1, 2 * i + 2, -1.5 * detour, false);
        }
        return builder.build(2 * gadgets + 1);
    }

    /** Asks for every distance from node 0, and returns how many of the queries ran Bellman-Ford. */
    private static long bellmanFordRuns(LiveGraph graph) {
        return IntStream.range(0, graph.current().nodeCount())
                .filter(target -> {
                    Work query = Work.unlimited();
                    try {
                        graph.search().measuring(query).distances().distance(0, target, query);
                    } catch (CycleException e) {
                        assertThat(e.isNegative()).isTrue();
                    }
                    return query.progress().phase().equals("looking for negative cycles");
                })
                .count();
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 20, 40})
    void aStateCostsOneBellmanFordRunAndAQuerySettlesANodeOncePerDirection(int gadgets) {
        LiveGraph graph = new LiveGraph(KeyedGraph.of(trap(gadgets), work), upkeep);
        assertThat(bellmanFordRuns(graph)).isEqualTo(1);

        // A search reaches a checkpoint for every 4,096 nodes that it settles.
        int queries = 2048;
        Distances distances = graph.search().measuring(work).distances();
        long checkpoints = Checkpoints.during(counted -> IntStream.range(0, queries)
                .forEach(query ->
                        assertClose(distances.distance(0, 2 * gadgets, counted), 1 - Math.scalb(1.0, gadgets))));
        assertThat(checkpoints * 4096)
                .isBetween(1L, 2L * queries * graph.current().nodeCount());

        reweigh(graph, 0, 7);
        assertThat(bellmanFordRuns(graph))
                .as("after a change that no height rests on")
                .isZero();
        reweigh(graph, 2, -1);
        assertThat(bellmanFordRuns(graph)).isEqualTo(1);
        GraphEditor editor = graph.current().edit();
        editor.putEdge(-1, 2L * gadgets, 0, 0, false);
        graph.publish(editor.finish(), System.nanoTime());
        assertThat(bellmanFordRuns(graph)).as("with a negative cycle").isEqualTo(1);
    }

    @Test
    void labelsAreRepairedFromTheFirstNegativeWeightToTheLast() {
        LiveGraph graph =
                new LiveGraph(KeyedGraph.of(RandomGraphs.of(3, false, 0, 1, 1, 1, 2, 1, 2, 0, 5), work), upkeep);
        LiveOracle oracle = new LiveOracle(graph, OracleOptions.of("labels"), null, upkeep);
        oracle.build(work);
        for (double weight : new double[] {-1, -6, -7, -2, 4}) {
            reweigh(graph, 0, weight);
            oracle.catchUp();
            assertThat(oracle.details()).containsEntry("answeredBy", weight == -7 ? "search" : "labels");
            if (weight != -7) {
                assertThat(oracle.answerer().distances().distance(0, 2, work)).isEqualTo(weight + 1);
            }
        }
    }

    @Test
    void aChangeThatMovesTooManyHeightsIsSearchedUntilTheNextBuild() {
        GraphBuilder row = new GraphBuilder(work);
        int last = Backlog.MIN_CAPACITY + 9;
        IntStream.range(0, last).forEach(node -> row.addEdge(node, node + 1, 1, false));
        LiveGraph graph = new LiveGraph(KeyedGraph.of(row.build(last + 1), work), upkeep);
        LiveOracle oracle = new LiveOracle(graph, OracleOptions.of("hierarchy"), null, upkeep);
        oracle.build(work);
        for (double weight : new double[] {-1e6, -2e6}) {
            reweigh(graph, 0, weight);
            oracle.catchUp();
            assertThat(oracle.answerer()).isSameAs(graph.search());
            assertThat(oracle.answerer().measuring(work).distances().distance(0, last, work))
                    .isEqualTo(weight + last - 1);
        }
        oracle.settle(work);
        assertThat(oracle.answerer().distances().distance(0, last, work)).isEqualTo(-2e6 + last - 1);
    }

    @Test
    void aDistanceFarBelowTheHeightsKeepsItsDigits() {
        double small = Math.PI * 1e-7;
        Graph graph = RandomGraphs.of(4, false, 0, 1, -1e9, 1, 2, small, 3, 2, small);
        Distances distances =
                Answerer.of(KeyedGraph.of(graph, work)).measuring(work).distances();
        assertThat(List.of(distances.distance(1, 2, work), distances.distance(3, 2, work)))
                .containsOnly(small);
    }
}
