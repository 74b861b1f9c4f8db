package org.milepost.tools.benchmark.release;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.oracle.Answers;
import org.milepost.tools.benchmark.report.Quantity;

/** A build by the release's {@code auto}, on all cores. Its internal classes are reached by reflection. */
record ReleasedBuild(String method, Quantity time, Quantity size) {
    private static final String INTERNAL = "org.milepost.internal.";

    static ReleasedBuild of(Graph graph, Answers answers, long budget) throws IOException {
        try (URLClassLoader loader = Release.classLoader()) {
            Class<?> budgetType = loader.loadClass(INTERNAL + "work.MemoryBudget");
            Class<?> workType = loader.loadClass(INTERNAL + "work.Work");
            Class<?> answersType = loader.loadClass(INTERNAL + "oracle.Answers");
            Class<?> optionsType = loader.loadClass(INTERNAL + "oracle.OracleOptions");
            Class<?> oracleType = loader.loadClass(INTERNAL + "oracle.Oracle");
            Runnable neverCancelled = () -> {};
            Object work = workType.getConstructor(budgetType, int.class, Runnable.class)
                    .newInstance(
                            budgetType.getConstructor(long.class).newInstance(budget),
                            Runtime.getRuntime().availableProcessors(),
                            neverCancelled);
            Object options = optionsType
                    .getMethod("of", answersType, String.class)
                    .invoke(null, answersType.getField(answers.name()).get(null), "auto");
            Object copy = copy(graph, loader.loadClass(INTERNAL + "graph.GraphBuilder"), workType);
            Method build = loader.loadClass(INTERNAL + "oracle.Oracles")
                    .getMethod("build", copy.getClass(), optionsType, workType);
            System.gc();
            long start = System.nanoTime();
            Object oracle = build.invoke(null, copy, options, work);
            Quantity time = Quantity.seconds((System.nanoTime() - start) / 1e9);
            return new ReleasedBuild(
                    (String) oracleType.getMethod("method").invoke(oracle),
                    time,
                    Quantity.bytes(((Long) oracleType.getMethod("sizeInBytes").invoke(oracle)).doubleValue()));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Object copy(Graph graph, Class<?> builderType, Class<?> workType)
            throws ReflectiveOperationException {
        Object builder = builderType
                .getConstructor(workType)
                .newInstance(workType.getMethod("unlimited").invoke(null));
        Method addEdge = builderType.getMethod("addEdge", int.class, int.class, double.class, boolean.class);
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            addEdge.invoke(
                    builder, graph.source(edge), graph.target(edge), graph.weight(edge), graph.isUndirected(edge));
        }
        return builderType.getMethod("build", int.class).invoke(builder, graph.nodeCount());
    }

    String peer() {
        return Release.NAME + ", `" + method + "`";
    }
}
