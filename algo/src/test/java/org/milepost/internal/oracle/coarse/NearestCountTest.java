package org.milepost.internal.oracle.coarse;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.graph.separator.NestedDissection;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;
import org.milepost.testing.Effort;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;

class NearestCountTest {
    private final Work work = new Work(new MemoryBudget(1L << 30), 1, () -> {});

    private EliminationTree tree(Graph graph) {
        Skeleton skeleton = Skeleton.of(graph, work);
        return EliminationTree.of(skeleton, NestedDissection.order(skeleton, EliminationTree.MAX_HEIGHT, work), work);
    }

    private static int largestSeparator(Regions regions) {
        return IntStream.range(0, regions.count()).map(regions::separatorSize).reduce(1, Math::max);
    }

    /** The definition, from all distances inside each region. */
    private static double[][] plainAnswers(Graph graph, EliminationTree tree, Regions regions, int count) {
        int nodeCount = graph.nodeCount();
        double[][] answers = new double[nodeCount][nodeCount];
        Arrays.stream(answers).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
        IntStream.range(0, regions.count()).forEach(region -> {
            IntPredicate inside = node -> regions.contains(region, tree.position(node));
            double[][] local = Reference.allDistances(RandomGraphs.subgraph(
                    graph, edge -> inside.test(graph.source(edge)) && inside.test(graph.target(edge))));
            int[] nodes = IntStream.range(0, nodeCount).filter(inside).toArray();
            List<Integer> separator = Arrays.stream(nodes)
                    .boxed()
                    .sorted(Comparator.comparingInt(tree::position))
                    .limit(regions.separatorSize(region))
                    .toList();
            int[][] nearest = new int[nodeCount][];
            for (int node : nodes) {
                nearest[node] = separator.stream()
                        .sorted(Comparator.comparingDouble(member -> local[node][member]))
                        .limit(count)
                        .mapToInt(Integer::intValue)
                        .toArray();
            }
            for (int source : nodes) {
                for (int target : nodes) {
                    for (int on : nearest[source]) {
                        for (int off : nearest[target]) {
                            answers[source][target] = Math.min(
                                    answers[source][target], local[source][on] + local[on][off] + local[off][target]);
                        }
                    }
                }
            }
        });
        return answers;
    }

    @Test
    void answersFollowTheDefinitionNeverRiseAndEndExact() {
        int improved = 0;
        for (int seed = 0; seed < Effort.cases(25, 1000); seed++) {
            Graph shape = RandomGraphs.symmetric(seed, 24);
            // Whole weights, so that ties are ties in any order of addition.
            Graph graph = shape.withWeights(IntStream.range(0, shape.edgeCount())
                    .mapToDouble(edge -> Math.ceil(shape.weight(edge)) % 5)
                    .toArray());
            EliminationTree tree = tree(graph);
            Regions regions = new Regions(tree);
            double[][] before = plainAnswers(graph, tree, regions, 1);
            for (int count = 1; count <= largestSeparator(regions); count++) {
                CoarseLabels labels = new CoarseLabels(graph, tree, regions, count, work);
                double[][] expected = plainAnswers(graph, tree, regions, count);
                for (int source = 0; source < graph.nodeCount(); source++) {
                    for (int target = 0; target < graph.nodeCount(); target++) {
                        double answer = labels.distance(source, target);
                        Reference.assertDistance(graph, answer, expected[source][target], source, target);
                        Reference.assertDistance(
                                graph, answer, Math.min(answer, before[source][target]), source, target);
                        improved += answer < before[source][target] ? 1 : 0;
                    }
                }
                before = expected;
            }
            assertThat(Arrays.deepEquals(before, Reference.allDistances(graph)))
                    .as("exact, seed %d", seed)
                    .isTrue();
        }
        assertThat(improved).isPositive();
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 12, 24})
    void keepsSoManyEntriesAndReadsTheirSquareInEachRegion(int side) {
        Graph graph = RandomGraphs.grid(side, side, side);
        EliminationTree tree = tree(graph);
        Regions regions = new Regions(tree);
        for (int count : new int[] {1, 3, Integer.MAX_VALUE}) {
            CoarseLabels labels = new CoarseLabels(graph, tree, regions, count, work);
            int entries = 0;
            for (int source = 0; source < graph.nodeCount(); source++) {
                int target = (7 * source + 3) % graph.nodeCount();
                int cells = 0;
                for (int region = 0; region < regions.count(); region++) {
                    int kept = regions.contains(region, tree.position(source))
                            ? Math.min(count, regions.separatorSize(region))
                            : 0;
                    entries += kept;
                    cells += regions.contains(region, tree.position(target)) ? kept * kept : 0;
                }
                IntList read = new IntArrayList();
                labels.distance(source, target, read::add);

                assertThat(read.size())
                        .isEqualTo(new IntOpenHashSet(read).size())
                        .isEqualTo(cells);
            }
            assertThat(labels.entryCount()).isEqualTo(entries);
        }
    }
}
