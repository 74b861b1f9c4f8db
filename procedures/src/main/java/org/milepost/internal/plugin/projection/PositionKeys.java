package org.milepost.internal.plugin.projection;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.plugin.config.Config;
import org.milepost.internal.plugin.config.Text;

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
        double[] coordinates = new double[2];
        for (int i = 0; i < properties.size(); i++) {
            Object value = values.get(properties.get(i));
            if (value == null || Text.isBlank(value)) {
                return null;
            }
            if (properties.size() == 1) {
                return Position.of(value, owner);
            }
            coordinates[i] = Text.toNumber(value);
            if (Double.isNaN(coordinates[i])) {
                throw new InvalidFixException("The property " + Text.quote(properties.get(i)) + " of " + owner.get()
                        + " is " + Text.quote(value) + ". Use a number, or text that spells one, such as '12.5'.");
            }
        }
        return Position.checked(geographic, coordinates, owner);
    }
}
