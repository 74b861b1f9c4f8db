package org.milepost.it.benchmark.report;

import java.util.List;
import java.util.function.Supplier;

/** A result and the wall time it took. */
public record Timed<T>(T result, double seconds) {
    public static <T> Timed<T> of(Supplier<T> task) {
        long begin = System.nanoTime();
        T result = task.get();
        return new Timed<>(result, (System.nanoTime() - begin) / 1e9);
    }

    public static Quantity median(List<Double> seconds) {
        return Quantity.seconds(seconds.stream().sorted().toList().get(seconds.size() / 2));
    }

    public Quantity time() {
        return Quantity.seconds(seconds);
    }

    public Quantity timeEach(int count) {
        return Quantity.seconds(seconds / count);
    }
}
