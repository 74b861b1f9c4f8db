package org.milepost.tools.benchmark.release;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Graph;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Timed;

/** {@code distance} now and in the release. Each has a fresh class loader, so the JIT treats the two alike. */
public final class ApiComparison {
    private static final int WARM_UP_ROUNDS = 5;
    private static final int ROUNDS = 15;
    private static final int PAIRS = 1 << 19;

    private ApiComparison() {}

    /** The graph's edges must be one-way. */
    public static Measure distance(Graph graph) throws IOException {
        List<URL> classPath = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            classPath.add(Path.of(entry).toUri().toURL());
        }
        try (URLClassLoader current =
                        new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
                URLClassLoader released = Release.classLoader()) {
            return alternate(queries(current, graph), queries(released, graph), graph.nodeCount());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Measure alternate(ToDoubleFunction<int[]> ours, ToDoubleFunction<int[]> theirs, int nodeCount) {
        System.gc();
        SplittableRandom random = new SplittableRandom(1);
        List<Double> now = new ArrayList<>();
        List<Double> before = new ArrayList<>();
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            int[] pairs = random.ints(2L * PAIRS, 0, nodeCount).toArray();
            Timed<Double> current = Timed.of(() -> ours.applyAsDouble(pairs));
            Timed<Double> released = Timed.of(() -> theirs.applyAsDouble(pairs));
            if (Math.abs(current.result() - released.result()) > 1e-9 * released.result()) {
                throw new IllegalStateException("The distances add up to " + current.result() + ", but in "
                        + Release.NAME + " to " + released.result() + ".");
            }
            if (round >= 0) {
                now.add(current.seconds() / PAIRS);
                before.add(released.seconds() / PAIRS);
            }
        }
        return Measure.faster(
                "`distance` through the Java API", Timed.median(now), Release.NAME, Timed.median(before), 1.2);
    }

    @SuppressWarnings("unchecked") // ApiQueries implements it.
    private static ToDoubleFunction<int[]> queries(ClassLoader loader, Graph graph)
            throws ReflectiveOperationException {
        int edges = graph.edgeCount();
        return (ToDoubleFunction<int[]>) loader.loadClass(ApiQueries.class.getName())
                .getConstructor(int.class, int[].class, int[].class, double[].class)
                .newInstance(
                        graph.nodeCount(),
                        IntStream.range(0, edges).map(graph::source).toArray(),
                        IntStream.range(0, edges).map(graph::target).toArray(),
                        IntStream.range(0, edges).mapToDouble(graph::weight).toArray());
    }
}
