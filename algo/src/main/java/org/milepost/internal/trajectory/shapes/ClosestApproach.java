package org.milepost.internal.trajectory.shapes;

import org.milepost.internal.geometry.Earth;
import org.milepost.internal.trajectory.groups.Grouping;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.Work;

/**
 * When the two entities of a contact were nearest, in O(k log k) for their k fixes during it.
 *
 * <p>Between fixes their offset is linear in time, so its least length has a closed form. On the Earth that holds for
 * the chords of short arcs, which bound the true distance from below; where the bound leaves room for a new best, a
 * golden-section search (Kiefer, 1953) runs on the great circles themselves.
 */
public final class ClosestApproach {
    /**
     * The first of the nearest moments.
     *
     * @param midpoint in the coordinates of the tracks
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Result(double distance, double time, double[] midpoint) {}

    /** In radians. Arcs this short are so nearly straight that the distance has one minimum along them. */
    private static final double MAX_ANGLE = 1.0 / 64;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /** They shrink the longest arc, of 100 km, to under a nanometre. */
    private static final int SECTIONS = 70;

    private final Tracks tracks;
    private final Mover first;
    private final Mover second;
    private double bestDistance = Double.POSITIVE_INFINITY;
    private double bestTime;

    private ClosestApproach(Tracks tracks, Grouping.Contact contact) {
        this.tracks = tracks;
        first = Mover.during(tracks, contact.first(), contact.start(), contact.end());
        second = Mover.during(tracks, contact.second(), contact.start(), contact.end());
    }

    public static Result of(Tracks tracks, Grouping.Contact contact, Work work) {
        return new ClosestApproach(tracks, contact).search(contact.start(), contact.end(), work);
    }

    private Result search(double start, double end, Work work) {
        consider(start);
        long steps = 0;
        for (double time = start; time < end; ) {
            double next = second.nextTurn(time, first.nextTurn(time, end));
            int pieces = pieces(time, next);
            for (int piece = 0; piece < pieces; piece++) {
                work.tick(steps++);
                searchPiece(between(time, next, (double) piece / pieces), between(time, next, (piece + 1.0) / pieces));
            }
            time = next;
        }
        double[] position = first.at(bestTime);
        MeanPosition midpoint = new MeanPosition(tracks.isGeographic(), position);
        midpoint.add(position, 0.5);
        midpoint.add(second.at(bestTime), 0.5);
        return new Result(bestDistance, bestTime, midpoint.get());
    }

    private int pieces(double from, double to) {
        if (!tracks.isGeographic()) {
            return 1;
        }
        double angle = Math.max(Earth.angle(first.at(from), first.at(to)), Earth.angle(second.at(from), second.at(to)));
        return 1 + (int) (angle / MAX_ANGLE);
    }

    private void searchPiece(double from, double to) {
        double[] firstFrom = first.at(from);
        double[] firstTo = first.at(to);
        double[] secondFrom = second.at(from);
        double[] secondTo = second.at(to);
        double[] offset = minus(firstFrom, secondFrom);
        double[] change = minus(minus(firstTo, secondTo), offset);
        double speed = dot(change, change);
        double share = speed == 0 ? 0 : Math.max(0, Math.min(1, -dot(offset, change) / speed));
        consider(between(from, to, share));
        if (tracks.isGeographic()) {
            consider(to);
            double byChords = Earth.norm(
                    offset[0] + share * change[0], offset[1] + share * change[1], offset[2] + share * change[2]);
            if (isBetter(byChords - dip(firstFrom, firstTo) - dip(secondFrom, secondTo))) {
                consider(goldenSection(from, to));
            }
        }
    }

    /** A bound on how far a move strays from its chord: an eighth of its greatest acceleration. */
    private static double dip(double[] from, double[] to) {
        double angle = Earth.angle(from, to);
        double fromRadius = Earth.norm(from);
        double toRadius = Earth.norm(to);
        return angle * (Math.max(fromRadius, toRadius) * angle + 2 * Math.abs(toRadius - fromRadius)) / 8;
    }

    private double goldenSection(double from, double to) {
        double low = from;
        double high = to;
        double atLeft = distanceAt(between(low, high, 1 - GOLDEN));
        double atRight = distanceAt(between(low, high, GOLDEN));
        for (int i = 0; i < SECTIONS; i++) {
            if (atLeft <= atRight) {
                high = between(low, high, GOLDEN);
                atRight = atLeft;
                atLeft = distanceAt(between(low, high, 1 - GOLDEN));
            } else {
                low = between(low, high, 1 - GOLDEN);
                atLeft = atRight;
                atRight = distanceAt(between(low, high, GOLDEN));
            }
        }
        return low;
    }

    private void consider(double time) {
        double distance = distanceAt(time);
        if (isBetter(distance)) {
            bestDistance = distance;
            bestTime = time;
        }
    }

    /** By more than rounding, which would otherwise pick the time for two that keep their distance. */
    private boolean isBetter(double distance) {
        return distance < bestDistance - tracks.distanceError();
    }

    private double distanceAt(double time) {
        return Mover.distance(tracks, first.at(time), second.at(time));
    }

    private static double between(double from, double to, double share) {
        return share >= 1 ? to : Math.min(to, from + share * (to - from));
    }

    private static double[] minus(double[] a, double[] b) {
        return new double[] {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }
}
