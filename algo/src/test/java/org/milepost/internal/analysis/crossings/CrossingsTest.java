package org.milepost.internal.analysis.crossings;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.SharedData;

class CrossingsTest {
    /** Points of a small lattice, so that edges often touch and overlap, and the test's own arithmetic is exact. */
    @Property(tries = 300)
    void agreesWithAllPairs(@ForAll long seed, @ForAll boolean touching, @ForAll boolean acrossTheAntimeridian) {
        Graph graph = RandomGraphs.any(seed, 14);
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = random.ints(graph.nodeCount(), 177, 184).asDoubleStream().toArray();
        double[] y = random.ints(graph.nodeCount(), 0, 7).asDoubleStream().toArray();
        double[] given = Arrays.stream(x)
                .map(value -> acrossTheAntimeridian && value > 180 ? value - 360 : value)
                .toArray();
        assertThat(Crossings.of(
                                graph,
                                new Crossings.Drawing(given, y, acrossTheAntimeridian),
                                touching,
                                Work.unlimited())
                        .map(found -> List.of(found.a(), found.b())))
                .isEqualTo(allPairs(graph, x, y, touching));
    }

    @Test
    void findsTheBridgesAndTunnelsOfMonaco() {
        Graph graph = SharedData.network("osm-monaco").graph();
        DoubleArrayList x = new DoubleArrayList();
        DoubleArrayList y = new DoubleArrayList();
        SharedData.forEachRow("osm-monaco", "nodes.csv.gz", row -> {
            x.add(Double.parseDouble(row[1]));
            y.add(Double.parseDouble(row[2]));
        });
        Crossings.Drawing drawing = new Crossings.Drawing(x.toDoubleArray(), y.toDoubleArray(), true);
        assertThat(Crossings.of(graph, drawing, false, Work.unlimited()).map(found -> List.of(found.a(), found.b())))
                .isNotEmpty()
                .isEqualTo(allPairs(graph, drawing.x(), drawing.y(), false));
    }

    private static List<List<Integer>> allPairs(Graph graph, double[] x, double[] y, boolean touching) {
        Set<Set<Integer>> joined = new HashSet<>();
        int[] drawn = IntStream.range(0, graph.edgeCount())
                .filter(edge -> graph.source(edge) != graph.target(edge)
                        && joined.add(Set.of(graph.source(edge), graph.target(edge))))
                .toArray();
        List<List<Integer>> expected = new ArrayList<>();
        for (int a : drawn) {
            for (int b : drawn) {
                int[] ends = {graph.source(a), graph.target(a), graph.source(b), graph.target(b)};
                if (a < b && Arrays.stream(ends).distinct().count() == 4 && meet(ends, x, y, touching)) {
                    expected.add(List.of(a, b));
                }
            }
        }
        return expected;
    }

    private static boolean meet(int[] ends, double[] x, double[] y, boolean touching) {
        double first = turn(ends[0], ends[1], ends[2], x, y) * turn(ends[0], ends[1], ends[3], x, y);
        double second = turn(ends[2], ends[3], ends[0], x, y) * turn(ends[2], ends[3], ends[1], x, y);
        return touching ? first <= 0 && second <= 0 && overlap(ends, x) && overlap(ends, y) : first < 0 && second < 0;
    }

    private static double turn(int a, int b, int c, double[] x, double[] y) {
        return (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
    }

    private static boolean overlap(int[] ends, double[] axis) {
        return Math.max(Math.min(axis[ends[0]], axis[ends[1]]), Math.min(axis[ends[2]], axis[ends[3]]))
                <= Math.min(Math.max(axis[ends[0]], axis[ends[1]]), Math.max(axis[ends[2]], axis[ends[3]]));
    }
}
