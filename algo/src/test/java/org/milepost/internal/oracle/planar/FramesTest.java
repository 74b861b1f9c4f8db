package org.milepost.internal.oracle.planar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.milepost.testing.MethodSpelling.options;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Condensation;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.graph.planarity.Planarity;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.search.Reachability;
import org.milepost.internal.work.Work;
import org.milepost.testing.Effort;
import org.milepost.testing.PlanarGraphs;
import org.milepost.testing.RandomGraphs;

class FramesTest {
    private final Work work = Work.unlimited();

    /** Grids and triangulations, full or thinned into many faces and components, with few layers or many. */
    private Graph dag(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Graph full = seed % 3 == 0
                ? PlanarGraphs.stacked(3 + random.nextInt(150), seed)
                : RandomGraphs.planarDag(1 + random.nextInt(14), 1 + random.nextInt(14), false, seed);
        double share = random.nextBoolean() ? 1 : random.nextDouble(0.4, 1);
        Graph thinned = RandomGraphs.subgraph(full, edge -> random.nextDouble() < share);
        return condense(RandomGraphs.shuffled(PlanarGraphs.acyclic(thinned, 1 << random.nextInt(10), seed), seed));
    }

    private Graph condense(Graph graph) {
        return new Condensation(graph, work).dag();
    }

    private Skeleton embed(Graph dag) {
        return Objects.requireNonNull(Planarity.embed(Skeleton.of(dag, work), work));
    }

    private static BitSet search(Adjacency arcs, int start, IntPredicate allowed) {
        BitSet seen = new BitSet();
        seen.set(start);
        for (IntArrayList stack = IntArrayList.of(start); !stack.isEmpty(); ) {
            int node = stack.popInt();
            for (int arc = arcs.begin(node); arc < arcs.end(node); arc++) {
                if (!seen.get(arcs.neighbor(arc)) && allowed.test(arcs.neighbor(arc))) {
                    seen.set(arcs.neighbor(arc));
                    stack.add(arcs.neighbor(arc));
                }
            }
        }
        return seen;
    }

    /** Returns the most directed paths that one of the queries compared. */
    private static int checkAllTargets(Frames frames, Graph dag, int source) {
        BitSet expected = search(dag.outgoing(), source, node -> true);
        int most = 0;
        for (int target = 0; target < dag.nodeCount(); target++) {
            if (frames.reaches(source, target) != expected.get(target)) {
                throw new AssertionError("Wrong from " + source + " to " + target + " among " + dag.nodeCount());
            }
            most = Math.max(most, Math.abs(frames.compare(source, target)));
        }
        return most;
    }

    @Test
    void allPairsMatchASearch() {
        for (long seed = 0; seed < Effort.cases(90, 3000); seed++) {
            Graph dag = dag(seed);
            Frames frames = Frames.build(dag, embed(dag), bytes -> {}, work);
            for (int source = 0; source < dag.nodeCount(); source++) {
                assertThat(checkAllTargets(frames, dag, source)).isLessThanOrEqualTo(18);
            }
        }
    }

    @Test
    void storedConnectionsEqualASearchOfTheWholeWindow() {
        for (long seed = 0; seed < Effort.cases(45, 1000); seed++) {
            Graph dag = dag(seed);
            List<Consumer<FrameDissection>> checks = new ArrayList<>();
            FrameDissection dissection = FrameDissection.of(
                    dag,
                    embed(dag),
                    (window, path, nodes) -> checks.add(done -> checkKeys(dag, done, window, path, nodes)),
                    work);
            assertThat(checks).isNotEmpty();
            checks.forEach(check -> check.accept(dissection));
        }
    }

    private static void checkKeys(
            Graph dag, FrameDissection dissection, int window, FrameConnections.Dipath path, int[] nodes) {
        int[] layer = dissection.layering.layer;
        int[] parent = dissection.layering.parent;
        IntPredicate inWindow = node -> layer[node] == window || layer[node] == window + 1;
        int[] rootPath = IntStream.iterate(path.bottom(), node -> node >= 0, node -> parent[node])
                .toArray();
        for (int kind : new int[] {FrameConnections.TO_PATH, FrameConnections.FROM_PATH}) {
            boolean toPath = kind == FrameConnections.TO_PATH;
            int[] expected = new int[dag.nodeCount()];
            Arrays.fill(expected, FrameConnections.ABSENT);
            for (int i = 0; i < rootPath.length && layer[rootPath[i]] == layer[path.bottom()]; i++) {
                int key = (rootPath.length - 1 - i) * (toPath == (layer[path.bottom()] % 2 == 0) ? 1 : -1);
                search(toPath ? dag.incoming() : dag.outgoing(), rootPath[i], inWindow).stream()
                        .forEach(node -> expected[node] = Math.min(expected[node], key));
            }
            for (int node : nodes) {
                int stored = dissection.connections.rows.row(FrameConnections.row(node, window))[path.offset() + kind];
                if (stored != expected[node]) {
                    throw new AssertionError(node + " has " + stored + " for " + path + ", not " + expected[node]);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"grid", "crooked grid", "stacked"})
    void comparisonsStayConstantWhileDepthAndEntriesGrowLogarithmically(String family) {
        for (int side = 8; side <= Effort.cases(64, 256); side *= 2) {
            int nodes = side * side;
            Graph grid = RandomGraphs.planarDag(side, side, false, 1);
            Graph dag = condense(
                    switch (family) {
                        case "grid" -> grid;
                        case "crooked grid" -> PlanarGraphs.acyclic(grid, 2.0 * side, 1);
                        default -> PlanarGraphs.acyclic(PlanarGraphs.stacked(nodes, 1), nodes, 1);
                    });
            Frames frames = Frames.build(dag, embed(dag), bytes -> {}, work);
            int log = Integer.numberOfTrailingZeros(nodes);
            int most = new SplittableRandom(side)
                    .ints(20, 0, nodes)
                    .map(source -> checkAllTargets(frames, dag, source))
                    .max()
                    .orElseThrow();
            assertThat(most).isBetween(1, frames.maxComparisons());
            assertThat(frames.maxComparisons()).isLessThanOrEqualTo(18);
            assertThat(frames.depth()).isLessThanOrEqualTo(2 * log + 2);
            assertThat(frames.entryCount()).isBetween((long) nodes, 5L * nodes * log);
        }
    }

    @Test
    void anAlternatingChainOfManyLayersNeedsNoRecursion() {
        int nodes = Effort.cases(5000, 100_000);
        GraphBuilder zigzag = new GraphBuilder(work);
        for (int node = 1; node < nodes; node++) {
            zigzag.addEdge(node - node % 2, node - 1 + node % 2, 1, false);
        }
        Reachability oracle = (Reachability) Oracles.build(zigzag.build(nodes), options("reach frames"), work);
        assertThat(IntStream.range(0, nodes).filter(node -> oracle.reachable(500, node, work)))
                .containsExactly(499, 500, 501);
    }

    @Test
    void refusesCrossingsUnlessTheyAreInsideAStrongComponent() {
        Graph acyclic = completeOnFive(false);
        assertThatThrownBy(() -> Oracles.build(acyclic, options("reach frames"), work))
                .hasMessageContaining("not planar")
                .hasMessageContaining("'planar' allows crossings");
        assertThat(Oracles.estimate(acyclic, options("reach frames"), work)
                        .get(0)
                        .fits())
                .isFalse();
        assertThat(Oracles.build(completeOnFive(true), options("reach frames"), work)
                        .details())
                .containsEntry("componentCount", 1);
    }

    private Graph completeOnFive(boolean undirected) {
        GraphBuilder builder = new GraphBuilder(work);
        for (int a = 0; a < 5; a++) {
            for (int b = 0; b < a; b++) {
                builder.addEdge(a, b, 1, undirected);
            }
        }
        return builder.build(5);
    }
}
