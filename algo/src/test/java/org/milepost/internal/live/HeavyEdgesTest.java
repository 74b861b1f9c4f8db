package org.milepost.internal.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.api.Labels;
import org.milepost.internal.graph.DistanceBound;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.graph.WeightProfile;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.DistanceIndex;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.PortableLabels;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;
import org.milepost.testing.ChangingGraph;
import org.milepost.testing.Effort;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;

/** A few prohibitive weights, which no shortest path needs, leave an index as small and as exact as it was. */
class HeavyEdgesTest {
    private final Work work = Work.unlimited();

    /** Edges beside the last node, which is where the bound's trees start. */
    private static int[] heavyEdges(Graph grid) {
        return IntStream.of(1, 4, 8, 12).map(back -> grid.edgeCount() - back).toArray();
    }

    private static Graph withHeavyEdges(Graph grid, double heavy) {
        double[] weights =
                IntStream.range(0, grid.edgeCount()).mapToDouble(grid::weight).toArray();
        Arrays.stream(heavyEdges(grid)).forEach(edge -> weights[edge] = heavy);
        return grid.withWeights(weights);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e9, 3e9, 1e18})
    void theSizeStaysWhetherTheyAreReadOrCommitted(double heavy) {
        int side = Effort.cases(50, 200);
        Graph grid = RandomGraphs.grid(side, side, 1);
        Graph blocked = withHeavyEdges(grid, heavy);
        assertThat(DistanceBound.of(blocked, work)).isGreaterThan(WeightProfile.INT_INFINITY);
        OracleOptions options = OracleOptions.of("labels");
        assertThat(Oracles.build(blocked, options, work).sizeInBytes())
                .isEqualTo(Oracles.build(grid, options, work).sizeInBytes());

        ManualUpkeep upkeep = new ManualUpkeep(new MemoryBudget(1L << 40));
        LiveGraph graph = new LiveGraph(KeyedGraph.of(grid, work), upkeep);
        LiveOracle oracle = new LiveOracle(graph, options, null, upkeep);
        oracle.build(work);
        long before = oracle.sizeInBytes();
        GraphEditor editor = graph.current().edit();
        for (int edge : heavyEdges(grid)) {
            editor.putEdge(edge, grid.source(edge), grid.target(edge), heavy, true);
        }
        graph.publish(editor.finish(), System.nanoTime());
        oracle.catchUp();
        ChangingGraph model = new ChangingGraph(blocked, 0);
        LiveCheck.assertExact(oracle.answerer(), model, Answers.DISTANCE, 10);
        oracle.build(work);
        LiveCheck.assertExact(oracle.answerer(), model, Answers.DISTANCE, 10);
        assertThat(oracle.details()).containsEntry("bytesPerEntry", 4).containsEntry("symmetric", true);
        assertThat(oracle.sizeInBytes()).isLessThan(before * 11 / 10);
    }

    /** A light ring keeps every distance small. Of the chords, half are heavy. */
    private static Graph ringWithChords(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int nodes = 3 + random.nextInt(40);
        boolean undirected = random.nextBoolean();
        double scale = random.nextBoolean() ? 1 : 100;
        double[] heavy = {1e9, 0x1p30, 0x1p31 + 1, 0x1p32 + 5, 1e18, (double) random.nextLong(1L << 53, 1L << 60)};
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int node = 0; node < nodes; node++) {
            builder.addEdge(node, (node + 1) % nodes, random.nextInt(500) / scale, undirected);
            builder.addEdge(node, random.nextInt(nodes), heavy[random.nextInt(heavy.length)], undirected);
            if (random.nextInt(3) == 0) {
                builder.addEdge(node, random.nextInt(nodes), random.nextInt(500) / scale, undirected);
            }
        }
        return builder.build(nodes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"labels", "hierarchy", "hubs", "table", "transit"})
    void everyMethodIsExactInWholeUnits(String method) {
        for (long seed = 0; seed < Effort.cases(60, 1000); seed++) {
            Graph graph = ringWithChords(seed);
            assertThat(WeightProfile.of(graph, work).fitsInt()).isTrue();
            DistanceIndex oracle = Oracles.forDistances(graph, OracleOptions.of(method), work);
            double[][] expected = Reference.allDistances(graph);
            for (int a = 0; a < expected.length; a++) {
                for (int b = 0; b < expected.length; b++) {
                    Reference.assertDistance(graph, oracle.distance(a, b, work), expected[a][b], a, b);
                    int[] path = oracle.route(a, b, work).edges();
                    Reference.assertDistance(
                            graph, Reference.assertSimplePath(graph, path, a, b), expected[a][b], a, b);
                }
            }
            if (oracle instanceof PortableLabels labels) {
                assertCombine(graph, node -> labels.label(node, 7), node -> labels.label(node, 7));
            }
        }
    }

    private static void assertCombine(Graph graph, IntFunction<byte[]> first, IntFunction<byte[]> second) {
        double[][] expected = Reference.allDistances(graph);
        List<byte[]> targets =
                IntStream.range(0, expected.length).mapToObj(second).toList();
        for (int a = 0; a < expected.length; a++) {
            byte[] source = first.apply(a);
            for (int b = 0; b < expected.length; b++) {
                Reference.assertDistance(graph, Labels.distance(source, targets.get(b)), expected[a][b], a, b);
                Reference.assertDistance(graph, Labels.distance(targets.get(b), source), expected[b][a], b, a);
            }
        }
    }

    @Property(tries = 60)
    void labelsInWholeUnitsCombineWithThoseOfDoubles(@ForAll long seed) {
        Graph graph = ringWithChords(seed);
        WeightProfile doubles = new WeightProfile(WeightProfile.of(graph, work).symmetric(), false, 1);
        OracleOptions options = OracleOptions.of("labels");
        PortableLabels narrow = (PortableLabels) Oracles.build(graph, options, work);
        PortableLabels wide = (PortableLabels)
                Oracles.choose(graph, options, null, doubles, work).oracle();
        assertCombine(
                graph, node -> narrow.label(node, narrow.fingerprint()), node -> wide.label(node, wide.fingerprint()));
    }

    /** The first release's label of node 0, marked with its oracle's fingerprint. It holds doubles. */
    @ParameterizedTest
    @CsvSource({
        "labels,4d4c0101401ff37f4aeaedbf01030102400e0000000000003ff40000000000000400000000000000008be49c56",
        "hubs,4d4c0101e643950fc2f714e701030103400e0000000000003ff40000000000000000000000000000547d873e"
    })
    void storedLabelsCombineWithNewOnes(String method, String hex) {
        Graph square = RandomGraphs.of(4, true, 0, 1, 1.25, 1, 2, 2, 2, 3, 0.5, 3, 0, 1e9);
        PortableLabels oracle = (PortableLabels) Oracles.build(square, OracleOptions.of(method), work);
        byte[] stored = HexFormat.of().parseHex(hex);
        assertThat(oracle.label(0, oracle.fingerprint())).hasSizeLessThan(stored.length);
        assertThat(IntStream.range(0, 4)
                        .mapToDouble(node -> Labels.distance(stored, oracle.label(node, oracle.fingerprint()))))
                .containsExactly(0.0, 1.25, 3.25, 3.75);
    }
}
