package org.milepost.tools.data;

import java.util.Optional;

/**
 * Movements with the way to read their times.
 *
 * @param timeFormat for {@code milepost.tracks.project}, where the times do not speak for themselves
 */
public record Recording(Movements movements, Optional<String> timeFormat) {
    /** Whether the times are dates rather than plain numbers. */
    public boolean temporal() {
        return timeFormat.isPresent() || movements.fixes().stream().anyMatch(fix -> fix.time() instanceof String);
    }
}
