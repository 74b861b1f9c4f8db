package org.milepost.internal.trajectory.reading;

import java.io.Serializable;
import java.time.temporal.TemporalAmount;
import org.milepost.internal.config.Amounts;
import org.milepost.internal.config.Config;

/**
 * A length of time from a config map.
 *
 * @param units seconds if it was given as a duration
 */
public record TimeLength(String key, Object given, double units) implements Serializable {

    public static TimeLength parse(Config config, String key, double fallback) {
        Object value = config.value(key);
        if (value == null) {
            return new TimeLength(key, fallback, fallback);
        }
        double units = value instanceof Number number ? number.doubleValue() : Double.NaN;
        if (value instanceof TemporalAmount duration) {
            if (Amounts.hasMonths(duration)) {
                throw config.invalid(key, "days, hours or seconds, since months and years vary in length");
            }
            units = Amounts.of(duration);
        }
        if (!(units >= 0 && units < Double.POSITIVE_INFINITY)) {
            throw config.invalid(key, "a duration, such as duration('PT5M'), or a finite number; neither below 0");
        }
        return new TimeLength(key, value, units);
    }

    boolean isDuration() {
        return given instanceof TemporalAmount;
    }
}
