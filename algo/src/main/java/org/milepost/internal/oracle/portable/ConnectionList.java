package org.milepost.internal.oracle.portable;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Direction;

/** A node's connections to separator paths, or from them, by path and place: the body of both kinds of planar label. */
public final class ConnectionList {
    private record Connection(long path, long place, double offset, double length) {}

    private final List<Connection> connections = new ArrayList<>();

    /** {@code place} orders the connections of a path, and {@code offset} is its distance from the path's start. */
    public void add(int path, int place, double offset, double length) {
        connections.add(new Connection(path, place, offset, length));
    }

    public static byte[] toReachabilityLabel(long build, Function<Direction, ConnectionList> lists) {
        LabelWriter out = new LabelWriter(LabelKind.PATH_REACHABILITY, build);
        lists.apply(Direction.OUTGOING).write(out, false);
        lists.apply(Direction.INCOMING).write(out, false);
        return out.finish();
    }

    public static byte[] toDistanceLabel(
            long build,
            int node,
            boolean symmetric,
            double[] cutoffs,
            BiFunction<Integer, Direction, ConnectionList> lists) {
        LabelWriter out = new LabelWriter(LabelKind.PATH_DISTANCES, build);
        out.count(node);
        out.count(symmetric ? 0 : cutoffs.length);
        for (int scale = 0; scale < cutoffs.length; scale++) {
            lists.apply(scale, Direction.OUTGOING).write(out, true);
            if (!symmetric) {
                lists.apply(scale, Direction.INCOMING).write(out, true);
                out.real(cutoffs[scale]);
            }
        }
        return out.finish();
    }

    private void write(LabelWriter out, boolean withLengths) {
        out.count(connections.size());
        Connection previous = new Connection(0, 0, 0, 0);
        for (Connection connection : connections) {
            out.count(connection.path - previous.path);
            out.count(connection.place - (connection.path == previous.path ? previous.place : 0));
            if (withLengths) {
                out.number(connection.offset);
                out.number(connection.length);
            }
            previous = connection;
        }
    }

    private static ConnectionList read(LabelReader in, boolean withLengths) {
        ConnectionList list = new ConnectionList();
        Connection previous = new Connection(0, 0, 0, 0);
        for (int size = in.length(); size > 0; size--) {
            long gap = in.count();
            long place = in.count() + (gap == 0 ? previous.place : 0);
            previous = new Connection(
                    previous.path + gap, place, withLengths ? in.number() : 0, withLengths ? in.number() : 0);
            list.connections.add(previous);
        }
        return list;
    }

    public static boolean reachable(LabelReader source, LabelReader target) {
        ConnectionList on = read(source, false);
        read(target, false);
        return on.along(read(target, false)) < Double.POSITIVE_INFINITY;
    }

    public static double distance(LabelReader source, LabelReader target) {
        if (source.count() == target.count()) {
            return 0;
        }
        int scales = source.length();
        if (target.length() != scales) {
            throw target.invalid("is malformed");
        }
        if (scales == 0) {
            ConnectionList first = read(source, true);
            ConnectionList second = read(target, true);
            return Math.min(first.along(second), second.along(first));
        }
        double[] cutoffs = new double[scales];
        double[] answers = new double[scales];
        for (int scale = 0; scale < scales; scale++) {
            ConnectionList on = read(source, true);
            read(source, true);
            read(target, true);
            answers[scale] = on.along(read(target, true));
            cutoffs[scale] = Math.min(source.real(), target.real());
        }
        return firstAnswer(cutoffs, scale -> answers[scale]);
    }

    /**
     * Searches for a scale that answers while the one below does not. The distance is then more than half that scale,
     * which makes the scale's additive error a relative one. The last scale's answer stands whatever it is.
     */
    public static double firstAnswer(double[] cutoffs, IntToDoubleFunction answerAtScale) {
        double answer = Double.NaN;
        int high = cutoffs.length - 1;
        for (int low = 0; low < high; ) {
            int middle = (low + high) >>> 1;
            double candidate = answerAtScale.applyAsDouble(middle);
            if (candidate <= cutoffs[middle]) {
                answer = candidate;
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return Double.isNaN(answer) ? answerAtScale.applyAsDouble(high) : answer;
    }

    /** The best walk onto a path by one of these connections, forwards along it, and off by one of the others. */
    private double along(ConnectionList others) {
        double best = Double.POSITIVE_INFINITY;
        Connection boarded = null;
        int next = 0;
        for (Connection off : others.connections) {
            for (; next < connections.size() && !isAfter(connections.get(next), off); next++) {
                Connection on = connections.get(next);
                boarded = on.length < arrival(boarded, on) ? on : boarded;
            }
            best = Math.min(best, arrival(boarded, off) + off.length);
        }
        return best;
    }

    private static boolean isAfter(Connection a, Connection b) {
        return a.path > b.path || (a.path == b.path && a.place > b.place);
    }

    private static double arrival(@Nullable Connection boarded, Connection at) {
        return boarded != null && boarded.path == at.path
                ? boarded.length + Math.abs(at.offset - boarded.offset)
                : Double.POSITIVE_INFINITY;
    }
}
