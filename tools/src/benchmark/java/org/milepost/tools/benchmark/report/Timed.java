package org.milepost.tools.benchmark.report;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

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

    /** The run with the median time. */
    public static <T> Timed<T> median(int runs, Supplier<T> task) {
        return Stream.generate(() -> of(task))
                .limit(runs)
                .sorted(Comparator.comparingDouble(Timed::seconds))
                .toList()
                .get(runs / 2);
    }

    /** The same after one run that does not count. */
    public static <T> Timed<T> warmMedian(int runs, Supplier<T> task) {
        of(task);
        return median(runs, task);
    }

    public Quantity time() {
        return Quantity.seconds(seconds);
    }

    public Quantity timeEach(int count) {
        return Quantity.seconds(seconds / count);
    }
}
