package org.milepost.api;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.config.Position;
import org.milepost.internal.trajectory.reading.GivenFix;

/**
 * Where an entity was at some time. Any part may be null or bad: it is judged as the plugin judges a row.
 *
 * @param <E> the entities
 * @param entity text, a number, a UUID, or a list of such
 * @param time a number, text, or an {@code Instant}, {@code ZonedDateTime}, {@code OffsetDateTime}, {@code LocalDateTime} or {@code LocalDate}
 * @param x a number or text; the longitude if the options are geographic
 * @param y likewise, or the latitude
 * @param z the height; null for all fixes in two dimensions
 */
public record Fix<E>(
        @Nullable E entity,
        @Nullable Object time,
        @Nullable Object x,
        @Nullable Object y,
        @Nullable Object z) implements Serializable {
    private static final List<String> CARTESIAN = List.of("x", "y", "z");
    private static final List<String> GEOGRAPHIC = List.of("longitude", "latitude", "height");
    private static final List<String> FLAT_CARTESIAN = CARTESIAN.subList(0, 2);
    private static final List<String> FLAT_GEOGRAPHIC = GEOGRAPHIC.subList(0, 2);

    /**
     * A fix in two dimensions, at a time in any unit.
     *
     * @param <E> the entities
     * @param entity who
     * @param time when
     * @param x or the longitude
     * @param y or the latitude
     * @return the fix
     */
    public static <E> Fix<E> of(E entity, double time, double x, double y) {
        return new Fix<>(entity, time, x, y, null);
    }

    /**
     * A fix in two dimensions.
     *
     * @param <E> the entities
     * @param entity who
     * @param time when
     * @param x or the longitude
     * @param y or the latitude
     * @return the fix
     */
    public static <E> Fix<E> of(E entity, Instant time, double x, double y) {
        return new Fix<>(entity, time, x, y, null);
    }

    GivenFix asRow(long number, boolean geographic) {
        Supplier<String> owner = GivenFix.rowOwner(entity, time);
        List<String> names =
                z == null ? (geographic ? FLAT_GEOGRAPHIC : FLAT_CARTESIAN) : (geographic ? GEOGRAPHIC : CARTESIAN);
        return new GivenFix(
                number, entity, time, () -> Position.read(geographic, names, this::coordinate, owner), owner);
    }

    private @Nullable Object coordinate(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }
}
