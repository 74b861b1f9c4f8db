package org.milepost.tools.benchmark.oracles;

import org.milepost.internal.oracle.Oracle;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.work.Work;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;

/** Compares what {@code estimate} says with what was built. */
public final class Estimates {
    private static final double TOLERANCE = 0.15;

    private Estimates() {}

    /** {@code options} name the method. An estimate that gives no size counts as 0 bytes, and so misses. */
    public static Measure compare(String what, OracleOptions options, Oracle built) {
        Long bytes = Oracles.estimate(built.graph(), options, Work.unlimited())
                .get(0)
                .requiredBytes();
        return Measure.near(
                "`estimate` of " + what,
                Quantity.bytes(bytes == null ? 0 : bytes.doubleValue()),
                "the built size",
                Quantity.bytes((double) built.sizeInBytes()),
                TOLERANCE);
    }
}
