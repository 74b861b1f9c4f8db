package org.milepost.internal.trajectory.storyline;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.milepost.internal.work.Work;

/**
 * Where each frame starts, from left to right. Distance is in proportion to time, except where that would leave no room
 * for a bend or a name. Lines bend before they merge and after they split, so they run together for just the right time.
 */
final class Columns {
    private static final int WIDTH = 860;
    private static final int WIDTH_OF_AN_INSTANT = 160;
    private static final int WIDTH_PER_FRAME = 16;
    private static final int MIN_FLAT = 3;
    private static final int MIN_BEND = 14;
    private static final int MAX_BEND = 110;

    /** A name needs this much between its middle and any line. */
    private static final int CLEARANCE = 10;

    /** A point at which a line is level. Between two of different height it bends. */
    record Knot(int x, int y) {}

    private final Story story;
    private final List<Int2IntMap> heights;
    private final Work work;

    /** For each frame, and for the end. */
    private final int[] xs;

    private final int[] bendStarts;
    private final int[] bendEnds;
    private boolean stretched;

    Columns(Story story, List<Int2IntMap> heights, IntUnaryOperator nameWidth, Work work) {
        this.story = story;
        this.heights = heights;
        this.work = work;
        int count = heights.size();
        xs = new int[count + 1];
        bendStarts = new int[count + 1];
        bendEnds = new int[count + 1];
        double span = story.end() - time(0);
        double width = Math.max(WIDTH, WIDTH_PER_FRAME * count);
        for (int frame = 1; frame <= count; frame++) {
            work.checkpoint();
            double share = span > 0 ? width * ((time(frame) - time(frame - 1)) / span) : WIDTH_OF_AN_INSTANT;
            int due = xs[frame - 1] + (int) Math.round(share);
            int free = Math.max(xs[frame - 1], bendEnds[frame - 1]) + MIN_FLAT;
            if (frame == count || story.frames().get(frame).parting()) {
                xs[frame] = Math.max(due, free);
                bendStarts[frame] = xs[frame];
                bendEnds[frame] = xs[frame] + (frame == count ? 0 : bend(frame));
            } else {
                placeMerge(frame, due, free, nameWidth);
            }
            stretched |= xs[frame] > due + MIN_FLAT;
        }
    }

    /** The name of a line that starts here stands before it, where no other line may be. */
    private void placeMerge(int frame, int due, int free, IntUnaryOperator nameWidth) {
        int x = due;
        int lead = 0;
        for (Int2IntMap.Entry line : heights.get(frame).int2IntEntrySet()) {
            if (heights.get(frame - 1).containsKey(line.getIntKey())) {
                continue;
            }
            int width = nameWidth.applyAsInt(line.getIntKey());
            if (isTaken(frame, line.getIntValue())) {
                lead = Math.max(lead, width);
            }
            for (int earlier = frame - 1; earlier > 0 && bendEnds[earlier] + width > x; earlier--) {
                if (isTaken(earlier, line.getIntValue())) {
                    x = bendEnds[earlier] + width;
                }
            }
        }
        int bend = bend(frame);
        xs[frame] = Math.max(x, free + bend + lead);
        bendEnds[frame] = xs[frame] - lead;
        bendStarts[frame] = bendEnds[frame] - bend;
    }

    /** Whether a line is near y in the frame before this one, or on its way into this one. */
    private boolean isTaken(int frame, int y) {
        work.checkpoint();
        for (Int2IntMap.Entry line : heights.get(frame - 1).int2IntEntrySet()) {
            int from = line.getIntValue();
            int to = frame == heights.size() ? from : heights.get(frame).getOrDefault(line.getIntKey(), from);
            if (Math.min(from, to) - CLEARANCE < y && y < Math.max(from, to) + CLEARANCE) {
                return true;
            }
        }
        return false;
    }

    /** Whether no line comes near y for some width after a line has ended there, in frame {@code last}. */
    boolean isFreeAfter(int last, int y, int width) {
        for (int frame = last + 1; frame < heights.size() && bendStarts[frame] < xs[last + 1] + width; frame++) {
            if (isTaken(frame + 1, y)) {
                return false;
            }
        }
        return last + 1 == heights.size() || bendEnds[last + 1] == xs[last + 1];
    }

    private int bend(int frame) {
        int furthest = 0;
        for (Int2IntMap.Entry line : heights.get(frame).int2IntEntrySet()) {
            int y = line.getIntValue();
            furthest = Math.max(furthest, Math.abs(y - heights.get(frame - 1).getOrDefault(line.getIntKey(), y)));
        }
        return furthest == 0 ? 0 : Math.min(MAX_BEND, MIN_BEND + furthest * 2 / 3);
    }

    /** The course of something that exists from one frame to another. It may ask for y in the frames next to those. */
    List<Knot> course(int first, int last, IntUnaryOperator frameToY) {
        int from = story.frames().get(first).parting() ? first - 1 : first;
        int to = last + 1 < heights.size() && !story.frames().get(last + 1).parting() ? last + 1 : last;
        int y = frameToY.applyAsInt(from);
        List<Knot> knots = new ArrayList<>(List.of(new Knot(xs[first], y)));
        for (int frame = from + 1; frame <= to; frame++) {
            int next = frameToY.applyAsInt(frame);
            if (next != y) {
                knots.add(new Knot(bendStarts[frame], y));
                knots.add(new Knot(bendEnds[frame], next));
                y = next;
            }
        }
        knots.add(new Knot(xs[last + 1], y));
        return knots;
    }

    private double time(int frame) {
        return frame == heights.size() ? story.end() : story.frames().get(frame).time();
    }

    int x(double time) {
        int low = 0;
        int high = heights.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (time(middle + 1) < time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        double length = time(low + 1) - time(low);
        return xs[low] + (length > 0 ? (int) Math.round((time - time(low)) / length * (xs[low + 1] - xs[low])) : 0);
    }

    int width() {
        return xs[heights.size()];
    }

    boolean isStretched() {
        return stretched;
    }
}
