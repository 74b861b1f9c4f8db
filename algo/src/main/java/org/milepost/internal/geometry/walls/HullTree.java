package org.milepost.internal.geometry.walls;

import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.milepost.internal.work.Work;

/**
 * A search tree on a range of segments. Each node has the hull of their first ends and that of their second ends, so
 * that a line is tested against all of them at once. O(n log n) time and space.
 */
final class HullTree {
    static final int NONE = -1;

    private static final int LEAF_SIZE = 4;

    private final int from;
    private final int to;
    private final Hull firstEnds;
    private final Hull secondEnds;
    private final @Nullable HullTree before;
    private final @Nullable HullTree after;

    /**
     * Segments by number. {@code weightBefore} rises with the number, and a segment with a share w of the weight lies
     * O(log 1/w) deep.
     */
    record Segments(
            IntFunction<Coordinate> firstEnd, IntFunction<Coordinate> secondEnd, IntUnaryOperator weightBefore) {}

    /** On the segments from {@code from} to just before {@code to}, of which there must be one. */
    HullTree(Segments segments, int from, int to, Work work) {
        this.from = from;
        this.to = to;
        work.tick(from);
        if (to - from <= LEAF_SIZE) {
            before = null;
            after = null;
            firstEnds = hull(segments.firstEnd, from, to);
            secondEnds = hull(segments.secondEnd, from, to);
        } else {
            int half = (segments.weightBefore.applyAsInt(from) + segments.weightBefore.applyAsInt(to)) / 2;
            int middle = from + 1;
            while (middle < to - 1 && segments.weightBefore.applyAsInt(middle) < half) {
                middle++;
            }
            before = new HullTree(segments, from, middle, work);
            after = new HullTree(segments, middle, to, work);
            firstEnds = new Hull(before.firstEnds, after.firstEnds);
            secondEnds = new Hull(before.secondEnds, after.secondEnds);
        }
    }

    private static Hull hull(IntFunction<Coordinate> end, int from, int to) {
        return new Hull(IntStream.range(from, to).mapToObj(end).toArray(Coordinate[]::new));
    }

    /**
     * The first segment that {@code stops}, going from {@code start} by steps of 1 or -1; or {@link #NONE}. The segments of
     * a node whose two hulls {@code skips} accepts are not looked at.
     */
    int find(int start, int step, BiPredicate<Hull, Hull> skips, IntPredicate stops) {
        int first = step > 0 ? Math.max(start, from) : Math.min(start, to - 1);
        if (first < from || first >= to || skips.test(firstEnds, secondEnds)) {
            return NONE;
        }
        if (before != null && after != null) {
            int found = (step > 0 ? before : after).find(start, step, skips, stops);
            return found != NONE ? found : (step > 0 ? after : before).find(start, step, skips, stops);
        }
        for (int segment = first; segment >= from && segment < to; segment += step) {
            if (stops.test(segment)) {
                return segment;
            }
        }
        return NONE;
    }

    int last(int step) {
        return step > 0 ? to - 1 : from;
    }
}
