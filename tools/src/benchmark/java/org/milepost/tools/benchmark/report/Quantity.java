package org.milepost.tools.benchmark.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** A time, a size or a share. */
public record Quantity(double value, Unit unit) {
    private static final MathContext THREE_DIGITS = new MathContext(3);

    /** What a quantity counts. */
    public enum Unit {
        SECONDS,
        BYTES,
        SHARE
    }

    public static Quantity seconds(double seconds) {
        return new Quantity(seconds, Unit.SECONDS);
    }

    public static Quantity bytes(double bytes) {
        return new Quantity(bytes, Unit.BYTES);
    }

    /** A share of nothing counts as 0. */
    public static Quantity share(long part, long whole) {
        return new Quantity(whole == 0 ? 0 : (double) part / (double) whole, Unit.SHARE);
    }

    @Override
    public String toString() {
        if (unit == Unit.SHARE) {
            return rounded(100 * value) + "%";
        }
        if (unit == Unit.BYTES) {
            return value < 1000 ? rounded(value) + " bytes" : rounded(value / 1e6) + " MB";
        }
        if (value >= 1) {
            return rounded(value) + " s";
        }
        return value >= 1e-3 ? rounded(value * 1e3) + " ms" : rounded(value * 1e6) + " µs";
    }

    public static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    static String rounded(double number) {
        BigDecimal digits = BigDecimal.valueOf(number).round(THREE_DIGITS).stripTrailingZeros();
        return String.format(Locale.ROOT, "%,." + Math.max(0, digits.scale()) + "f", digits);
    }
}
