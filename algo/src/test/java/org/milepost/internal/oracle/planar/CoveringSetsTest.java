package org.milepost.internal.oracle.planar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.graph.planarity.PlanarSubgraph;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.ReachabilityOracle;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;

/** The covering property itself. End to end, a wrong share of epsilon would show on too few pairs to be caught. */
class CoveringSetsTest {
    private final Work work = Work.unlimited();

    @Property(tries = 400)
    void everyPlaceOnAPathIsCoveredForEveryNodeOfItsPiece(@ForAll long seed, @ForAll boolean symmetric) {
        SplittableRandom random = new SplittableRandom(seed);
        Graph graph = symmetric ? RandomGraphs.symmetric(seed, 60) : RandomGraphs.any(seed, 60);
        double epsilon = random.nextDouble(0.05, 1);
        double scale = graph.edgeCount() == 0 ? 1 : Math.max(1, graph.weight(0) * random.nextInt(12));
        CoverRule rule = symmetric ? CoverRule.symmetric(epsilon) : CoverRule.directed(epsilon, scale);
        SeparatorPaths paths = PathDissection.of(
                graph, PlanarSubgraph.embed(Skeleton.of(graph, work), work), rule.scale(), symmetric ? 1 : 3, work);
        CoveringSets sets = new CoveringSets(graph, paths, rule, work);
        for (int path = 0; path < paths.count(); path++) {
            double[][] truth = Reference.allDistances(restrict(graph, paths.piece(path), rule.scale()));
            assertThat(paths.slotToOffset.getDouble(paths.endSlot(path) - 1))
                    .isLessThanOrEqualTo(rule.scale() * (1 + 1e-12));
            for (Direction direction : Direction.values()) {
                int[] found = sets.connect(path, direction);
                int sign = direction == Direction.OUTGOING ? 1 : -1;
                for (int slot = paths.firstSlot(path); slot < paths.endSlot(path); slot++) {
                    int place = paths.slotToNode.getInt(slot);
                    double[] best = new double[graph.nodeCount()];
                    Arrays.fill(best, Double.POSITIVE_INFINITY);
                    for (int i = 0; i < found.length; i += 3) {
                        if (symmetric || sign * (found[i + 1] - slot) >= 0) {
                            double along = Math.abs(
                                    paths.slotToOffset.getDouble(found[i + 1]) - paths.slotToOffset.getDouble(slot));
                            best[found[i]] = Math.min(best[found[i]], along + CoveringSets.unpack(found[i + 2]));
                        }
                    }
                    for (int node = 0; node < best.length; node++) {
                        double distance = sign > 0 ? truth[place][node] : truth[node][place];
                        double allowed = distance > rule.scale()
                                ? Double.POSITIVE_INFINITY
                                : distance + epsilon * (symmetric ? distance : scale / 4);
                        if (best[node] < distance * (1 - 1e-9) || best[node] > allowed) {
                            throw new AssertionError("Node " + node + " is " + distance + " from slot " + slot
                                    + ", but covered by " + best[node]);
                        }
                    }
                }
            }
        }
    }

    private static Graph restrict(Graph graph, IntPredicate piece, double maxWeight) {
        return RandomGraphs.subgraph(
                graph,
                edge -> piece.test(graph.source(edge))
                        && piece.test(graph.target(edge))
                        && graph.weight(edge) <= maxWeight);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void reachabilityLabelsOfAPlanarGraphStaySmall(boolean shuffledDirections) {
        Graph dag = RandomGraphs.planarDag(200, 200, shuffledDirections, 1);
        ReachabilityOracle oracle =
                (ReachabilityOracle) Oracles.build(dag, OracleOptions.of(Answers.REACHABILITY, "planar"), work);
        assertThat(oracle.details()).containsEntry("componentCount", 40_000).containsEntry("edgesOutsideEmbedding", 0);
        assertThat(oracle.sizeInBytes()).isLessThan(500L * 40_000);
    }
}
