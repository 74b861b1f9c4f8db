package org.milepost.internal.oracle.transit;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.oracle.DistanceIndex;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;

class CoverageTest {
    private static final int RADIUS = 2;

    private final Work work = Fixtures.work();

    private record WayOut(int origin, Direction direction, IntList nodes) {
        boolean isHitBy(IntList members) {
            return nodes.intStream().anyMatch(members::contains);
        }
    }

    /** Weights depend on the direction, so that a node can be covered as a source and not as a target. */
    private static Graph hillyGrid(int side) {
        Graph grid = RandomGraphs.grid(side, side, side);
        SplittableRandom random = new SplittableRandom(-side);
        GraphBuilder builder = new GraphBuilder(Fixtures.work());
        for (int edge = 0; edge < grid.edgeCount(); edge++) {
            builder.addEdge(grid.source(edge), grid.target(edge), grid.weight(edge), false);
            builder.addEdge(grid.target(edge), grid.source(edge), random.nextInt(100), false);
        }
        return builder.build(grid.nodeCount());
    }

    private List<WayOut> waysOut(Graph graph) {
        Surroundings around = new Surroundings(graph, Skeleton.of(graph, work));
        List<WayOut> ways = new ArrayList<>();
        for (Direction direction : List.of(Direction.OUTGOING, Direction.INCOMING)) {
            for (int origin = 0; origin < graph.nodeCount(); origin++) {
                around.explore(origin, RADIUS, direction, work);
                IntList nodes = new IntArrayList();
                for (int node : around.waysOut()) {
                    if (node >= 0) {
                        nodes.add(node);
                    } else {
                        ways.add(new WayOut(origin, direction, nodes));
                        nodes = new IntArrayList();
                    }
                }
            }
        }
        return ways;
    }

    private IntList fullOrder(List<WayOut> ways, int nodeCount) {
        IntArrayList paths = new IntArrayList();
        for (WayOut way : ways) {
            paths.addAll(way.nodes());
            paths.add(-1);
        }
        return GreedyCover.extend(new BitSet(), paths, nodeCount, 1, work);
    }

    /** Follows the order until the share is hit, and checks that each pick is on the most open paths. */
    private static IntList shortestPrefix(IntList order, List<WayOut> ways, double share, int nodeCount) {
        List<WayOut> open = new ArrayList<>(ways);
        int length = 0;
        while (ways.size() - open.size() < share * ways.size()) {
            int pick = order.getInt(length++);
            int[] openPaths = new int[nodeCount];
            open.forEach(way -> way.nodes().forEach(node -> openPaths[node]++));
            assertThat(openPaths[pick]).isEqualTo(Arrays.stream(openPaths).max().orElseThrow());
            open.removeIf(way -> way.nodes().contains(pick));
        }
        return order.subList(0, length);
    }

    @ParameterizedTest
    @CsvSource({"6, 0.5", "6, 1", "9, 0.75", "14, 0.875"})
    void takesTheShortestPrefixAndSearchesOnlyNearOrFlaggedPairs(int side, double share) {
        Graph graph = hillyGrid(side);
        int nodeCount = graph.nodeCount();
        List<WayOut> ways = waysOut(graph);
        IntList prefix = shortestPrefix(fullOrder(ways, nodeCount), ways, share, nodeCount);
        LevelBuilder builder = new LevelBuilder(graph, Skeleton.of(graph, work), false, bytes -> {}, work);
        builder.exact(RADIUS, share);

        assertThat(builder.members()).containsExactlyInAnyOrder(prefix.toIntArray());

        BitSet flaggedSources = new BitSet();
        BitSet flaggedTargets = new BitSet();
        ways.stream()
                .filter(way -> !way.isHitBy(prefix))
                .forEach(way ->
                        (way.direction() == Direction.OUTGOING ? flaggedSources : flaggedTargets).set(way.origin()));
        DistanceIndex oracle = Fixtures.oracle(graph, "transit coverage " + share + " " + RADIUS);
        Suitability plain = new Suitability(graph);
        int fromTable = 0;
        for (int pair = 0; pair < nodeCount * nodeCount; pair += 1 + nodeCount * nodeCount / 400) {
            int source = pair / nodeCount;
            int target = pair % nodeCount;
            boolean searched =
                    plain.hops(source, target) <= RADIUS || flaggedSources.get(source) || flaggedTargets.get(target);
            fromTable += searched ? 0 : 1;

            assertThat(Double.valueOf(Fixtures.withoutSearch(oracle, source, target)))
                    .isEqualTo(Double.valueOf(searched ? Double.NaN : plain.distance(source, target)));
        }
        assertThat(fromTable).isPositive();
        assertThat(flaggedSources.equals(flaggedTargets)).isEqualTo(share == 1);
    }
}
