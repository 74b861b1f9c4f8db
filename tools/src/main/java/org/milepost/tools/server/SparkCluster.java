package org.milepost.tools.server;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A standalone Spark cluster on loopback: a master, and workers of one core each. Closing it, or Ctrl-C, ends all its
 * processes and erases its files.
 */
public final class SparkCluster implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final Pattern MASTER_STARTED = Pattern.compile("Starting Spark master at (spark://\\S+)\\s");
    private static final Pattern WORKER_REGISTERED = Pattern.compile("Successfully registered with master (\\S+)");
    private static final List<String> DAEMON_FLAGS = List.of("-Xmx256m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1");

    /** Spark picks free ports. Masters and workers cannot do without their status pages. */
    private static final List<String> ADDRESS = List.of("--host", Ports.HOST, "--port", "0", "--webui-port", "0");

    private final SparkHome home;
    private final String executorMemory;
    private final List<SparkProcess> processes = new ArrayList<>();
    private final List<SparkProcess> workers = new ArrayList<>();
    private final Thread cleanup = new Thread(this::erase, "spark-cleanup");
    private final String masterUrl;
    private boolean erased;

    /**
     * Starts the master.
     *
     * @param executorMemory each executor's heap, such as {@code "2g"}
     */
    public SparkCluster(SparkBuild build, String executorMemory) throws IOException {
        this.executorMemory = executorMemory;
        home = new SparkHome(build.libraries());
        Runtime.getRuntime().addShutdownHook(cleanup);
        try {
            masterUrl = start("master", List.of(), DAEMON_FLAGS, daemon("master.Master"))
                    .awaitLine("its start", PATIENCE, MASTER_STARTED);
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    /**
     * Starts a worker and waits until the master knows it.
     *
     * @param prefix a command that runs the worker and so confines its executors, such as {@code taskset}, or nothing
     */
    public SparkProcess addWorker(List<String> prefix) throws IOException {
        String name = "worker-" + processes.size();
        List<String> main = daemon("worker.Worker");
        main.addAll(List.of("--cores", "1", "--memory", executorMemory));
        main.addAll(List.of("--work-dir", home.folder(name).toString(), masterUrl));
        SparkProcess worker = start(name, prefix, DAEMON_FLAGS, main);
        worker.awaitLine("its registration", PATIENCE, WORKER_REGISTERED);
        workers.add(worker);
        return worker;
    }

    /** Starts a driver as {@code spark-submit} does with these arguments. No task runs until each worker has an executor. */
    public SparkProcess submit(List<String> arguments) throws IOException {
        long cores = workers.stream().filter(SparkProcess::isAlive).count();
        List<String> main = new ArrayList<>(List.of("org.apache.spark.deploy.SparkSubmit", "--master", masterUrl));
        for (String setting : List.of(
                "spark.ui.enabled=false",
                "spark.driver.host=" + Ports.HOST,
                "spark.executor.memory=" + executorMemory,
                "spark.executor.extraJavaOptions='" + String.join("' '", home.tidyFlags()) + "'",
                "spark.cores.max=" + cores,
                "spark.scheduler.minRegisteredResourcesRatio=1",
                "spark.scheduler.maxRegisteredResourcesWaitingTime=" + PATIENCE.toSeconds() + "s")) {
            main.addAll(List.of("--conf", setting));
        }
        main.addAll(arguments);
        return start("driver-" + processes.size(), List.of(), List.of("-Xmx2g"), main);
    }

    /** A folder for an application's files, which goes when the cluster does. */
    public Path folder(String name) throws IOException {
        return home.folder("files/" + name);
    }

    @Override
    public void close() {
        erase();
        Runtime.getRuntime().removeShutdownHook(cleanup);
    }

    private static List<String> daemon(String mainClass) {
        List<String> main = new ArrayList<>(List.of("org.apache.spark.deploy." + mainClass));
        main.addAll(ADDRESS);
        return main;
    }

    private synchronized SparkProcess start(String name, List<String> prefix, List<String> flags, List<String> main)
            throws IOException {
        if (erased) {
            throw new IOException("Cannot start Spark's " + name + ", as the cluster is closed.");
        }
        SparkProcess process = home.start(name, prefix, flags, main);
        processes.add(process);
        return process;
    }

    private synchronized void erase() {
        erased = true;
        // The master goes first, so that it asks for no executor in place of one that is killed.
        processes.forEach(SparkProcess::kill);
        home.delete();
    }
}
