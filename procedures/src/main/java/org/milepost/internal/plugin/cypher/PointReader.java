package org.milepost.internal.plugin.cypher;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.config.Arguments;
import org.milepost.internal.config.Position;
import org.milepost.internal.geometry.Earth;
import org.milepost.internal.geometry.Places;
import org.milepost.internal.geometry.walls.Spot;
import org.milepost.internal.plugin.projection.PositionKeys;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.spatial.Point;

/** Reads the points of one call, which must all be in one coordinate system. */
final class PointReader {
    private final boolean allowsSpace;
    private @Nullable Position first;

    /** {@code allowsSpace} admits Cartesian points with a z. */
    PointReader(boolean allowsSpace) {
        this.allowsSpace = allowsSpace;
    }

    boolean isGeographic() {
        return first != null && first.geographic();
    }

    Places places(@Nullable Object points, int limit, Work work) {
        List<?> items = Arguments.list("points", points, "a list of points");
        if (items.size() > limit) {
            throw new TooLargeException(
                    "There are " + items.size() + " points, and the limit is " + limit + ".",
                    "Work on fewer at a time.");
        }
        work.reserve(32L * items.size(), "the points");
        DoubleArrayList coordinates = new DoubleArrayList(Places.AXES * items.size());
        for (Object item : items) {
            int index = coordinates.size() / Places.AXES;
            work.tick(index);
            Position at = position(item, () -> "points[" + index + "]");
            coordinates.addElements(
                    coordinates.size(),
                    at.geographic() ? Earth.toSpace(at.x(), at.y(), 0) : new double[] {at.x(), at.y(), at.z()});
        }
        return new Places(coordinates.toDoubleArray(), isGeographic());
    }

    Spot spot(String name, @Nullable Object point) {
        Position at = position(point, () -> name);
        return new Spot(at.x(), at.y());
    }

    List<Spot> spots(String name, @Nullable Object points, Work work) {
        return each(name, Arguments.list(name, points, "a list of points"), this::spot, work);
    }

    /** Reads each item of a list, under a name such as {@code rings[2]}. */
    static <T> List<T> each(String name, List<?> items, BiFunction<String, Object, T> read, Work work) {
        work.reserve(64L * items.size(), "the points");
        List<T> values = new ArrayList<>();
        for (Object item : items) {
            work.tick(values.size());
            values.add(read.apply(name + "[" + values.size() + "]", item));
        }
        return values;
    }

    private Position position(@Nullable Object value, Supplier<String> name) {
        if (!(value instanceof Point)) {
            throw Arguments.invalid(name.get(), value, "a point");
        }
        Position position = PositionKeys.ofPoint(value, name);
        first = first == null ? position : first;
        position.checkSameSystem(first, name);
        if (position.dimensions() == 3 && (position.geographic() || !allowsSpace)) {
            throw Arguments.invalid(name.get(), value, "a point without a z or a height");
        }
        return position;
    }
}
