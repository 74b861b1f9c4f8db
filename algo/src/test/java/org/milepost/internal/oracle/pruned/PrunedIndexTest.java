package org.milepost.internal.oracle.pruned;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Condensation;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.graph.Route;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.search.Reachability;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Parallel;
import org.milepost.internal.work.Work;
import org.milepost.testing.Effort;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;
import org.milepost.testing.SharedData;

/** On graphs that have many more nodes than supportive ones, against a plain transitive closure. */
class PrunedIndexTest {
    private final Work work = Work.unlimited();

    /** Each node has arcs to earlier ones: to popular ones, or to those at most {@code window} before it. */
    private static Graph acyclic(int nodes, int degree, int window, boolean reversed, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int node = 1; node < nodes; node++) {
            for (int i = random.nextInt(degree + 1); i < degree + degree / 2; i++) {
                int other = window == 0
                        ? (int) (node * Math.pow(random.nextDouble(), 2))
                        : node - 1 - random.nextInt(Math.min(node, window));
                builder.addEdge(reversed ? other : node, reversed ? node : other, 1, false);
            }
        }
        return builder.build(nodes);
    }

    private static BitSet reached(Adjacency arcs, int source) {
        BitSet reached = new BitSet();
        reached.set(source);
        for (IntArrayList open = IntArrayList.of(source); !open.isEmpty(); ) {
            int node = open.popInt();
            for (int arc = arcs.begin(node); arc < arcs.end(node); arc++) {
                if (!reached.get(arcs.neighbor(arc))) {
                    reached.set(arcs.neighbor(arc));
                    open.add(arcs.neighbor(arc));
                }
            }
        }
        return reached;
    }

    private static Graph shape(int seed) {
        return RandomGraphs.shuffled(
                seed % 5 == 0
                        ? RandomGraphs.planarDag(40, 40, seed % 2 == 0, seed)
                        : acyclic(2000, 1 + seed % 7, seed % 3 * 150, seed % 2 == 0, seed),
                seed);
    }

    @Test
    void everyStageAgreesWithTheClosure() {
        int probed = 0;
        int searched = 0;
        for (int seed = 0; seed < Effort.cases(30, 300); seed++) {
            PrunedIndex index = new PrunedIndex(new Condensation(shape(seed), work).dag(), work);
            RankedDag dag = index.dag;
            assertThat(index.sizeInBytes()).isEqualTo(PrunedIndex.predictBytes(dag.nodeCount));
            for (int source = 1; source < dag.nodeCount; source += 37) {
                BitSet reached = reached(dag.down, dag.turn(source));
                for (int target = 0; target < source; target++) {
                    boolean expected = reached.get(dag.turn(target));
                    boolean agrees = index.reaches(source, target, work) == expected;
                    if (index.judge(source, target) == Verdict.OPEN) {
                        probed++;
                        searched += index.probe(source, target) == Verdict.OPEN ? 1 : 0;
                        agrees &= index.search(source, target, work) == expected;
                    }
                    if (!agrees) {
                        throw new AssertionError("Seed " + seed + ", from " + source + " to " + target);
                    }
                }
            }
        }
        assertThat(searched).isBetween(100, probed - 100);
    }

    @Test
    void manyThreadsGetAnswersAndPaths() {
        for (int seed = 0; seed < 10; seed++) {
            Graph graph = shape(seed);
            Reachability oracle =
                    (Reachability) Oracles.build(graph, OracleOptions.of(Answers.REACHABILITY, "pruned"), work);
            Parallel.forEach(new Work(new MemoryBudget(Long.MAX_VALUE), 4, () -> {}), 40, task -> {
                int source = task * 39;
                BitSet reached = reached(graph.outgoing(), source);
                for (int target = task; target < graph.nodeCount(); target += 23) {
                    Route route = oracle.route(source, target, work);
                    assertThat(route != null).isEqualTo(reached.get(target));
                    if (route != null) {
                        Reference.assertSimplePath(graph, route.edges(), source, target);
                    }
                }
            });
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"dependencies", "dependants", "citations-lederberg", "wiki-vote"})
    void mostQueriesNeedNoSearchAndFewNeedSharedMemory(String name) {
        Graph graph = name.startsWith("depend")
                ? acyclic(50_000, 3, 0, name.equals("dependants"), 1)
                : SharedData.network(name).graph();
        PrunedIndex index = new PrunedIndex(new Condensation(graph, work).dag(), work);
        SplittableRandom random = new SplittableRandom(1);
        int pairs = 2000;
        int open = 0;
        int pooledYes = 0;
        for (int i = 0; i < pairs; i++) {
            int source = 1 + random.nextInt(index.dag.nodeCount - 1);
            open += index.judge(source, random.nextInt(source)) == Verdict.OPEN ? 1 : 0;
            int[] below =
                    reached(index.dag.down, index.dag.turn(source)).stream().toArray();
            int target = index.dag.turn(below[random.nextInt(below.length)]);
            if (target != source
                    && index.judge(source, target) == Verdict.OPEN
                    && index.probe(source, target) == Verdict.OPEN) {
                pooledYes++;
            }
        }
        assertThat(open).as("random pairs that need a search").isLessThan(pairs / 10);
        assertThat(pooledYes).as("connected pairs that need the pool").isLessThan(pairs / 20);
    }
}
