package org.milepost.internal.analysis.allpairs;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.milepost.internal.analysis.allpairs.Examples.ringWithChords;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.graph.Route;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;
import org.milepost.testing.SharedData;

class AllPairsTest {
    private final Work work = Work.unlimited();

    /** The textbook triple loop, which leaves a negative number on the diagonal if there is a negative cycle. */
    private static double[][] floydWarshall(Graph graph) {
        int count = graph.nodeCount();
        double[][] cells = new double[count][count];
        for (int node = 0; node < count; node++) {
            Arrays.fill(cells[node], POSITIVE_INFINITY);
            cells[node][node] = 0;
        }
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            int a = graph.source(edge);
            int b = graph.target(edge);
            cells[a][b] = Math.min(cells[a][b], graph.weight(edge));
            cells[b][a] = graph.isUndirected(edge) ? Math.min(cells[b][a], graph.weight(edge)) : cells[b][a];
        }
        for (int via = 0; via < count; via++) {
            for (double[] row : cells) {
                for (int to = 0; to < count; to++) {
                    row[to] = Math.min(row[to], row[via] + cells[via][to]);
                }
            }
        }
        return cells;
    }

    private void check(Graph graph, AllPairs.Method method, SplittableRandom random) {
        double[][] expected = floydWarshall(graph);
        BitSet among = random.nextBoolean()
                ? null
                : IntStream.range(0, graph.nodeCount())
                        .filter(node -> random.nextBoolean())
                        .collect(BitSet::new, BitSet::set, BitSet::or);
        int k = random.nextBoolean() ? Integer.MAX_VALUE : 1 + random.nextInt(4);
        int[] nodes = (among == null ? IntStream.range(0, graph.nodeCount()) : among.stream()).toArray();
        List<AllPairs.Row> rows =
                AllPairs.rows(graph, method, among, k, Work.unlimited()).toList();
        assertThat(rows.stream().mapToInt(AllPairs.Row::source).toArray()).isEqualTo(nodes);
        for (AllPairs.Row row : rows) {
            int source = row.source();
            int[] reached = Arrays.stream(nodes)
                    .filter(node -> node != source && expected[source][node] < POSITIVE_INFINITY)
                    .toArray();
            double[] nearest = Arrays.stream(reached)
                    .mapToDouble(node -> expected[source][node])
                    .sorted()
                    .limit(k)
                    .toArray();
            assertThat(Arrays.stream(row.targets()).distinct().count())
                    .as("%s", method)
                    .isEqualTo(nearest.length);
            for (int i = 0; i < nearest.length; i++) {
                Reference.assertDistance(
                        graph, row.distances()[i], expected[source][row.targets()[i]], source, row.targets()[i]);
                Reference.assertDistance(
                        graph,
                        row.distances()[i],
                        k < Integer.MAX_VALUE ? nearest[i] : expected[source][reached[i]],
                        source,
                        i);
            }
        }
    }

    @Property(tries = 200)
    void everyMethodAgreesWithFloydWarshall(@ForAll long seed) {
        Graph graph = RandomGraphs.any(seed, seed % 20 == 0 ? 200 : 25);
        EnumSet.complementOf(EnumSet.of(AllPairs.Method.DAG))
                .forEach(method -> check(
                        method == AllPairs.Method.HAGERUP ? Examples.withWholeWeights(graph) : graph,
                        method,
                        new SplittableRandom(seed)));
    }

    private Graph directed(SplittableRandom random, boolean acyclic, int leastWeight) {
        int nodes = 1 + random.nextInt(14);
        int[] rank = IntArrays.shuffle(IntStream.range(0, nodes).toArray(), new Random(random.nextLong()));
        GraphBuilder builder = new GraphBuilder(work);
        for (int edge = random.nextInt(3 * nodes); edge > 0; edge--) {
            int a = random.nextInt(nodes);
            int b = random.nextInt(nodes);
            if (!acyclic || rank[a] < rank[b]) {
                builder.addEdge(a, b, random.nextInt(leastWeight, 6), false);
            }
        }
        return builder.build(nodes);
    }

    @Property(tries = 200)
    void acyclicGraphsTakeAnySign(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Graph graph = directed(random, true, random.nextBoolean() ? 0 : -6);
        EnumSet.allOf(AllPairs.Method.class).stream()
                .filter(method -> graph.minWeight() >= 0 || !method.needsNonNegativeWeights())
                .forEach(method -> check(graph, method, random));
    }

    @Property(tries = 100)
    void phasedTakesFractionalWeightsOfAnySign(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Graph shape = directed(random, true, 0);
        // Floats add up almost exactly as doubles, so a sum near zero still meets the relative tolerance.
        double[] weights = random.doubles(shape.edgeCount(), -1, 2)
                .map(weight -> (float) weight)
                .toArray();
        check(shape.withWeights(weights), AllPairs.Method.PHASED, random);
    }

    @Property(tries = 400)
    void negativeWeightsWorkAndNegativeCyclesAreShown(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Graph graph = directed(random, false, -2);
        double[][] cells = floydWarshall(graph);
        for (AllPairs.Method method :
                List.of(AllPairs.Method.AUTO, AllPairs.Method.JOHNSON, AllPairs.Method.FLOYD_WARSHALL)) {
            if (IntStream.range(0, cells.length).allMatch(node -> cells[node][node] == 0)) {
                check(graph, method, random);
                continue;
            }
            assertThatThrownBy(() -> AllPairs.rows(graph, method, null, 1, work))
                    .isInstanceOfSatisfying(CycleException.class, cycle -> {
                        int[] edges = cycle.edges();
                        assertThat(Route.along(graph, edges).distance()).isNegative();
                        assertThat(IntStream.range(0, edges.length))
                                .allMatch(i -> graph.target(edges[i]) == graph.source(edges[(i + 1) % edges.length]));
                    });
        }
    }

    private List<String> rows(Graph graph, AllPairs.Method method) {
        return AllPairs.rows(graph, method, null, Integer.MAX_VALUE, work)
                .map(row -> Arrays.toString(row.distances()))
                .toList();
    }

    @Test
    void phasedSolvesARingThatDagRefuses() {
        Graph ring = ringWithChords();
        assertThat(rows(ring, AllPairs.Method.PHASED))
                .containsExactly("[1.0, 3.0, 4.0]", "[6.0, 2.0, 3.0]", "[4.0, 5.0, 1.0]", "[3.0, 4.0, 6.0]");
        assertThatThrownBy(() -> rows(ring, AllPairs.Method.DAG)).isInstanceOf(CycleException.class);
    }

    @Test
    void aTieLosesNoTarget() {
        // A solver that preferred the indirect route on a tie would lose a target here.
        Graph ties = RandomGraphs.of(3, false, 1, 0, 1, 2, 1, 1, 1, 2, 1);
        assertThat(rows(ties, AllPairs.Method.PHASED)).containsExactly("[]", "[1.0, 1.0]", "[2.0, 1.0]");
    }

    @Test
    void everyMethodThatFitsMonacoGivesItsExpectedDistances() {
        SharedData.Network monaco = SharedData.network("osm-monaco");
        Graph graph = monaco.graph();
        for (AllPairs.Method method : EnumSet.complementOf(EnumSet.of(AllPairs.Method.DAG, AllPairs.Method.HAGERUP))) {
            List<AllPairs.Row> rows =
                    AllPairs.rows(graph, method, null, Integer.MAX_VALUE, work).toList();
            monaco.expected().stream()
                    .filter(pair -> pair.source() != pair.target())
                    .forEach(pair -> {
                        AllPairs.Row row = rows.get(pair.source());
                        int at = Arrays.binarySearch(row.targets(), pair.target());
                        Reference.assertDistance(
                                graph,
                                at < 0 ? Double.POSITIVE_INFINITY : row.distances()[at],
                                pair.distance(),
                                pair.source(),
                                pair.target());
                    });
        }
    }
}
