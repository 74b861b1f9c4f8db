package org.milepost.tools.data;

import org.neo4j.driver.types.Point;

/**
 * A fix whose time has yet to be judged with the rest of its column.
 *
 * @param time a {@code Long}, a {@code Double} or a {@code String}
 */
record FixRow(long line, String entity, Object time, Point location) {
    FixRow at(Object otherTime) {
        return new FixRow(line, entity, otherTime, location);
    }
}
