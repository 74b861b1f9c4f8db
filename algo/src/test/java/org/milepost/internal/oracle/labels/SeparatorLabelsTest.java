package org.milepost.internal.oracle.labels;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.extractor.Extractors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.graph.Route;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.graph.WeightProfile;
import org.milepost.internal.graph.separator.NestedDissection;
import org.milepost.internal.oracle.Oracle;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.Ordered;
import org.milepost.internal.oracle.hierarchy.Hierarchy;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.oracle.order.Shortcuts;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.search.Distances;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;
import org.milepost.testing.SharedData;

class SeparatorLabelsTest {
    private final Work work = Work.unlimited();

    private Hierarchy hierarchy(Graph graph, int... order) {
        Skeleton skeleton = Skeleton.of(graph, work);
        Shortcuts shortcuts = Shortcuts.of(EliminationTree.of(skeleton, order, work), skeleton, work);
        return Hierarchy.customize(graph, WeightProfile.of(graph, work), shortcuts, work);
    }

    @Property(tries = 600)
    void anyOrderAndLayoutGiveExactAnswers(@ForAll long seed, @ForAll Layouts layout) {
        Graph graph = RandomGraphs.any(seed, 30);
        int[] order = IntArrays.shuffle(IntStream.range(0, graph.nodeCount()).toArray(), new Random(seed));
        assertExact(graph, layout.build(hierarchy(graph, order), seed));
    }

    @ParameterizedTest
    @EnumSource(Layouts.class)
    void offsetsThatOverflowAndOneWayStreetsLeaveTheAnswersExact(Layouts layout) {
        SplittableRandom random = new SplittableRandom(1);
        GraphBuilder builder = new GraphBuilder(work);
        Graph grid = RandomGraphs.grid(18, 18, 1);
        IntStream.range(0, grid.edgeCount())
                .forEach(edge -> builder.addEdge(
                        grid.source(edge),
                        grid.target(edge),
                        random.nextInt(random.nextInt(9) == 0 ? 200_000 : 9_000),
                        random.nextInt(4) > 0));
        Graph graph = builder.build(grid.nodeCount());
        assertExact(
                graph,
                layout.build(hierarchy(graph, NestedDissection.order(Skeleton.of(graph, work), 9999, work)), 31));
    }

    @ParameterizedTest
    @EnumSource(Layouts.class)
    void thePredictedBytesAreThoseOfTheArrays(Layouts layout) {
        Graph graph = RandomGraphs.grid(60, 60, 1);
        Hierarchy hierarchy = hierarchy(graph, NestedDissection.order(Skeleton.of(graph, work), 9999, work));
        SeparatorLabels labels = layout.build(hierarchy, 6);
        Stream<String> arrays = Stream.of(
                "outgoing.table.pages",
                "outgoing.anchorDistances",
                "outgoing.narrow.pages",
                "index.nodeToAddress",
                "index.nodeToAnchor",
                "index.positionToRow",
                "index.runMinima",
                "index.depthBefore",
                "index.depthAfter");

        long allocated = arrays.map(field -> Extractors.byName(field).apply(labels))
                .filter(Objects::nonNull)
                .mapToLong(SeparatorLabelsTest::bytes)
                .sum();

        assertThat(hierarchy.profile().symmetric()).isTrue();
        assertThat(labels.sizeInBytes()).isEqualTo(allocated + graph.nodeCount() / 8);
    }

    private static long bytes(Object array) {
        if (array instanceof Object[] pages) {
            return Arrays.stream(pages).mapToLong(SeparatorLabelsTest::bytes).sum();
        }
        return (array instanceof char[] ? 2L : array instanceof int[] ? 4L : 8L) * Array.getLength(array);
    }

    @Test
    void newYorkFitsIn100MegabytesWholeAndIn50Truncated() {
        SharedData.Network network = SharedData.network("dimacs-ny");
        Oracle full = Oracles.build(network.graph(), OracleOptions.of("auto").withMaxBytes(100_000_000), work);
        OracleOptions limited = OracleOptions.of("auto").withMaxBytes(50_000_000);
        Oracle truncated = Oracles.choose(network.graph(), limited, ((Ordered) full).blueprint(), null, work)
                .oracle();

        assertThat(full.details()).containsEntry("bytesPerEntry", 2).containsEntry("truncatedNodes", 0);
        assertThat(truncated.method()).isEqualTo("labels");
        assertThat(truncated.sizeInBytes()).isBetween(48_000_000L, 50_000_000L);
        for (Oracle oracle : List.of(full, truncated)) {
            assertThat(network.expected())
                    .allMatch(pair ->
                            ((Distances) oracle).distance(pair.source(), pair.target(), work) == pair.distance());
        }
    }

    private void assertExact(Graph graph, SeparatorLabels labels) {
        double[][] expected = Reference.allDistances(graph);
        for (int source = 0; source < graph.nodeCount(); source++) {
            for (int target = 0; target < graph.nodeCount(); target++) {
                Reference.assertDistance(
                        graph, labels.distance(source, target, work), expected[source][target], source, target);
                Route route = labels.route(source, target, work);
                double length = route == null
                        ? Double.POSITIVE_INFINITY
                        : Reference.assertSimplePath(graph, route.edges(), source, target);
                Reference.assertDistance(graph, length, expected[source][target], source, target);
            }
        }
    }

    /*
     *       z = 3        The lowest common separator is a, but the short way runs through the root.
     *     1/  \1
     *  u = 0   1 = v
     *    10\  /10
     *       a = 2
     */
    @Test
    void scansEveryCommonAncestor() {
        Graph graph = RandomGraphs.of(4, true, 0, 2, 10, 2, 1, 10, 0, 3, 1, 3, 1, 1);
        assertThat(Layouts.WIDE.build(hierarchy(graph, 0, 1, 2, 3), 0).distance(0, 1, work))
                .isEqualTo(2);
    }

    @ParameterizedTest
    @EnumSource(Layouts.class)
    void entriesBeyondTheIntRangeDoNotHideAShortPath(Layouts layout) {
        // A rim of long edges around a hub that is eliminated last. Along the rim, entries would overflow.
        GraphBuilder wheel = new GraphBuilder(work);
        for (int node = 0; node < 200; node++) {
            wheel.addEdge(node, 200, 1, true);
            wheel.addEdge(node, (node + 1) % 200, 300_000_000, true);
        }
        Hierarchy hierarchy =
                hierarchy(wheel.build(201), IntStream.rangeClosed(0, 200).toArray());
        assertThat(hierarchy.profile().fitsInt()).isTrue();
        SeparatorLabels labels = layout.build(hierarchy, 7);
        assertThat(IntStream.range(1, 200)
                        .mapToDouble(node -> labels.distance(0, node, work))
                        .toArray())
                .containsOnly(2);
    }
}
