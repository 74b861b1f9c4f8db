package org.milepost.internal.disk.distances;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.milepost.internal.analysis.traversal.WeightedDiameter;
import org.milepost.internal.disk.DiskGraphs;
import org.milepost.internal.disk.distances.DiskAllPairs.Method;
import org.milepost.internal.disk.regions.RegionIndex;
import org.milepost.internal.disk.regions.RegionIndex.Pair;
import org.milepost.internal.disk.regions.RegionIndex.Reached;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.search.Neighbor;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;

class DiskDistancesTest {
    private static final BlockStore.Geometry SMALL = BlockStore.Geometry.forBudget(16_384);

    /** With whole weights, so that ties are exact. */
    private static Graph whole(Graph graph, boolean unweighted) {
        return graph.withWeights(IntStream.range(0, graph.edgeCount())
                .mapToDouble(edge -> unweighted ? 1 : Math.floor(graph.weight(edge)))
                .toArray());
    }

    @Property(tries = 60)
    void searchesAndTheIndexAgreeWithTheReference(@ForAll long seed, @ForAll boolean indexed) {
        Graph graph = whole(RandomGraphs.any(seed, 40), false);
        int nodeCount = graph.nodeCount();
        if (nodeCount == 0) {
            return;
        }
        SplittableRandom random = new SplittableRandom(seed);
        double[][] expected = Reference.allDistances(graph);
        int source = random.nextInt(nodeCount);
        int[] others = random.ints(6, 0, nodeCount).toArray();
        try (Work work = Work.unlimited()) {
            DiskGraph onDisk = DiskGraphs.onDisk(graph, SMALL, work);
            RegionIndex index =
                    indexed ? RegionIndex.build(onDisk, RegionIndex.MIN_REGION_SIZE, Long.MAX_VALUE, work) : null;
            DiskDistances distances = new DiskDistances(onDisk, index, work);
            assertThat(distances.oneToMany(others).apply(source))
                    .containsExactly(IntStream.of(others)
                            .mapToDouble(node -> expected[source][node])
                            .toArray());
            assertThat(distances.diameter()).isEqualTo(WeightedDiameter.of(graph, work));
            for (Direction direction : Direction.values()) {
                List<Neighbor> reachable = IntStream.range(0, nodeCount)
                        .mapToObj(node -> new Neighbor(
                                node,
                                direction == Direction.OUTGOING ? expected[source][node] : expected[node][source]))
                        .filter(near -> Double.isFinite(near.distance()))
                        .sorted(Comparator.comparingDouble(Neighbor::distance))
                        .toList();
                assertThat(distances.nearest(source, others, 3, direction))
                        .isEqualTo(reachable.stream()
                                .filter(near -> IntStream.of(others).anyMatch(node -> node == near.node()))
                                .limit(3)
                                .toList());
                double radius = reachable.get(reachable.size() / 2).distance();
                List<Reached> within =
                        distances.within(source, radius, direction, null).toList();
                assertThat(within.stream().map(reached -> new Neighbor(reached.node(), reached.distance())))
                        .isEqualTo(reachable.stream()
                                .filter(near -> near.distance() <= radius)
                                .toList());
                assertThat(within)
                        .filteredOn(reached -> reached.node() != source)
                        .allMatch(reached -> reachable.contains(new Neighbor(
                                graph.otherEnd(reached.edge(), reached.node()),
                                reached.distance() - graph.weight(reached.edge()))));
            }
        }
    }

    @Property(tries = 100)
    void everyMethodKeepsTheNearestAmongSome(@ForAll long seed, @ForAll Method method) {
        Graph drawn = RandomGraphs.any(seed, 25);
        boolean needsUndirected = method == Method.CLUSTERED || method == Method.CONCURRENT;
        Graph graph = whole(needsUndirected ? undirected(drawn) : drawn, method == Method.CLUSTERED);
        SplittableRandom random = new SplittableRandom(seed);
        boolean all = random.nextBoolean();
        BitSet among = new BitSet();
        IntStream.range(0, graph.nodeCount())
                .filter(node -> all || random.nextBoolean())
                .forEach(among::set);
        int k = random.nextBoolean() ? Integer.MAX_VALUE : 1 + random.nextInt(4);
        double[][] distances = Reference.allDistances(graph);
        Stream<Pair> expected = among.stream()
                .boxed()
                .flatMap(source -> among.stream()
                        .filter(target -> target != source && Double.isFinite(distances[source][target]))
                        .mapToObj(target -> new Pair(source, target, distances[source][target]))
                        .sorted(Comparator.comparingDouble(Pair::distance))
                        .limit(k));
        try (Work work = Work.unlimited()) {
            DiskAllPairs call =
                    new DiskAllPairs(DiskGraphs.onDisk(graph, SMALL, work), null, all ? null : among, k, work);
            Comparator<Pair> bySource = Comparator.comparingInt(Pair::source);
            // With a k, the order within a source is promised.
            Comparator<Pair> order = k < Integer.MAX_VALUE ? bySource : bySource.thenComparingInt(Pair::target);
            assertThat(call.pairs(method).sorted(order).toList())
                    .isEqualTo(expected.sorted(order).toList());
        }
    }

    private static Graph undirected(Graph graph) {
        return RandomGraphs.of(
                graph.nodeCount(),
                true,
                IntStream.range(0, graph.edgeCount())
                        .boxed()
                        .flatMapToDouble(
                                edge -> DoubleStream.of(graph.source(edge), graph.target(edge), graph.weight(edge)))
                        .toArray());
    }
}
