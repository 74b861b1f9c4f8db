package org.milepost.internal.live;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Route;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.search.Reachability;
import org.milepost.internal.work.Work;
import org.milepost.testing.ChangingGraph;
import org.milepost.testing.Reference;

/** Holds an answerer to plain Dijkstra on a fresh copy of the data. */
final class LiveCheck {
    private static final Work WORK = Work.unlimited();

    private LiveCheck() {}

    /** From and to at most {@code sample} nodes each, the newest among them. */
    static void assertExact(Answerer answerer, ChangingGraph model, Answers answers, int sample) {
        Graph fresh = model.fresh();
        long[] keys = model.nodeKeys();
        KeyedGraph graph = answerer.graph();
        assertThat(List.of(graph.presentNodes(), graph.presentEdges()))
                .containsExactly(fresh.nodeCount(), fresh.edgeCount());
        int stride = Math.max(1, keys.length / sample);
        int[] picked = IntStream.range(0, keys.length)
                .filter(i -> (i + graph.revision()) % stride == 0 || i >= keys.length - 3)
                .toArray();
        int[] nodes = Arrays.stream(picked).map(i -> graph.node(keys[i])).toArray();
        double[][] expected = Reference.distancesFrom(fresh, picked);
        for (int from = 0; from < nodes.length; from++) {
            for (int to = 0; to < nodes.length; to++) {
                assertPair(answerer, fresh, answers, nodes[from], nodes[to], expected[from][picked[to]]);
            }
        }
        if (answers == Answers.DISTANCE) {
            Iterator<double[]> rows = answerer.matrix(nodes, nodes, WORK);
            IntFunction<double[]> columns = answerer.distances().oneToMany(nodes, Direction.INCOMING, WORK);
            for (int i = 0; i < nodes.length; i++) {
                double[] row = rows.next();
                double[] column = columns.apply(nodes[i]);
                for (int j = 0; j < nodes.length; j++) {
                    Reference.assertDistance(fresh, row[j], expected[i][picked[j]], nodes[i], nodes[j]);
                    Reference.assertDistance(fresh, column[j], expected[j][picked[i]], nodes[j], nodes[i]);
                }
            }
        }
    }

    private static void assertPair(
            Answerer answerer, Graph fresh, Answers answers, int source, int target, double expected) {
        boolean reachable = expected < POSITIVE_INFINITY;
        Reachability asked = answers == Answers.DISTANCE ? answerer.distances() : answerer.reachability();
        Route route = asked.route(source, target, WORK);
        if (asked.reachable(source, target, WORK) != reachable || (route != null) != reachable) {
            throw new AssertionError("From " + source + " to " + target + ", reachable should be " + reachable);
        }
        double length = reachable ? Reference.assertSimplePath(answerer.graph(), route.edges(), source, target) : 0;
        if (length == POSITIVE_INFINITY) {
            throw new AssertionError("The path from " + source + " to " + target + " has a removed edge");
        }
        if (answers == Answers.DISTANCE) {
            Reference.assertDistance(
                    fresh, answerer.distances().distance(source, target, WORK), expected, source, target);
            Reference.assertDistance(fresh, reachable ? length : POSITIVE_INFINITY, expected, source, target);
        }
    }
}
