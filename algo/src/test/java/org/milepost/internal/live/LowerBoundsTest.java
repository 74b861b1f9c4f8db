package org.milepost.internal.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.work.Work;
import org.milepost.testing.ChangingGraph.Change;
import org.milepost.testing.Effort;
import org.milepost.testing.LiveCase;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;
import org.milepost.testing.SharedData;

/** Potentials and separators, against Dijkstra and against their definitions. */
class LowerBoundsTest {
    private final Work work = Work.unlimited();

    @ParameterizedTest
    @ValueSource(strings = {"labels", "hierarchy", "hubs"})
    void boundsAreConsistentAndExactUnlessAnArcIsDearer(String method) {
        LiveCase.forRandomStates(method, Effort.cases(150, 2000), 50, (live, answerer) -> {
            int[] nodes = live.nodes(answerer);
            Graph fresh = live.fresh();
            double[][] expected = Reference.allDistances(fresh);
            for (int to = nodes.length - 1; to >= 0; to -= to > nodes.length - 4 ? 1 : 7) {
                IntToDoubleFunction bounds = answerer.lowerBoundsTo(nodes[to], work);
                assertThat(bounds.applyAsDouble(nodes[to])).isZero();
                assertConsistent(answerer.graph(), bounds);
                for (int from = 0;
                        from < nodes.length
                                && !(answerer.distances() instanceof DearerArcs)
                                && !isPrivate(live, answerer);
                        from++) {
                    Reference.assertDistance(fresh, bounds.applyAsDouble(nodes[from]), expected[from][to], from, to);
                }
            }
        });
    }

    private static boolean isPrivate(LiveCase live, Answerer answerer) {
        return answerer != live.answerer();
    }

    private static void assertConsistent(GraphView graph, IntToDoubleFunction bounds) {
        IntStream.range(0, graph.edgeCount())
                .filter(graph::isPresent)
                .forEach(edge -> graph.forEachArc(edge, (tail, head) -> {
                    if (!(bounds.applyAsDouble(tail)
                            <= (graph.weight(edge) + bounds.applyAsDouble(head)) * (1 + 1e-13))) {
                        throw new AssertionError("Inconsistent from " + tail + " to " + head);
                    }
                }));
    }

    @ParameterizedTest
    @ValueSource(strings = {"labels", "hierarchy"})
    void boundsAreExactOnRoadsUntilTheIndexMovesOn(String method) {
        Graph graph = SharedData.network("osm-monaco").graph();
        LiveCase live = new LiveCase(graph, method, 1);
        int[] sources = new Random(1).ints(40, 0, graph.nodeCount()).toArray();
        double[][] expected = Reference.distancesFrom(graph, sources);
        IntToDoubleFunction bounds = live.answerer().lowerBoundsTo(17, work);
        for (int i = 0; i < sources.length; i++) {
            Reference.assertDistance(graph, bounds.applyAsDouble(sources[i]), expected[i][17], sources[i], 17);
        }
        live.change(3, Change.WEIGHT);
        assertThatThrownBy(() -> bounds.applyAsDouble(0)).isInstanceOf(SupersededException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"search", "planar"})
    void searchesAndEstimatesGiveNeitherBoundsNorSeparators(String method) {
        Answerer answerer = new LiveCase(RandomGraphs.grid(6, 6, 1), method, 1).answerer();
        assertThat(answerer.lowerBoundsTo(3, work)).isNull();
        assertThat(answerer.separatorsAround(0, 35, work)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"labels", "hierarchy"})
    void theSeparatorsPartTheEnds(String method) {
        Graph grid = RandomGraphs.grid(20, 20, 1);
        LiveCase live = new LiveCase(grid, method, 1);
        int[] around = live.answerer().separatorsAround(0, 399, work);
        assertThat(around).contains(0, 399).doesNotHaveDuplicates().hasSizeLessThan(150);
        IntSet cut = new IntOpenHashSet(around);
        cut.removeAll(IntSet.of(0, 399));
        Graph rest = RandomGraphs.subgraph(
                grid, edge -> !cut.contains(grid.source(edge)) && !cut.contains(grid.target(edge)));
        assertThat(Reference.distancesFrom(rest, 0)[0][399]).isInfinite();
        live.change(3, Change.LINK);
        live.change(1, Change.DEAD_END);
        assertThat(live.answerer().separatorsAround(0, 399, work)).isEqualTo(around);
        assertThat(live.answerer().separatorsAround(0, 400, work)).isEmpty();
    }
}
