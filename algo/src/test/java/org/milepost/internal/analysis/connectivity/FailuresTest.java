package org.milepost.internal.analysis.connectivity;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.graph.StrongComponents;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;

/** Against deleting each node and each edge in turn. That is the costly part, so one property checks every answer. */
class FailuresTest {
    /** Who reaches whom, both ways, without one node and one edge; -1 for none. */
    private static boolean[][] together(Graph graph, int lostNode, int lostEdge) {
        double[][] distance = Reference.allDistances(RandomGraphs.subgraph(
                graph, edge -> edge != lostEdge && graph.source(edge) != lostNode && graph.target(edge) != lostNode));
        boolean[][] together = new boolean[distance.length][distance.length];
        forEachPair(graph, (a, b) -> together[a][b] = Double.isFinite(distance[a][b] + distance[b][a]));
        return together;
    }

    private static void forEachPair(Graph graph, BiConsumer<Integer, Integer> action) {
        for (int pair = 0; pair < graph.nodeCount() * graph.nodeCount(); pair++) {
            action.accept(pair / graph.nodeCount(), pair % graph.nodeCount());
        }
    }

    /** Sparse and mostly strongly connected, so that dominator trees are deep. */
    private static Graph ears(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        int count = 1;
        for (int ear = random.nextInt(12); ear >= 0; ear--) {
            int at = random.nextInt(count);
            int end = random.nextInt(count);
            for (int inner = random.nextInt(3); inner > 0; inner--) {
                builder.addEdge(at, count, 1, random.nextInt(5) == 0);
                at = count++;
            }
            builder.addEdge(at, end, 1, false);
        }
        return RandomGraphs.shuffled(builder.build(count), seed);
    }

    @Property(tries = 1500)
    void criticalPartsBlocksAndWeakLinksAgreeWithDeletion(@ForAll long seed) {
        Graph graph = seed % 3 == 0 ? RandomGraphs.any(seed, 12) : ears(seed);
        boolean[][] intact = together(graph, -1, -1);
        boolean[][] resilient = together(graph, -1, -1);
        boolean[][] twoEdge = together(graph, -1, -1);
        BitSet nodes = new BitSet();
        BitSet edges = new BitSet();
        List<boolean[][]> withoutNode = IntStream.range(0, graph.nodeCount())
                .mapToObj(node -> together(graph, node, -1))
                .toList();
        IntStream.range(0, graph.nodeCount())
                .forEach(lost -> forEachPair(graph, (a, b) -> {
                    if (a != lost && b != lost && intact[a][b] && !withoutNode.get(lost)[a][b]) {
                        nodes.set(lost);
                        resilient[a][b] = false;
                    }
                }));
        List<boolean[][]> withoutEdge = IntStream.range(0, graph.edgeCount())
                .mapToObj(edge -> together(graph, -1, edge))
                .toList();
        IntStream.range(0, graph.edgeCount()).forEach(lost -> {
            boolean[][] without = withoutEdge.get(lost);
            forEachPair(graph, (a, b) -> {
                if (intact[a][b] && !without[a][b]) {
                    edges.set(lost);
                    twoEdge[a][b] = false;
                }
            });
        });
        Failures failures = new Failures(graph, Work.unlimited());
        assertThat(failures.criticalNodes()).isEqualTo(nodes);
        assertThat(failures.criticalEdges()).isEqualTo(edges);
        assertBlocks(graph, failures.blocks(Failures.Kind.RESILIENT), (a, b) -> resilient[a][b]);
        assertBlocks(graph, failures.blocks(Failures.Kind.TWO_EDGE), (a, b) -> twoEdge[a][b]);
        assertBlocks(graph, failures.blocks(Failures.Kind.TWO_VERTEX), (a, b) -> resilient[a][b] && twoEdge[a][b]);
        Resilience oracle = failures.resilience();
        forEachPair(graph, (a, b) -> {
            int link = oracle.weakLink(a, b);
            int edge = oracle.weakEdge(a, b);
            assertThat(oracle.related(a, b, Failures.Kind.RESILIENT)).isEqualTo(resilient[a][b]);
            assertThat(oracle.related(a, b, Failures.Kind.TWO_EDGE)).isEqualTo(twoEdge[a][b]);
            assertThat(oracle.related(a, b, Failures.Kind.TWO_VERTEX)).isEqualTo(resilient[a][b] && twoEdge[a][b]);
            assertThat(edge != Resilience.NO_EDGE).isEqualTo(intact[a][b] && !twoEdge[a][b]);
            assertThat(edge != Resilience.NO_EDGE && withoutEdge.get(edge)[a][b])
                    .isFalse();
            assertThat(link != Resilience.NO_NODE).isEqualTo(intact[a][b] && !resilient[a][b]);
            assertThat(link == Resilience.NO_NODE
                            || (link != a && link != b && !withoutNode.get(link)[a][b]))
                    .isTrue();
        });
    }

    /** The block of a related pair is all that is related to both. */
    private static void assertBlocks(Graph graph, List<int[]> blocks, BiFunction<Integer, Integer, Boolean> related) {
        Set<List<Integer>> expected = new HashSet<>();
        forEachPair(graph, (a, b) -> {
            if (a < b && related.apply(a, b)) {
                expected.add(IntStream.range(0, graph.nodeCount())
                        .filter(c -> related.apply(a, c) && related.apply(b, c))
                        .boxed()
                        .toList());
            }
        });
        assertThat(blocks.stream().map(block -> Arrays.stream(block).boxed().toList()))
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    @Example
    void aWitnessTakesAsManyReadsOnALongCycleAsOnAShortOne() {
        assertThat(mostReads(1_000_000)).isEqualTo(mostReads(1000)).isEqualTo(5);
    }

    private static int mostReads(int length) {
        Work work = Work.unlimited();
        int[] ids = IntArrays.shuffle(IntStream.range(0, length).toArray(), new Random(1));
        GraphBuilder builder = new GraphBuilder(work);
        IntStream.range(0, length).forEach(i -> builder.addEdge(ids[i], ids[(i + 1) % length], 1, false));
        Graph cycle = builder.build(length);
        EdgeCuts cuts = EdgeCuts.of(
                new DominatorForest(cycle, Direction.OUTGOING, StrongComponents.of(cycle, work), work), work);
        int[] reads = {0};
        UnaryOperator<IntList> counted = list -> new IntArrayList(list) {
            @Override
            public int getInt(int index) {
                reads[0]++;
                return super.getInt(index);
            }
        };
        EdgeCuts watched = new EdgeCuts(
                counted.apply(cuts.blocks()), counted.apply(cuts.lastBridges()), counted.apply(cuts.bridgesAbove()));
        return IntStream.range(0, 500)
                .map(node -> {
                    reads[0] = 0;
                    assertThat(watched.separator(node, length - 1 - node)).isNotEqualTo(EdgeCuts.NO_EDGE);
                    return reads[0];
                })
                .max()
                .orElseThrow();
    }
}
