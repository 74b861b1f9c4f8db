package org.milepost.tools.benchmark.spark;

import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.server.SparkBuild;
import org.milepost.tools.server.SparkCluster;
import org.milepost.tools.server.SparkProcess;

/** A cluster whose workers each have one core and an executor of 2 GB, and which runs the measuring programs. */
final class Bench implements AutoCloseable {
    static final String PROGRAMS = "org.milepost.tools.spark.";

    /** A heap that grows and shrinks is collected in full far too often. A full collection must leave no dead space. */
    private static final String EXECUTOR_FLAGS = "-Xms2g -XX:MarkSweepAlwaysCompactCount=1";

    private final SparkBuild build;
    private final SparkCluster cluster;
    private final List<Integer> cores = confinableCores();
    private int workerCount;

    Bench(Report report) throws IOException {
        build = SparkBuild.in(Path.of(System.getProperty("milepost.root", ".")));
        cluster = new SparkCluster(build, "2g");
        report.note("Spark runs as a standalone cluster on this machine, with executors of 2 GB. "
                + (cores.isEmpty()
                        ? "Each runs one task at a time, but without `taskset` its other threads may use any core. "
                        : "Each worker is confined to one core by `taskset`. ")
                + "The driver shares the cores. Times are of one run each, after a smaller one to warm up, and leave"
                + " out the application's start.");
    }

    SparkProcess addWorker() throws IOException {
        int worker = workerCount++;
        return cluster.addWorker(
                cores.isEmpty()
                        ? List.of()
                        : List.of("taskset", "-c", String.valueOf(cores.get(worker % cores.size()))));
    }

    /** The folder that every program is given to work in. */
    Path folder() throws IOException {
        return cluster.folder("work");
    }

    /** Submits a program and returns its figures. */
    Figures run(String program, List<String> sparkOptions, Object... arguments) throws IOException {
        Path file = folder().resolve("figures.properties");
        List<String> line = new ArrayList<>(sparkOptions);
        line.addAll(List.of("--conf", "spark.executor.defaultJavaOptions=" + EXECUTOR_FLAGS));
        line.addAll(List.of("--jars", build.milepostJar().toString(), "--class", PROGRAMS + program));
        line.addAll(List.of(build.programsJar().toString(), file.toString(), folder().toString()));
        Stream.of(arguments).map(String::valueOf).forEach(line::add);
        cluster.submit(line).awaitSuccess();
        Properties figures = new Properties();
        try (Reader in = Files.newBufferedReader(file)) {
            figures.load(in);
        }
        return new Figures(figures);
    }

    @Override
    public void close() {
        cluster.close();
    }

    /** The cores that this process may use, or none where there is no {@code taskset}. */
    private static List<Integer> confinableCores() throws IOException {
        Path status = Path.of("/proc/self/status");
        boolean hasTaskset = Pattern.compile(File.pathSeparator)
                .splitAsStream(Objects.requireNonNullElse(System.getenv("PATH"), ""))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "taskset")));
        if (!hasTaskset || !Files.isReadable(status)) {
            return List.of();
        }
        return Files.readAllLines(status).stream()
                .filter(line -> line.startsWith("Cpus_allowed_list:"))
                .flatMap(line ->
                        Pattern.compile("(\\d+)(?:-(\\d+))?").matcher(line).results())
                .flatMap(range -> IntStream.rangeClosed(
                                Integer.parseInt(range.group(1)),
                                Integer.parseInt(Objects.requireNonNullElse(range.group(2), range.group(1))))
                        .boxed())
                .toList();
    }
}
