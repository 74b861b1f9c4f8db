package org.milepost.internal.config;

import java.io.Serializable;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;

/** A place in one of Cypher's coordinate systems. Geographic ones hold longitude, latitude and height. */
public record Position(boolean geographic, int dimensions, double x, double y, double z) implements Serializable {
    /** Refuses an impossible position, with an error that names its {@code owner}. */
    public static Position checked(boolean geographic, double[] coordinates, Supplier<String> owner) {
        for (double coordinate : coordinates) {
            if (!(Math.abs(coordinate) <= 1e100)) {
                throw new InvalidFixException("The position of " + owner.get() + " has the coordinate " + coordinate
                        + ". Use finite numbers no larger than 1e100.");
            }
        }
        if (geographic && Math.abs(coordinates[1]) > 90) {
            throw new InvalidFixException("The position of " + owner.get() + " has the latitude " + coordinates[1]
                    + ". Latitudes run from -90 to 90; check whether longitude and latitude are swapped.");
        }
        if (geographic && Math.abs(coordinates[0]) > 360) {
            throw new InvalidFixException("The position of " + owner.get() + " has the longitude " + coordinates[0]
                    + ". Use degrees from -180 to 180 or from 0 to 360.");
        }
        double z = coordinates.length > 2 ? coordinates[2] : 0;
        return new Position(geographic, coordinates.length, coordinates[0], coordinates[1], z);
    }

    /** From the values of the properties with these names. Null if one is missing. */
    public static @Nullable Position read(
            boolean geographic, List<String> names, IntFunction<@Nullable Object> values, Supplier<String> owner) {
        double[] coordinates = new double[names.size()];
        for (int i = 0; i < coordinates.length; i++) {
            Object value = values.apply(i);
            if (value == null || Text.isBlank(value)) {
                return null;
            }
            coordinates[i] = Text.toNumber(value);
            if (Double.isNaN(coordinates[i])) {
                throw new InvalidFixException("The property " + Text.quote(names.get(i)) + " of " + owner.get() + " is "
                        + Text.quote(value) + ". Use a number, or text that spells one, such as '12.5'.");
            }
        }
        return checked(geographic, coordinates, owner);
    }

    /** Throws unless both are in one coordinate system. */
    public void checkSameSystem(Position first, Supplier<String> owner) {
        if (geographic != first.geographic || dimensions != first.dimensions) {
            throw new MilepostException("Mixed coordinate systems: the position of " + owner.get() + " is " + this
                    + ", but an earlier one is " + first + ". Convert them all to one system.");
        }
    }

    @Override
    public String toString() {
        return (geographic ? "wgs-84" : "cartesian") + (dimensions == 3 ? "-3d (" : " (") + x + ", " + y
                + (dimensions == 3 ? ", " + z : "") + ")";
    }
}
