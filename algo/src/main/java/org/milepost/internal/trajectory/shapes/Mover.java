package org.milepost.internal.trajectory.shapes;

import org.milepost.internal.geometry.Earth;
import org.milepost.internal.trajectory.tracks.Tracks;

/**
 * The position of one life at any time: on a straight line between fixes, or on a great circle for geographic tracks.
 * Outside the life it is that of the nearer end. An instance serves one thread.
 */
final class Mover {
    private final Tracks tracks;
    private final int life;

    /** The geographic step that was used last, which spares most calls its trigonometry. */
    private int stepFix = -1;

    private final double[] from = new double[3];
    private final double[] to = new double[3];
    private double angle;

    Mover(Tracks tracks, int life) {
        this.tracks = tracks;
        this.life = life;
    }

    /** The entity's life nearest to an interval, whose ends the grouping's resolution may have moved out of that life. */
    static Mover during(Tracks tracks, int entity, double start, double end) {
        double middle = start + (end - start) / 2;
        int life = Math.max(tracks.firstLife(entity), lastBorn(tracks, entity, middle));
        boolean nextIsNearer =
                life + 1 < tracks.endLife(entity) && tracks.birth(life + 1) - middle < middle - tracks.death(life);
        return new Mover(tracks, nextIsNearer ? life + 1 : life);
    }

    /** The entity's last life that began by {@code time}, or -1. */
    static int lastBorn(Tracks tracks, int entity, double time) {
        int low = tracks.firstLife(entity);
        int high = tracks.endLife(entity);
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (tracks.birth(middle) <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low == tracks.firstLife(entity) ? -1 : low - 1;
    }

    /** Between two positions of these tracks, as {@code point.distance} measures it. */
    static double distance(Tracks tracks, double[] a, double[] b) {
        return tracks.isGeographic() ? Earth.distance(a, b) : Earth.norm(a[0] - b[0], a[1] - b[1], a[2] - b[2]);
    }

    /** The time of the first fix after {@code time}, or {@code end} if that is sooner. */
    double nextTurn(double time, double end) {
        if (time >= tracks.death(life)) {
            return end;
        }
        return Math.min(
                end, time < tracks.birth(life) ? tracks.birth(life) : tracks.time(tracks.fixAt(life, time) + 1));
    }

    /** At least the number of fixes strictly between two times. */
    int fixesBetween(double start, double end) {
        return tracks.fixAt(life, end) - tracks.fixAt(life, start) + 1;
    }

    double[] at(double time) {
        double within = Math.max(tracks.birth(life), Math.min(tracks.death(life), time));
        int fix = tracks.fixAt(life, within);
        double[] position = new double[3];
        tracks.locate(fix, within, position);
        if (tracks.isGeographic() && within != tracks.time(fix)) {
            bend(fix, (within - tracks.time(fix)) / (tracks.time(fix + 1) - tracks.time(fix)), position);
        }
        return position;
    }

    /** Moves a position from the chord to the arc. */
    private void bend(int fix, double share, double[] position) {
        if (fix != stepFix) {
            stepFix = fix;
            tracks.locate(fix, tracks.time(fix), from);
            tracks.locate(fix + 1, tracks.time(fix + 1), to);
            angle = Earth.angle(from, to);
        }
        if (angle == 0) {
            return;
        }
        double fromRadius = Earth.norm(from);
        double toRadius = Earth.norm(to);
        double scale = (fromRadius + share * (toRadius - fromRadius)) / Math.sin(angle);
        double fromWeight = Math.sin((1 - share) * angle) * scale / fromRadius;
        double toWeight = Math.sin(share * angle) * scale / toRadius;
        for (int axis = 0; axis < 3; axis++) {
            position[axis] = fromWeight * from[axis] + toWeight * to[axis];
        }
    }
}
