package org.milepost.tools.data;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Values;
import org.neo4j.driver.types.Point;

/** Cypher points, from coordinates or from a file's {@code lon,lat} or {@code x,y} columns. */
final class Positions {
    private static final int WGS_84 = 4326;
    private static final int CARTESIAN = 7203;

    private final CsvFile file;
    private final int srid;
    private final String xColumn;
    private final String yColumn;

    private Positions(CsvFile file, int srid, String xColumn, String yColumn) {
        this.file = file;
        this.srid = srid;
        this.xColumn = xColumn;
        this.yColumn = yColumn;
    }

    static Positions in(CsvFile file) {
        Optional<String> longitude = file.column("lon", "lng", "longitude");
        Optional<String> latitude = file.column("lat", "latitude");
        return longitude.isPresent() || latitude.isPresent()
                ? new Positions(file, WGS_84, longitude.orElse("lon"), latitude.orElse("lat"))
                : new Positions(file, CARTESIAN, "x", "y");
    }

    static Point geographic(double longitude, double latitude) {
        return Values.point(WGS_84, longitude, latitude).asPoint();
    }

    /** The position in the file's current row, or null if it has none. */
    @Nullable
    Point current() throws BadDataException {
        if (file.optionalText(xColumn) == null && file.optionalText(yColumn) == null) {
            return null;
        }
        double x = file.number(xColumn);
        double y = file.number(yColumn);
        if (srid == WGS_84 && (Math.abs(x) > 180 || Math.abs(y) > 90)) {
            throw file.error("longitude " + file.text(xColumn) + " and latitude " + file.text(yColumn)
                    + " are not within 180 and 90 degrees. Name the columns x and y for planar coordinates.");
        }
        return Values.point(srid, x, y).asPoint();
    }
}
