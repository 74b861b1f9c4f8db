package org.milepost.internal.trajectory.reading;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.config.Arguments;
import org.milepost.internal.config.InvalidFixException;
import org.milepost.internal.config.Position;
import org.milepost.internal.config.Text;
import org.milepost.internal.geometry.Earth;

/**
 * A fix as the store or a query gives it. Any part may be missing or bad.
 *
 * @param id of its node, or the number of its row
 * @param position throws if it cannot be one
 * @param owner names the fix in errors
 */
public record GivenFix(
        long id,
        @Nullable Object entity,
        @Nullable Object time,
        Supplier<@Nullable Position> position,
        Supplier<String> owner) {
    /** What became of it. */
    public sealed interface Verdict {}

    /** Why a fix is left out. Each reason is counted under its key in the details. */
    public enum Skip implements Verdict {
        NO_TIME("skippedWithoutTime", "time"),
        NO_POSITION("skippedWithoutPosition", "position"),
        NO_ENTITY("skippedWithoutEntity", "entity"),
        INVALID("skippedInvalid", "value");

        public final String key;
        final String part;

        Skip(String key, String part) {
            this.key = key;
            this.part = part;
        }

        /** Where a row should have had the part that is missing. */
        public String column() {
            return "the column '" + part + "'";
        }

        /** The same, for a caller that does not know the column's name. */
        public String inInput() {
            return "the column or field that should hold it";
        }

        /** Zero for each reason. */
        public static Map<Skip, Long> noCounts() {
            Map<Skip, Long> counts = new EnumMap<>(Skip.class);
            Arrays.stream(values()).forEach(reason -> counts.put(reason, 0L));
            return counts;
        }
    }

    /** A fix that can be used. Its entity is an {@link EntityKey}. */
    public record Usable(Object entity, TimeValue time, Position position) implements Verdict {
        public double[] inSpace() {
            return position.geographic()
                    ? Earth.toSpace(position.x(), position.y(), position.z())
                    : new double[] {position.x(), position.y(), position.z()};
        }
    }

    /** Names a fix that is a row, and so has nothing else to go by. */
    public static Supplier<String> rowOwner(@Nullable Object entity, @Nullable Object time) {
        return () -> "the row for " + Text.quote(entity) + " at " + Text.quote(time);
    }

    public Verdict judge(CleaningRules rules) {
        try {
            Position at = position.get();
            if (time == null || Text.isBlank(time)) {
                return Skip.NO_TIME;
            }
            if (at == null || entity == null || Text.isBlank(entity)) {
                return at == null ? Skip.NO_POSITION : Skip.NO_ENTITY;
            }
            Object key = EntityKey.of(entity);
            if (key == null) {
                throw Arguments.invalid(
                        "the entity of " + owner.get(), entity, "a node, or a value that a property can hold");
            }
            return new Usable(key, rules.times().read(time, () -> "The time of " + owner.get()), at);
        } catch (InvalidFixException e) {
            return skipOrRefuse(e, rules);
        }
    }

    public static Skip skipOrRefuse(InvalidFixException invalid, CleaningRules rules) {
        if (rules.skipsInvalid()) {
            return Skip.INVALID;
        }
        throw refusal(invalid);
    }

    public static MilepostException refusal(InvalidFixException invalid) {
        return new MilepostException(
                invalid.getMessage() + " To leave out such fixes, set " + CleaningRules.ON_INVALID + ": 'skip'.");
    }
}
