package org.milepost.internal.plugin.config;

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
        if (duration.get(ChronoUnit.MONTHS) != 0) {
            return Double.NaN;
        }
        double seconds = duration.get(ChronoUnit.DAYS) * SECONDS_PER_DAY + (double) duration.get(ChronoUnit.SECONDS);
        long nanos = duration.get(ChronoUnit.NANOS);
        // Added in decimal, so that 1.1 seconds is the number 1.1.
        return nanos == 0
                ? seconds
                : BigDecimal.valueOf(seconds).add(BigDecimal.valueOf(nanos, 9)).doubleValue();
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
