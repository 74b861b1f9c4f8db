package org.milepost.internal.config;

import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAmount;

/** Reads amounts that may be given as durations, which count in seconds. */
public final class Amounts {
    private static final double SECONDS_PER_DAY = 86_400;

    private Amounts() {}

    /** As {@link Text#toNumber}, and durations too. One with months is NaN, since months vary in length. */
    public static double of(Object value) {
        if (!(value instanceof TemporalAmount duration)) {
            return Text.toNumber(value);
        }
        if (hasMonths(duration)) {
            return Double.NaN;
        }
        double seconds =
                part(duration, ChronoUnit.DAYS) * SECONDS_PER_DAY + (double) part(duration, ChronoUnit.SECONDS);
        long nanos = part(duration, ChronoUnit.NANOS);
        // Added in decimal, so that 1.1 seconds is the number 1.1.
        return nanos == 0
                ? seconds
                : BigDecimal.valueOf(seconds).add(BigDecimal.valueOf(nanos, 9)).doubleValue();
    }

    public static boolean hasMonths(TemporalAmount duration) {
        return part(duration, ChronoUnit.MONTHS) != 0 || part(duration, ChronoUnit.YEARS) != 0;
    }

    /** Java's own durations refuse the units that they lack. */
    private static long part(TemporalAmount duration, ChronoUnit unit) {
        return duration.getUnits().contains(unit) ? duration.get(unit) : 0;
    }

    /** A key's number or duration, of at least 0. It may be infinite. */
    public static double atLeastZero(Config config, String key, double fallback) {
        Object value = config.value(key);
        double amount = value == null ? fallback : value instanceof String ? Double.NaN : of(value);
        if (!(amount >= 0)) {
            throw config.invalid(key, "a number of at least 0, or a duration without months");
        }
        return amount;
    }
}
