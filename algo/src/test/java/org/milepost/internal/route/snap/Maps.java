package org.milepost.internal.route.snap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.geometry.Earth;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.live.Elements;
import org.milepost.internal.live.KeyIndex;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.work.Work;

/** Graphs with positions, and a reference that finds nearest places by numerical search instead of by projection. */
final class Maps {
    static final Placement PLANE = new Placement(0, false);
    static final Placement GLOBE = new Placement(0, true);

    private Maps() {}

    static KeyedGraph empty() {
        Work work = Work.unlimited();
        return new KeyedGraph(
                new GraphBuilder(work).build(0),
                new Elements(new KeyIndex(new long[0], work), new long[0], new long[0]),
                new Elements(new KeyIndex(new long[0], work)));
    }

    static long[] at(double... position) {
        return new long[] {Double.doubleToLongBits(position[0]), Double.doubleToLongBits(position[1])};
    }

    static void check(
            @Nullable Snap snap,
            KeyedGraph graph,
            Placement placement,
            double[] point,
            double limit,
            IntPredicate usable) {
        boolean round = placement.geographic();
        double[] query = embed(round, point[0], point[1]);
        double least = Double.POSITIVE_INFINITY;
        boolean joined = false;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            if (graph.isPresent(edge) && usable.test(edge)) {
                int source = graph.source(edge);
                int target = graph.target(edge);
                double distance =
                        leastDistance(round, query, place(graph, placement, source), place(graph, placement, target));
                least = distance < least ? distance : least;
                joined |= snap != null && SegmentTree.pair(source, target) == SegmentTree.pair(snap.from(), snap.to());
            }
        }
        double tolerance = round ? 1e-3 + 1e-7 * Math.min(least, 3e7) : 1e-7;
        if (snap == null) {
            assertThat(least == Double.POSITIVE_INFINITY || least > limit - tolerance)
                    .isTrue();
            return;
        }
        assertThat(joined).isTrue();
        assertThat(graph.nodes().key(snap.from()))
                .isLessThanOrEqualTo(graph.nodes().key(snap.to()));
        assertThat(snap.distance()).isCloseTo(least, within(tolerance)).isLessThanOrEqualTo(limit);
        double[] found = embed(round, snap.x(), snap.y());
        double[] from = place(graph, placement, snap.from());
        double[] to = place(graph, placement, snap.to());
        double length = distance(round, from, to);
        assertThat(distance(round, query, found)).isCloseTo(least, within(tolerance));
        assertThat(distance(round, from, found)).isCloseTo(snap.fraction() * length, within(tolerance));
        assertThat(distance(round, found, to)).isCloseTo((1 - snap.fraction()) * length, within(tolerance));
    }

    private static double[] place(KeyedGraph graph, Placement placement, int node) {
        return embed(placement.geographic(), placement.x(graph, node), placement.y(graph, node));
    }

    private static double[] embed(boolean round, double x, double y) {
        return round ? Earth.toSpace(x, y, 0) : new double[] {x, y, 0};
    }

    /** Less than half a circle has at most one turning point, so a ternary search and the ends find the least. */
    private static double leastDistance(boolean round, double[] query, double[] a, double[] b) {
        double atEnds = Math.min(distance(round, query, a), distance(round, query, b));
        if (round && Earth.norm(a[0] + b[0], a[1] + b[1], a[2] + b[2]) < 0.5) {
            return atEnds;
        }
        double low = 0;
        double high = 1;
        for (int i = 0; i < 70; i++) {
            double third = (high - low) / 3;
            if (distance(round, query, mix(a, b, low + third)) < distance(round, query, mix(a, b, high - third))) {
                high -= third;
            } else {
                low += third;
            }
        }
        return Math.min(atEnds, distance(round, query, mix(a, b, low)));
    }

    private static double[] mix(double[] a, double[] b, double share) {
        return new double[] {a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1]), a[2] + share * (b[2] - a[2])};
    }

    private static double distance(boolean round, double[] a, double[] b) {
        if (!round) {
            return Earth.norm(a[0] - b[0], a[1] - b[1], 0);
        }
        double sine = Earth.norm(a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]);
        return Earth.RADIUS * Math.atan2(sine, a[0] * b[0] + a[1] * b[1] + a[2] * b[2]);
    }
}
