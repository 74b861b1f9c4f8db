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

    static TrackSpace of(GroupingSnapshot entry, Work work) {
        Tracks tracks = entry.base().tracks();
        return new TrackSpace(tracks, tracks.hasHeight(work) ? 3 : 2);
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
