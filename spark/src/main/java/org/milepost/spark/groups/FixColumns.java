package org.milepost.spark.groups;

import java.util.ArrayList;
import java.util.List;
import org.milepost.MilepostException;

/**
 * Names the columns of a DataFrame that say who was where, and when.
 *
 * <p>An entity is text, a number or a boolean. A time is a timestamp with or without a zone, a date, a number or text.
 * A coordinate is a number or text.
 */
public final class FixColumns {
    /** How a position is given. */
    enum Form {
        CARTESIAN,
        GEOGRAPHIC,
        POINT
    }

    final String entity;
    final String time;
    final Form form;
    final List<String> position;

    private FixColumns(String entity, String time, Form form, List<String> position) {
        this.entity = entity;
        this.time = time;
        this.form = form;
        this.position = position;
    }

    /** Positions in a plane. */
    public static FixColumns cartesian(String entity, String time, String x, String y) {
        return new FixColumns(entity, time, Form.CARTESIAN, List.of(x, y));
    }

    /** Positions in WGS-84 degrees. Distances are then metres. */
    public static FixColumns geographic(String entity, String time, String longitude, String latitude) {
        return new FixColumns(entity, time, Form.GEOGRAPHIC, List.of(longitude, latitude));
    }

    /** Positions that are Neo4j points, as its Spark connector reads them. They tell their own coordinate system. */
    public static FixColumns point(String entity, String time, String position) {
        return new FixColumns(entity, time, Form.POINT, List.of(position));
    }

    /** Adds a third coordinate. A row without it has no position. */
    public FixColumns withHeight(String height) {
        if (form == Form.POINT) {
            throw new MilepostException("The points in '" + position.get(0) + "' carry their own height. Leave out '"
                    + height + "', or name a column for each coordinate.");
        }
        return new FixColumns(entity, time, form, List.of(position.get(0), position.get(1), height));
    }

    /** The entity, the time, then the position's. */
    List<String> names() {
        List<String> names = new ArrayList<>(List.of(entity, time));
        names.addAll(position);
        return names;
    }
}
