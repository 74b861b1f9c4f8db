package org.milepost.internal.trajectory.contacts;

import java.util.Arrays;
import org.milepost.internal.trajectory.tracks.Tracks;

/**
 * Bounding boxes of movement, kept in arrays as three lower bounds and then three upper bounds. An empty box has its
 * bounds reversed and infinite. An instance serves one thread.
 */
final class Boxes {
    static final int AXES = 3;
    static final int STRIDE = 2 * AXES;
    static final int NO_LEADER = -1;

    /** A leader's extended track can leave the range that the tracks' own rounding error allows for. */
    private static final double RELATIVE_ERROR = 1e-14;

    private final Tracks tracks;
    private final double[] point = new double[AXES];
    private final double[] origin = new double[AXES];

    Boxes(Tracks tracks) {
        this.tracks = tracks;
    }

    /** Writes the box of a life's movement during a closed span, as seen from a leader if there is one. */
    void enclose(int life, int leader, double from, double to, double[] boxes, int at) {
        Arrays.fill(boxes, at, at + AXES, Double.POSITIVE_INFINITY);
        Arrays.fill(boxes, at + AXES, at + STRIDE, Double.NEGATIVE_INFINITY);
        double time = Math.max(from, tracks.birth(life));
        double end = Math.min(to, tracks.death(life));
        if (time > end) {
            return;
        }
        int fix = tracks.fixAt(life, time);
        int step = leader == NO_LEADER ? NO_LEADER : stepAt(leader, time);
        include(fix, step, time, boxes, at);
        while (time < end) {
            boolean turns = leader != NO_LEADER && step + 1 < tracks.lastFix(leader);
            time = Math.min(Math.min(end, tracks.time(fix + 1)), turns ? tracks.time(step + 1) : end);
            fix += tracks.time(fix + 1) == time ? 1 : 0;
            step += (turns && tracks.time(step + 1) == time) ? 1 : 0;
            include(fix, step, time, boxes, at);
        }
        for (int axis = at; axis < at + AXES && leader != NO_LEADER; axis++) {
            double error = RELATIVE_ERROR * (Math.abs(boxes[axis]) + Math.abs(boxes[axis + AXES]));
            boxes[axis] -= error;
            boxes[axis + AXES] += error;
        }
    }

    /** The fix that starts a life's step at this time. Its first and last steps extend beyond the life. */
    int stepAt(int life, double time) {
        return Math.min(tracks.fixAt(life, time), tracks.lastFix(life) - 1);
    }

    private void include(int fix, int leaderStep, double time, double[] boxes, int at) {
        tracks.locate(fix, time, point);
        if (leaderStep != NO_LEADER) {
            tracks.locate(leaderStep, time, origin);
        }
        for (int axis = 0; axis < AXES; axis++) {
            double value = leaderStep == NO_LEADER ? point[axis] : point[axis] - origin[axis];
            boxes[at + axis] = Math.min(boxes[at + axis], value);
            boxes[at + AXES + axis] = Math.max(boxes[at + AXES + axis], value);
        }
    }

    static void unite(double[] boxes, int first, int second, int into) {
        for (int axis = 0; axis < AXES; axis++) {
            boxes[into + axis] = Math.min(boxes[first + axis], boxes[second + axis]);
            boxes[into + AXES + axis] = Math.max(boxes[first + AXES + axis], boxes[second + AXES + axis]);
        }
    }

    /** Whether two boxes are at most {@code reach} apart along each axis. */
    static boolean areNear(double[] boxes, int first, int second, double reach) {
        for (int axis = 0; axis < AXES; axis++) {
            if (boxes[first + axis] > boxes[second + AXES + axis] + reach
                    || boxes[second + axis] > boxes[first + AXES + axis] + reach) {
                return false;
            }
        }
        return true;
    }
}
