package org.milepost.tools.data;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Values;
import org.neo4j.driver.types.Point;

/** Cypher points, from coordinates or from a file's pair of geographic or planar columns. */
final class Positions {
    static final String REMEDY =
            "Name the columns lon, lat or x, y, or give --longitude and --latitude, or --x and --y.";

    private static final int WGS_84 = 4326;
    private static final int CARTESIAN = 7203;
    private static final Pattern LIKE_A_POSITION = Pattern.compile(
            "(?<![a-z])(lat|lon|lng|(x|y|east|north)(?![a-z]))"
                    + "|(lat|lon|long|lng)$|latitude|longitude|easting|northing|coord|geom|wkt|^(pos|position|location|point)$");

    private final CsvFile file;
    private final int srid;
    private final String xColumn;
    private final String yColumn;
    private boolean wrapped;

    private Positions(CsvFile file, int srid, String xColumn, String yColumn) {
        this.file = file;
        this.srid = srid;
        this.xColumn = xColumn;
        this.yColumn = yColumn;
    }

    /** Empty if the file has no coordinates. Half a pair is an error, and a column left over gets a notice. */
    static Optional<Positions> in(CsvFile file, Columns columns) throws BadDataException {
        int geographic = evidence(columns, Role.LONGITUDE, Role.LATITUDE);
        int planar = evidence(columns, Role.X, Role.Y);
        Optional<Positions> positions = Optional.empty();
        if (planar > geographic) {
            positions = Optional.of(new Positions(file, CARTESIAN, columns.required(Role.X), columns.required(Role.Y)));
        } else if (geographic > 0) {
            positions = Optional.of(
                    new Positions(file, WGS_84, columns.required(Role.LONGITUDE), columns.required(Role.LATITUDE)));
        }
        List<String> leftOver =
                columns.unused().stream().filter(LIKE_A_POSITION.asPredicate()).toList();
        if (!leftOver.isEmpty()) {
            file.notice("the columns " + leftOver + " look like a position, but are not read. To read a pair of"
                    + " coordinates, give --longitude and --latitude, or --x and --y.");
        }
        return positions;
    }

    static Point geographic(double longitude, double latitude) {
        return Values.point(WGS_84, longitude, latitude).asPoint();
    }

    /** The position in the file's current row, or null if both its cells are empty. */
    @Nullable
    Point current() throws BadDataException {
        if (file.optionalText(xColumn) == null && file.optionalText(yColumn) == null) {
            return null;
        }
        double x = file.number(xColumn);
        double y = file.number(yColumn);
        if (srid == CARTESIAN) {
            return Values.point(srid, x, y).asPoint();
        }
        if (x < -180 || x > 360 || Math.abs(y) > 90) {
            throw file.error("longitude " + file.text(xColumn) + " and latitude " + file.text(yColumn)
                    + " are not within -180 to 360 and -90 to 90 degrees. Check that they are not swapped; for planar"
                    + " coordinates, give --x and --y.");
        }
        if (x <= 180) {
            return geographic(x, y);
        }
        // In decimal, so that 190.1 gives the same point as -169.9.
        double west = BigDecimal.valueOf(x).subtract(BigDecimal.valueOf(360)).doubleValue();
        if (!wrapped) {
            wrapped = true;
            file.notice("longitudes above 180 are read as west of Greenwich, so " + x + " is " + west + ".");
        }
        return geographic(west, y);
    }

    /**
     * Whether the current row says that its position is unknown.
     *
     * @param receiver whether the file comes from AIS or GTFS, which write 181 or 0, 0 for that
     */
    boolean unknown(boolean receiver) throws BadDataException {
        if (file.missing(xColumn) || file.missing(yColumn)) {
            return true;
        }
        if (srid == CARTESIAN) {
            return false;
        }
        double x = file.number(xColumn);
        double y = file.number(yColumn);
        return (y == 91 && x == 181)
                || isFiller(x)
                || isFiller(y)
                || (receiver && (x == 181 || y == 91 || (x == 0 && y == 0)));
    }

    /** The current row's two cells, for a message. */
    String cells() throws BadDataException {
        return file.quoted(xColumn) + ", " + file.quoted(yColumn);
    }

    private static boolean isFiller(double degrees) {
        return Math.abs(degrees) == 999 || Math.abs(degrees) == 9999;
    }

    /** An option outweighs a whole pair of known names, which outweighs half a pair. */
    private static int evidence(Columns columns, Role first, Role second) {
        if (columns.given(first) || columns.given(second)) {
            return 3;
        }
        return (columns.has(first) ? 1 : 0) + (columns.has(second) ? 1 : 0);
    }
}
