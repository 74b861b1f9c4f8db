package org.milepost.internal.trajectory.storyline;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Marks the multiples of 1, 2 or 5 times a power of ten. */
record NumericAxis(BigDecimal origin) implements Axis {
    private static final int MAX_PLAIN_LENGTH = 24;
    private static final MathContext DIGITS = new MathContext(9);

    @Override
    public List<Mark> marks(double from, double to, int count) {
        BigDecimal first = origin.add(BigDecimal.valueOf(from));
        BigDecimal last = origin.add(BigDecimal.valueOf(to));
        BigDecimal step = roundStep(last.subtract(first).divide(BigDecimal.valueOf(count), DIGITS));
        List<Mark> marks = new ArrayList<>();
        for (BigDecimal at = first.divide(step, 0, RoundingMode.CEILING).multiply(step);
                at.compareTo(last) <= 0;
                at = at.add(step)) {
            marks.add(new Mark(at.subtract(origin).doubleValue(), text(at)));
        }
        return marks;
    }

    /** The least round number that is not below a positive one. */
    static BigDecimal roundStep(BigDecimal least) {
        int exponent = least.precision() - least.scale() - 1;
        return Stream.of(1, 2, 5, 10)
                .map(digit -> BigDecimal.valueOf(digit, -exponent))
                .filter(step -> step.compareTo(least) >= 0)
                .findFirst()
                .orElseThrow();
    }

    @Override
    public String describe(double time) {
        BigDecimal exact = BigDecimal.valueOf(time);
        return text(origin.add(Math.abs(time) < 1e6 ? exact.round(DIGITS) : exact));
    }

    private static String text(BigDecimal number) {
        BigDecimal bare = number.stripTrailingZeros();
        return bare.toPlainString().length() > MAX_PLAIN_LENGTH ? bare.toString() : bare.toPlainString();
    }
}
