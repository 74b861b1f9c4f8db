package org.milepost.internal.trajectory.tracks;

import org.milepost.internal.geometry.Earth;
import org.milepost.internal.work.Work;

/** Geographic tracks bent along the surface of the Earth. */
public final class GreatCircles {
    private GreatCircles() {}

    /** The angle at the centre between one fix and the next. */
    static double angle(Tracks tracks, int fix) {
        return angle(
                tracks.x(fix), tracks.y(fix), tracks.z(fix), tracks.x(fix + 1), tracks.y(fix + 1), tracks.z(fix + 1));
    }

    static double angle(double ax, double ay, double az, double bx, double by, double bz) {
        return Math.atan2(
                Earth.norm(ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx), ax * bx + ay * by + az * bz);
    }

    /** The tracks with extra fixes along great circles, so that no straight piece dips more than this below them. */
    public static Tracks follow(Tracks tracks, double maxDip, Work work) {
        double maxAngle = Math.sqrt(8 * maxDip / Earth.RADIUS);
        long count = 0;
        for (int life = 0; life < tracks.lifeCount(); life++) {
            for (int fix = tracks.firstFix(life); fix < tracks.lastFix(life); fix++) {
                work.tick(fix);
                count += pieces(angle(tracks, fix), maxAngle);
            }
        }
        if (count + tracks.lifeCount() == tracks.fixCount()) {
            return tracks;
        }
        Tracks.Writer writer = new Tracks.Writer(count + tracks.lifeCount(), true, true, work);
        writer.include(tracks.extent());
        for (int life = 0; life < tracks.lifeCount(); life++) {
            writer.startLife(tracks.entity(life));
            for (int fix = tracks.firstFix(life); fix <= tracks.lastFix(life); fix++) {
                work.tick(fix);
                writer.add(tracks.time(fix), tracks.x(fix), tracks.y(fix), tracks.z(fix));
                if (fix < tracks.lastFix(life)) {
                    subdivide(tracks, fix, maxAngle, writer);
                }
            }
        }
        return writer.finish(tracks.entityCount());
    }

    private static int pieces(double angle, double maxAngle) {
        return (int) Math.max(1, Math.ceil(angle / maxAngle));
    }

    private static void subdivide(Tracks tracks, int fix, double maxAngle, Tracks.Writer writer) {
        double angle = angle(tracks, fix);
        int pieces = pieces(angle, maxAngle);
        double fromRadius = Earth.norm(tracks.x(fix), tracks.y(fix), tracks.z(fix));
        double toRadius = Earth.norm(tracks.x(fix + 1), tracks.y(fix + 1), tracks.z(fix + 1));
        for (int piece = 1; piece < pieces; piece++) {
            double share = (double) piece / pieces;
            double time = tracks.time(fix) + share * (tracks.time(fix + 1) - tracks.time(fix));
            double radius = fromRadius + share * (toRadius - fromRadius);
            double from = Math.sin((1 - share) * angle) / Math.sin(angle) * radius / fromRadius;
            double to = Math.sin(share * angle) / Math.sin(angle) * radius / toRadius;
            if (time > writer.lastTime() && time < tracks.time(fix + 1)) {
                writer.add(
                        time,
                        from * tracks.x(fix) + to * tracks.x(fix + 1),
                        from * tracks.y(fix) + to * tracks.y(fix + 1),
                        from * tracks.z(fix) + to * tracks.z(fix + 1));
            }
        }
    }
}
