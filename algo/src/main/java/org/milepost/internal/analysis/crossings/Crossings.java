package org.milepost.internal.analysis.crossings;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.work.Streams;
import org.milepost.internal.work.Work;

/**
 * The crossings of a straight-line drawing. Of the edges between two nodes only the first is drawn, and loops are not.
 *
 * <p>The edges' bounding boxes go into a Hilbert-packed R-tree (Kamel and Faloutsos, 1993), and each edge is tested
 * against those whose boxes meet its own. That takes O(m) space, and O(m log m) time for the tree and then a test for
 * each such pair. Unlike a sweep line, it can take O(m²) with no crossing at all, so it suits short edges such as
 * roads, and not long diagonal ones.
 */
public final class Crossings {
    /** An edge's box and its share of the tree. */
    private static final int BYTES_PER_EDGE = 200;

    static final double FULL_TURN = 360;

    private final Graph graph;
    private final Drawing drawing;
    private final boolean touching;
    private final Work work;
    private final HPRtree index = new HPRtree();
    private final LineIntersector intersector = new RobustLineIntersector();
    private long steps;

    /**
     * The nodes' places.
     *
     * @param geographic x is a longitude, and an edge takes the shorter way round the Earth
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Drawing(double[] x, double[] y, boolean geographic) {
        double wrap(double value) {
            return geographic && Math.abs(value) > FULL_TURN / 2 ? Math.IEEEremainder(value, FULL_TURN) : value;
        }

        /** 1 at the end with a negative longitude of an edge across the antimeridian, and otherwise 0. */
        int turnsTowards(int node, int otherEnd) {
            return geographic && wrap(x[otherEnd]) - wrap(x[node]) > FULL_TURN / 2 ? 1 : 0;
        }
    }

    /** Two edges, the lower first, and a point on both. */
    public record Crossing(int a, int b, double x, double y) {}

    private Crossings(Graph graph, Drawing drawing, boolean touching, Work work) {
        this.graph = graph;
        this.drawing = drawing;
        this.touching = touching;
        this.work = work;
    }

    /** Lazily, by ascending edges. With {@code touching}, edges without a common node that only touch or overlap count too. */
    public static Stream<Crossing> of(Graph graph, Drawing drawing, boolean touching, Work work) {
        work.reserve((long) BYTES_PER_EDGE * graph.edgeCount(), "the spatial index");
        Crossings crossings = new Crossings(graph, drawing, touching, work);
        return Streams.flatten(crossings.draw().stream(), crossings::withLaterEdges);
    }

    private List<Integer> draw() {
        List<Integer> drawn = new ArrayList<>();
        LongOpenHashSet joined = new LongOpenHashSet();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            work.tick(edge);
            int source = graph.source(edge);
            int target = graph.target(edge);
            if (source != target && joined.add(IntPairs.unordered(source, target))) {
                LineSegment segment = segment(edge, 0);
                drawn.add(edge);
                index.insert(new Envelope(segment.p0, segment.p1), edge);
            }
        }
        return drawn;
    }

    private LineSegment segment(int edge, double shift) {
        int source = graph.source(edge);
        int target = graph.target(edge);
        return new LineSegment(
                x(source, target) + shift, drawing.y[source], x(target, source) + shift, drawing.y[target]);
    }

    private double x(int node, int otherEnd) {
        return drawing.wrap(drawing.x[node]) + FULL_TURN * drawing.turnsTowards(node, otherEnd);
    }

    private Iterator<Crossing> withLaterEdges(int edge) {
        Map<Integer, Crossing> found = new TreeMap<>();
        for (double shift : drawing.geographic ? new double[] {0, FULL_TURN, -FULL_TURN} : new double[] {0}) {
            LineSegment own = segment(edge, shift);
            index.query(new Envelope(own.p0, own.p1), item -> {
                work.tick(steps++);
                int other = (Integer) item;
                if (other > edge && !shareNode(edge, other) && meet(own, segment(other, 0))) {
                    Coordinate point = intersector.getIntersection(0);
                    found.putIfAbsent(other, new Crossing(edge, other, drawing.wrap(point.x), point.y));
                }
            });
        }
        return found.values().iterator();
    }

    private boolean shareNode(int a, int b) {
        return graph.source(a) == graph.source(b)
                || graph.source(a) == graph.target(b)
                || graph.target(a) == graph.source(b)
                || graph.target(a) == graph.target(b);
    }

    private boolean meet(LineSegment a, LineSegment b) {
        intersector.computeIntersection(a.p0, a.p1, b.p0, b.p1);
        return touching ? intersector.hasIntersection() : intersector.isProper();
    }
}
