package org.milepost.internal.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.api.Labels;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Streams;
import org.milepost.internal.work.Work;
import org.milepost.testing.ChangingGraph;
import org.milepost.testing.ChangingGraph.Change;
import org.milepost.testing.Effort;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;
import org.milepost.testing.SharedData;

/** Oracles under seeded mixed changes, against Dijkstra on a fresh copy of the data. */
class LiveOracleTest {
    private static final Change[] ALL = Change.values();

    private final Work work = Work.unlimited();
    private final ManualUpkeep upkeep = new ManualUpkeep(new MemoryBudget(1L << 40));
    private ChangingGraph model;
    private LiveGraph graph;
    private LiveOracle oracle;
    private OracleOptions options;

    private void start(Graph base, String spelling, long seed) {
        options = spelling.startsWith("reach ")
                ? OracleOptions.of(Answers.REACHABILITY, spelling.substring(6))
                : OracleOptions.of(spelling);
        model = new ChangingGraph(base, seed);
        graph = new LiveGraph(KeyedGraph.of(base, work), upkeep);
        oracle = new LiveOracle(graph, options, null, upkeep);
        oracle.build(Work.unlimited());
    }

    private void change(int count, Change... sorts) {
        graph.publish(model.change(graph.current(), count, sorts), System.nanoTime());
        oracle.catchUp();
    }

    private void assertExact(int sample) {
        LiveCheck.assertExact(oracle.answerer(), model, options.answers(), sample);
    }

    private Object detail(String key) {
        return oracle.details().get(key);
    }

    @ParameterizedTest
    @ValueSource(strings = {"labels", "hierarchy", "hubs", "blocks", "bags", "reach hubs", "reach pruned"})
    void theIndexItselfFollowsEveryKindOfChange(String method) {
        for (long seed = 0; seed < Effort.cases(35, 1500); seed++) {
            try {
                start(
                        seed % 5 == 0
                                ? RandomGraphs.grid(14, 12, seed)
                                : RandomGraphs.any(seed, seed % 5 == 1 ? 300 : 30),
                        method,
                        seed);
                for (int batch = 1; batch <= 10; batch++) {
                    change(1 + batch % 3, ALL);
                    assertThat(detail("answeredBy")).isEqualTo(options.method());
                    assertExact(10);
                    if (batch % 4 == 0) {
                        oracle.settle(work);
                        assertThat(detail("pendingChanges")).isEqualTo(0L);
                        assertExact(10);
                    }
                }
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("Seed " + seed + ": " + e, e);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "osm-porto-alegre,labels",
        "osm-porto-alegre,hierarchy",
        "osm-monaco,labels",
        "california,labels",
        "openflights,hubs",
        "citations-lederberg,reach hubs",
        "citations-lederberg,reach pruned",
        "wiki-vote,reach pruned",
        "wiki-vote,reach hubs"
    })
    void followsChangesToRealGraphs(String name, String method) {
        start(SharedData.network(name).graph(), method, 1);
        for (int batch = 1; batch <= Effort.cases(4, 40); batch++) {
            change(8, ALL);
            assertThat(detail("answeredBy")).isEqualTo(options.method());
            assertExact(8);
            if (batch % 3 == 0) {
                oracle.settle(work);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"table", "transit", "thin", "reach planar", "reach search"})
    void otherMethodsSearchUntilTheyAreBuiltAgain(String method) {
        start(RandomGraphs.grid(9, 9, 1), method, 1);
        change(3, Change.LINK, Change.DELETE_ROAD);
        assertThat(detail("answeredBy")).isEqualTo("search");
        assertThat((long) detail("pendingChanges")).isPositive();
        assertExact(20);
        oracle.settle(work);
        assertThat(List.of(detail("answeredBy"), detail("pendingChanges"))).containsExactly(options.method(), 0L);
        assertExact(20);
    }

    @Test
    void weightsDoNotOutdateAReachabilityIndex() {
        start(RandomGraphs.planarDag(9, 9, false, 1), "reach planar", 1);
        change(20, Change.WEIGHT);
        assertThat(List.of(detail("answeredBy"), detail("pendingChanges"))).containsExactly("planar", 0L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"labels", "hubs", "reach hubs", "reach pruned"})
    void aBulkChangeIsAnsweredBySearch(String method) {
        start(RandomGraphs.planarDag(30, 30, true, 1), method, 1);
        change(2000, Change.ONE_WAY_LINK, Change.DEAD_END, Change.DELETE_ARC);
        assertThat(detail("answeredBy")).isEqualTo("search");
        assertExact(10);
    }

    @Test
    void aChangeOfEveryWeightIsRepairedInPlace() {
        start(RandomGraphs.grid(40, 40, 1), "labels", 1);
        change(6000, Change.WEIGHT);
        assertThat(List.of(detail("answeredBy"), detail("pendingChanges"))).containsExactly("labels", 0L);
        assertExact(15);
    }

    @Test
    void aFewOneWayWeightsAndFractionsDoNotGrowTheIndexButManyDo() {
        start(twoWayGrid(60), "labels", 1);
        long built = oracle.sizeInBytes();
        change(40, Change.ONE_WAY_WEIGHT, Change.FRACTION);
        oracle.settle(work);
        assertThat(List.of(detail("symmetric"), detail("bytesPerEntry"), detail("pendingChanges")))
                .containsExactly(true, 4, 0L);
        assertThat((int) detail("exceptions")).isGreaterThan(30);
        assertThat(oracle.sizeInBytes()).isLessThan(built * 11 / 10);
        assertExact(15);
        change(200, Change.ONE_WAY_WEIGHT);
        oracle.settle(work);
        assertThat(List.of(detail("symmetric"), detail("bytesPerEntry"))).containsExactly(false, 4);
        assertExact(15);
    }

    private static Graph twoWayGrid(int side) {
        Graph grid = RandomGraphs.grid(side, side, 1);
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int edge = 0; edge < grid.edgeCount(); edge++) {
            builder.addEdge(grid.source(edge), grid.target(edge), grid.weight(edge), false);
            builder.addEdge(grid.target(edge), grid.source(edge), grid.weight(edge), false);
        }
        return builder.build(grid.nodeCount());
    }

    @Test
    void aFoldKeepsTheOrderUntilTheGraphHasOutgrownIt() {
        start(RandomGraphs.grid(60, 60, 1), "labels", 1);
        double depth = (double) detail("meanDepth");
        change(3, Change.LINK);
        change(30, Change.DEAD_END);
        oracle.settle(work);
        assertThat(detail("orderReused")).isEqualTo(true);
        assertThat((double) detail("meanDepth")).isLessThan(depth + 3.5);
        assertExact(12);
        change(400, Change.LINK);
        oracle.settle(work);
        assertThat(detail("orderReused")).isEqualTo(false);
    }

    @Test
    void aLinkThatHasGoneLeavesNoTraceInTheOrder() {
        start(RandomGraphs.grid(60, 60, 1), "labels", 1);
        Object depth = detail("meanDepth");
        for (Consumer<GraphEditor> change : List.<Consumer<GraphEditor>>of(
                editor -> editor.putEdge(-1, 0, 3599, 1, true), editor -> editor.removeEdge(-1))) {
            GraphEditor editor = graph.current().edit();
            change.accept(editor);
            graph.publish(editor.finish(), System.nanoTime());
            oracle.build(work);
        }
        assertThat(detail("meanDepth")).isEqualTo(depth);
    }

    @Test
    void anOldAnswererIsSupersededButItsMatrixIsFinished() {
        start(RandomGraphs.grid(30, 30, 1), "labels", 1);
        change(3, Change.LINK, Change.DEAD_END);
        Answerer old = oracle.answerer();
        int[] nodes =
                Arrays.stream(model.nodeKeys()).mapToInt(old.graph()::node).toArray();
        double[][] expected = Reference.allDistances(model.fresh());
        Iterator<double[]> rows = old.matrix(nodes, nodes, work);
        change(50, Change.WEIGHT);
        assertThatThrownBy(() -> old.distances().distance(0, 899, work)).isInstanceOf(SupersededException.class);
        assertThatThrownBy(() -> old.distances().route(0, 899, work)).isInstanceOf(SupersededException.class);
        assertThat(Streams.of(rows).toArray(double[][]::new)).isDeepEqualTo(expected);
    }

    @Test
    void aPrivateEditIsSeenOnlyByItsOwnAnswerer() {
        for (long seed = 0; seed < Effort.cases(40, 400); seed++) {
            start(RandomGraphs.any(seed, 40), "labels", seed);
            change(3, ALL);
            Answerer shared = oracle.answerer();
            double[][] before = Reference.allDistances(model.fresh());
            int[] nodes = Arrays.stream(model.nodeKeys())
                    .mapToInt(shared.graph()::node)
                    .toArray();
            Graph unedited = model.fresh();
            LiveCheck.assertExact(shared.with(model.change(shared.graph(), 5, ALL), work), model, Answers.DISTANCE, 12);
            for (int i = 0; i < nodes.length; i++) {
                Reference.assertDistance(
                        unedited, oracle.answerer().distances().distance(nodes[0], nodes[i], work), before[0][i], 0, i);
            }
        }
    }

    @Test
    void labelsAreExactWhereTheIndexHoldsExceptions() {
        start(twoWayGrid(8), "labels", 1);
        change(6, Change.ONE_WAY_WEIGHT, Change.FRACTION, Change.LINK);
        Build build = oracle.buildAsOf(System::nanoTime, work);
        long asked = System.nanoTime();
        Graph fresh = model.fresh();
        double[][] expected = Reference.allDistances(fresh);
        byte[] first = build.label(0, 1, work);
        change(6, Change.WEIGHT);
        assertThat(oracle.buildAsOf(() -> asked, work)).isSameAs(build);
        for (int node = 0; node < 64; node++) {
            Reference.assertDistance(
                    fresh, Labels.distance(first, build.label(node, 1, work)), expected[0][node], 0, node);
        }
        assertThat(oracle.buildAsOf(System::nanoTime, work)).isNotSameAs(build);
    }

    @Test
    void theBudgetHoldsWhatIsReportedAndGetsItAllBack() {
        start(RandomGraphs.grid(30, 30, 1), "labels", 1);
        for (int batch = 0; batch < 5; batch++) {
            change(10, ALL);
            assertThat(upkeep.budget().limit() - upkeep.budget().available())
                    .isEqualTo(graph.sizeInBytes() + oracle.sizeInBytes());
            oracle.settle(work);
        }
        oracle.release();
        graph.release();
        assertThat(upkeep.budget().available()).isEqualTo(upkeep.budget().limit());
    }

    @Test
    void aBuildThatFailsLeavesTheSearchAndSaysWhy() {
        start(RandomGraphs.grid(9, 9, 1), "coarse", 1);
        change(1, Change.ONE_WAY_LINK);
        assertThatThrownBy(() -> oracle.settle(work)).hasMessageContaining("symmetric");
        assertThat((String) detail("buildFailure")).contains("symmetric");
        assertExact(10);
    }
}
