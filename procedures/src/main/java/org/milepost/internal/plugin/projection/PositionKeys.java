package org.milepost.internal.plugin.projection;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.config.Config;
import org.milepost.internal.config.InvalidFixException;
import org.milepost.internal.config.Position;
import org.milepost.internal.config.Text;
import org.neo4j.graphdb.spatial.Point;

/**
 * Where a node keeps its position.
 *
 * @param properties one that holds a point, or two that hold coordinates
 * @param geographic whether two coordinates are longitude and latitude
 */
public record PositionKeys(List<String> properties, boolean geographic) {
    private static final List<String> POINT = List.of("positionProperty");
    private static final List<String> GEOGRAPHIC = List.of("longitudeProperty", "latitudeProperty");
    private static final List<String> CARTESIAN = List.of("xProperty", "yProperty");

    public static final List<String> KEYS = Config.keys(POINT, GEOGRAPHIC, CARTESIAN);
    public static final String FORMS =
            "positionProperty, or longitudeProperty with latitudeProperty, or xProperty with yProperty";

    /** Null if the config names no position. */
    public static @Nullable PositionKeys parse(Config config) {
        List<String> given = KEYS.stream().filter(config::has).toList();
        if (given.isEmpty()) {
            return null;
        }
        if (!List.of(POINT, GEOGRAPHIC, CARTESIAN).contains(given)) {
            throw new MilepostException("The keys " + given + " do not name one position. Use " + FORMS + ".");
        }
        List<String> properties = given.stream()
                .map(key -> Objects.requireNonNull(config.text(key)))
                .toList();
        return new PositionKeys(properties, given.equals(GEOGRAPHIC));
    }

    /** From a node's properties. Null if it lacks any part of its position. */
    public @Nullable Position read(Map<String, Object> values, Supplier<String> owner) {
        if (properties.size() > 1) {
            return Position.read(geographic, properties, i -> values.get(properties.get(i)), owner);
        }
        Object value = values.get(properties.get(0));
        return value == null || Text.isBlank(value) ? null : ofPoint(value, owner);
    }

    public static Position ofPoint(Object value, Supplier<String> owner) {
        if (!(value instanceof Point point)) {
            throw new InvalidFixException("The position of " + owner.get() + " is " + Text.quote(value)
                    + ", which is not a point. Make one with point(), or name two coordinate properties.");
        }
        boolean geographic = point.getCRS().getType().startsWith("wgs-84");
        return Position.checked(geographic, point.getCoordinate().getCoordinate(), owner);
    }
}
