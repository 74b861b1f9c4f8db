package org.milepost.internal.plugin.cypher;

import java.util.Arrays;
import java.util.List;
import org.milepost.internal.geometry.Earth;
import org.milepost.internal.plugin.platform.Points;
import org.milepost.internal.plugin.projection.tracks.GroupingSnapshot;
import org.milepost.internal.trajectory.shapes.GroupCentre;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.spatial.Point;

/**
 * Tracks, and the way from their positions back to the coordinate system of the fixes.
 *
 * @param dimensions 3 if any fix has a height other than zero, else 2
 */
record TrackSpace(Tracks tracks, int dimensions) {
    /** For a position of a line in all its forms, up to the value that Neo4j holds. */
    static final int BYTES_PER_POINT = 200;

    /** In metres, well above what rounding leaves of a height of zero. */
    private static final double MIN_HEIGHT = 1e-6;

    static TrackSpace of(GroupingSnapshot entry, Work work) {
        Tracks tracks = entry.base().tracks();
        for (int fix = 0; fix < tracks.fixCount(); fix++) {
            work.tick(fix);
            boolean raised = tracks.isGeographic()
                    ? Math.abs(Earth.norm(tracks.x(fix), tracks.y(fix), tracks.z(fix)) - Earth.RADIUS) > MIN_HEIGHT
                    : tracks.z(fix) != 0;
            if (raised) {
                return new TrackSpace(tracks, 3);
            }
        }
        return new TrackSpace(tracks, 2);
    }

    /** Always three, of which the first {@link #dimensions} count. */
    double[] coordinates(double[] position) {
        return tracks.isGeographic() ? Earth.fromSpace(position) : position;
    }

    Point point(double[] position) {
        return Points.of(tracks.isGeographic(), Arrays.copyOf(coordinates(position), dimensions));
    }

    List<Point> line(GroupCentre centre) {
        return centre.withPath(
                BYTES_PER_POINT, path -> path.stream().map(this::point).toList());
    }
}
