package org.milepost.internal.plugin.projection.tracks;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.geometry.Earth;
import org.milepost.internal.plugin.config.Arguments;
import org.milepost.internal.plugin.config.Text;
import org.milepost.internal.plugin.projection.InvalidFixException;
import org.milepost.internal.plugin.projection.Position;

/**
 * A fix as the store or a query gives it. Any part may be missing or bad.
 *
 * @param id of its node, or the number of its row
 * @param position throws if it cannot be one
 * @param owner names the fix in errors
 */
record GivenFix(
        long id,
        @Nullable Object entity,
        @Nullable Object time,
        Supplier<@Nullable Position> position,
        Supplier<String> owner) {
    /** What became of it. */
    sealed interface Verdict {}

    /** Why a fix is left out. Each reason is counted under its key in the details. */
    enum Skip implements Verdict {
        NO_TIME("skippedWithoutTime"),
        NO_POSITION("skippedWithoutPosition"),
        NO_ENTITY("skippedWithoutEntity"),
        INVALID("skippedInvalid");

        final String key;

        Skip(String key) {
            this.key = key;
        }
    }

    /** @param entity an {@link EntityKey} */
    record Usable(Object entity, TimeValue time, Position position) implements Verdict {
        double[] inSpace() {
            return position.geographic()
                    ? Earth.toSpace(position.x(), position.y(), position.z())
                    : new double[] {position.x(), position.y(), position.z()};
        }
    }

    Verdict judge(CleaningRules rules) {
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

    static Skip skipOrRefuse(InvalidFixException invalid, CleaningRules rules) {
        if (rules.skipsInvalid()) {
            return Skip.INVALID;
        }
        throw new MilepostException(invalid.getMessage() + " To leave out such fixes, project with "
                + CleaningRules.ON_INVALID + ": 'skip'.");
    }
}
