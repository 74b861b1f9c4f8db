package org.milepost.internal.route.snap;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.live.KeyIndex;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.route.Roads;

/**
 * The line of the roads between two nodes, the lower key first. It holds keys and coordinates, so any state can tell
 * whether it is one of its own. Immutable.
 *
 * <p>A <em>gap</em> is the square of a straight distance between two {@link Point3}s. It grows with the true distance,
 * and takes no trigonometry.
 */
abstract sealed class Segment permits Straight, GreatArc {
    final long fromKey;
    final long toKey;
    final double fromX;
    final double fromY;
    final double toX;
    final double toY;

    Segment(Roads roads, Placement placement, int from, int to) {
        fromKey = roads.nodeKey(from);
        toKey = roads.nodeKey(to);
        fromX = placement.x(roads.graph(), from);
        fromY = placement.y(roads.graph(), from);
        toX = placement.x(roads.graph(), to);
        toY = placement.y(roads.graph(), to);
    }

    /** Whether an edge is a road that is present. With turns, that leaves out its repeats at the copies of a node. */
    static boolean isRoad(Roads roads, int edge) {
        KeyedGraph graph = roads.graph();
        return graph.isPresent(edge)
                && (!roads.hasTurns()
                        || (!roads.isExit(edge) && roads.nodeOf(graph.source(edge)) == graph.source(edge)));
    }

    /** Between the nodes of two states, in either order. Null if one has no position. */
    static @Nullable Segment between(Roads roads, Placement placement, int one, int other) {
        KeyedGraph graph = roads.graph();
        boolean ascending = roads.nodeKey(one) <= roads.nodeKey(other);
        int from = roads.nodeOf(ascending ? one : other);
        int to = roads.nodeOf(ascending ? other : one);
        if (!placement.isPosition(placement.x(graph, from), placement.y(graph, from))
                || !placement.isPosition(placement.x(graph, to), placement.y(graph, to))) {
            return null;
        }
        return placement.geographic()
                ? new GreatArc(roads, placement, from, to)
                : new Straight(roads, placement, from, to);
    }

    /** An upper estimate for one segment, which holds without compressed pointers too. */
    static long bytes(Placement placement) {
        return placement.geographic() ? 160 : 64;
    }

    /** At an end, it depends on that end alone, so that roads which meet there tie exactly. */
    abstract double gapTo(Point3 point);

    /** The nearest place, with the ends under these numbers. */
    abstract Snap snap(Point3 point, int from, int to, double distance);

    final Snap atEnd(boolean first, int from, int to, double distance) {
        return first ? new Snap(from, to, 0, fromX, fromY, distance) : new Snap(from, to, 1, toX, toY, distance);
    }

    final boolean precedes(Segment other) {
        return fromKey != other.fromKey ? fromKey < other.fromKey : toKey < other.toKey;
    }

    /** Whether a state has both nodes, at these positions, and a usable road between them. */
    final boolean isOpenIn(Roads roads, Placement placement, IntPredicate usableEdge) {
        KeyedGraph graph = roads.graph();
        int from = roads.node(fromKey);
        int to = roads.node(toKey);
        return from != KeyIndex.ABSENT
                && to != KeyIndex.ABSENT
                && placement.x(graph, from) == fromX
                && placement.y(graph, from) == fromY
                && placement.x(graph, to) == toX
                && placement.y(graph, to) == toY
                && (leads(roads, from, to, usableEdge) || leads(roads, to, from, usableEdge));
    }

    private static boolean leads(Roads roads, int tail, int head, IntPredicate usableEdge) {
        Adjacency arcs = roads.graph().arcsAt(tail, Direction.OUTGOING);
        for (int arc = arcs.begin(tail); arc < arcs.end(tail); arc++) {
            int edge = arcs.edge(arc);
            if (roads.nodeOf(arcs.neighbor(arc)) == head && isRoad(roads, edge) && usableEdge.test(edge)) {
                return true;
            }
        }
        return false;
    }
}
