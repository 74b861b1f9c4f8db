package org.milepost.tools.benchmark.routes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Timed;

/** The median times of two tasks that take turns, so that drift in the machine touches both alike. */
record Rivals(Quantity ours, Quantity theirs) {
    /** Each task returns the seconds that it took. */
    static Rivals of(int warmUpRounds, int rounds, DoubleSupplier ours, DoubleSupplier theirs) {
        List<Double> first = new ArrayList<>();
        List<Double> second = new ArrayList<>();
        for (int round = 0; round < warmUpRounds + rounds; round++) {
            first.add(ours.getAsDouble());
            second.add(theirs.getAsDouble());
        }
        return new Rivals(
                Timed.median(first.subList(warmUpRounds, first.size())),
                Timed.median(second.subList(warmUpRounds, second.size())));
    }

    Measure atMost(String name, String peerName, double times) {
        return Measure.atMost(name, ours, peerName, theirs, times);
    }
}
