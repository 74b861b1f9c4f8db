package org.milepost.internal.oracle.labels;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.graph.Route;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.graph.WeightProfile;
import org.milepost.internal.oracle.hierarchy.Hierarchy;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.oracle.order.Shortcuts;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;

class SeparatorLabelsTest {
    private final Work work = Work.unlimited();

    private Hierarchy hierarchy(Graph graph, int... order) {
        Skeleton skeleton = Skeleton.of(graph, work);
        Shortcuts shortcuts = Shortcuts.of(EliminationTree.of(skeleton, order, work), skeleton, work);
        return Hierarchy.customize(graph, WeightProfile.of(graph, work), shortcuts, work);
    }

    @Property(tries = 300)
    void anyOrderGivesExactAnswers(@ForAll long seed) {
        Graph graph = RandomGraphs.any(seed, 30);
        int[] order = IntArrays.shuffle(IntStream.range(0, graph.nodeCount()).toArray(), new Random(seed));
        SeparatorLabels labels = SeparatorLabels.build(hierarchy(graph, order), work);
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
        assertThat(SeparatorLabels.build(hierarchy(graph, 0, 1, 2, 3), work).distance(0, 1, work))
                .isEqualTo(2);
    }

    @Test
    void entriesBeyondTheIntRangeDoNotHideAShortPath() {
        // A rim of long edges around a hub that is eliminated last. Along the rim, entries would overflow.
        GraphBuilder wheel = new GraphBuilder(work);
        for (int node = 0; node < 200; node++) {
            wheel.addEdge(node, 200, 1, true);
            wheel.addEdge(node, (node + 1) % 200, 300_000_000, true);
        }
        Hierarchy hierarchy =
                hierarchy(wheel.build(201), IntStream.rangeClosed(0, 200).toArray());
        assertThat(hierarchy.profile().fitsInt()).isTrue();
        SeparatorLabels labels = SeparatorLabels.build(hierarchy, work);
        assertThat(IntStream.range(1, 200)
                        .mapToDouble(node -> labels.distance(0, node, work))
                        .toArray())
                .containsOnly(2);
    }
}
