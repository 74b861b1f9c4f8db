package org.milepost.internal.plugin.platform;

import org.neo4j.graphdb.spatial.Point;
import org.neo4j.values.storable.CoordinateReferenceSystem;
import org.neo4j.values.storable.Values;

/** Makes Cypher points, for which the public API has no factory. */
public final class Points {
    private Points() {}

    public static Point of(boolean geographic, double x, double y) {
        return Values.pointValue(
                geographic ? CoordinateReferenceSystem.WGS_84 : CoordinateReferenceSystem.CARTESIAN, x, y);
    }

    /** From two coordinates or three. */
    public static Point of(boolean geographic, double[] coordinates) {
        if (coordinates.length == 2) {
            return of(geographic, coordinates[0], coordinates[1]);
        }
        return Values.pointValue(
                geographic ? CoordinateReferenceSystem.WGS_84_3D : CoordinateReferenceSystem.CARTESIAN_3D, coordinates);
    }
}
