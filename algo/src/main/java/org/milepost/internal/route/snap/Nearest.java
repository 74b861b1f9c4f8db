package org.milepost.internal.route.snap;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.geometry.Earth;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.route.Roads;
import org.milepost.internal.work.Work;

/** One query: the best of the segments offered so far. The result depends on neither their order nor their repeats. */
final class Nearest {
    /** Allowances for rounding, so that no bound prunes a segment that ties. The second is on the unit sphere. */
    private static final double RELATIVE_SLACK = 1e-12;

    private static final double SPHERE_SLACK = 1e-12;

    final Point3 point;
    private final Roads roads;
    private final Placement placement;
    private final double x;
    private final double y;
    private final double maxDistance;
    private final IntPredicate usableEdge;
    private final Work work;
    private @Nullable Segment best;
    private double bestGap;
    private double reach;
    private long steps;

    Nearest(
            Roads roads,
            Placement placement,
            double x,
            double y,
            double maxDistance,
            IntPredicate usableEdge,
            Work work) {
        if (!placement.isPosition(x, y)) {
            throw new MilepostException("The point (" + x + ", " + y + ") cannot be snapped to a road. Use "
                    + (placement.geographic()
                            ? "a finite longitude, and a latitude from -90 to 90."
                            : "finite coordinates no larger than " + Placement.MAX_COORDINATE + "."));
        }
        if (!(maxDistance >= 0)) {
            throw new MilepostException("maxDistance is " + maxDistance + ". Use a number that is zero or more.");
        }
        this.roads = roads;
        this.placement = placement;
        this.x = x;
        this.y = y;
        this.maxDistance = maxDistance;
        this.usableEdge = usableEdge;
        this.work = work;
        point = placement.geographic() ? Point3.onSphere(x, y) : new Point3(x, y, 0);
        bestGap = gapJustBeyond(placement.geographic() ? Earth.chord(maxDistance) / Earth.RADIUS : maxDistance);
        reach = gapJustBeyond(Math.sqrt(bestGap));
    }

    private double gapJustBeyond(double straight) {
        double widened = straight * (1 + RELATIVE_SLACK) + (placement.geographic() ? SPHERE_SLACK : 0);
        return widened * widened;
    }

    /** What has a lower bound on its gap above this cannot win. */
    double reach() {
        return reach;
    }

    /** The segment may be of another state. */
    void offer(Segment segment) {
        work.tick(steps++);
        double gap = segment.gapTo(point);
        if (wins(segment, gap) && segment.isOpenIn(roads, placement, usableEdge)) {
            take(segment, gap);
        }
    }

    void offerEveryRoad() {
        KeyedGraph graph = roads.graph();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            work.tick(edge);
            int source = graph.source(edge);
            int target = graph.target(edge);
            if (lowerBound(source, target) <= reach && Segment.isRoad(roads, edge) && usableEdge.test(edge)) {
                Segment segment = Segment.between(roads, placement, source, target);
                if (segment != null) {
                    double gap = segment.gapTo(point);
                    if (wins(segment, gap)) {
                        take(segment, gap);
                    }
                }
            }
        }
    }

    /** Spares a scan the making of most segments. */
    private double lowerBound(int source, int target) {
        KeyedGraph graph = roads.graph();
        double x1 = placement.x(graph, source);
        double y1 = placement.y(graph, source);
        double x2 = placement.x(graph, target);
        double y2 = placement.y(graph, target);
        if (!placement.geographic()) {
            return gapToBox(x, y, Math.min(x1, x2), Math.max(x1, x2), Math.min(y1, y2), Math.max(y1, y2));
        }
        // No arc is longer than the way along a meridian and a parallel, and a chord of d degrees is at least d / 90.
        double chord = Math.max(0, Math.abs(y - y1) - Math.abs(y2 - y1) - Math.abs(x2 - x1)) / 90;
        return chord * chord;
    }

    static double gapToBox(double x, double y, double minX, double maxX, double minY, double maxY) {
        double dx = x < minX ? minX - x : x > maxX ? x - maxX : 0;
        double dy = y < minY ? minY - y : y > maxY ? y - maxY : 0;
        return dx * dx + dy * dy;
    }

    private boolean wins(Segment segment, double gap) {
        return gap < bestGap || (gap == bestGap && (best == null || segment.precedes(best)));
    }

    private void take(Segment segment, double gap) {
        best = segment;
        bestGap = gap;
        reach = gapJustBeyond(Math.sqrt(gap));
    }

    @Nullable
    Snap result() {
        double straight = Math.sqrt(bestGap);
        double distance = placement.geographic() ? Earth.arc(straight * Earth.RADIUS) : straight;
        return best == null || distance > maxDistance
                ? null
                : best.snap(point, roads.node(best.fromKey), roads.node(best.toKey), distance);
    }
}
