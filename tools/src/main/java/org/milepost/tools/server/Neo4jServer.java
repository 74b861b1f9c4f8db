package org.milepost.tools.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.AuthToken;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Logging;

/** A Neo4j server in a child JVM. It can be stopped or killed, and started again on the same data. */
public final class Neo4jServer implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final int START_ATTEMPTS = 3;
    private static final int QUOTED_LOG_LINES = 60;

    private final ServerBuilder builder;
    private final Path home;
    private Ports ports = Ports.STANDARD;
    private @Nullable Process process;
    private @Nullable Driver driver;

    Neo4jServer(ServerBuilder builder, Path home) {
        this.builder = builder;
        this.home = home;
    }

    public static ServerBuilder builder(Path home) {
        return new ServerBuilder(home);
    }

    public Path home() {
        return home;
    }

    public synchronized URI boltUri() {
        return URI.create("bolt://" + Ports.HOST + ":" + ports.bolt());
    }

    public synchronized URI browserUri() {
        return URI.create("http://" + Ports.HOST + ":" + ports.http() + "/browser/");
    }

    /** A driver without credentials. It is closed when the server stops, so ask again after a restart. */
    public synchronized Driver driver() {
        if (driver == null) {
            driver = connect(AuthTokens.none());
        }
        return driver;
    }

    /** A new driver, which the caller closes. */
    public Driver connect(AuthToken credentials) {
        Config quiet = Config.builder()
                .withLogging(Logging.none())
                .withTelemetryDisabled(true)
                .build();
        return GraphDatabase.driver(boltUri(), credentials, quiet);
    }

    /** The child JVM, while there is one. */
    public synchronized ProcessHandle process() {
        if (process == null) {
            throw new IllegalStateException("The server in " + home + " is stopped. Call restart() first.");
        }
        return process.toHandle();
    }

    /** What the server has printed since it last started. */
    public String log() throws IOException {
        return new String(Files.readAllBytes(logFile()), UTF_8);
    }

    /** Stops the server if it runs, then starts it on the same data, and on the same ports if they are free. */
    public synchronized void restart() throws IOException {
        stop();
        start();
    }

    /** Shuts the server down in good order. */
    public synchronized void stop() throws IOException {
        closeDriver();
        if (process == null) {
            return;
        }
        try {
            process.getOutputStream().close();
            if (!exitsWithin(process, PATIENCE)) {
                throw failure("did not stop within " + PATIENCE.toSeconds() + " s and was killed");
            }
        } finally {
            kill();
        }
    }

    /** Ends the server at once, as {@code kill -9} does. */
    public synchronized void kill() {
        if (process != null) {
            // Through the handle, as Process.destroyForcibly also closes standard input, the signal to shut down.
            process.toHandle().destroyForcibly();
            process.onExit().join();
            process = null;
        }
        closeDriver();
    }

    @Override
    public void close() throws IOException {
        stop();
    }

    synchronized void start() throws IOException {
        for (int attempt = 1; !launch(); attempt++) {
            // Another program may take a port between our choosing it and the server's binding it.
            if (attempt == START_ATTEMPTS || !log().contains("already in use")) {
                throw failure("did not start");
            }
            ports = Ports.ANY;
        }
    }

    private boolean launch() throws IOException {
        ports = ports.orFree();
        List<String> command = builder.install(ports);
        Files.createDirectories(logFile().getParent());
        process = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(logFile().toFile())
                .start();
        boolean started = false;
        try {
            started = awaitStart(process);
            return started;
        } finally {
            if (!started) {
                kill();
            }
        }
    }

    /** Watches the log rather than the port, where another server might answer. */
    private boolean awaitStart(Process child) throws IOException {
        long begin = System.nanoTime();
        while (!exitsWithin(child, Duration.ofMillis(100)) && System.nanoTime() - begin < PATIENCE.toNanos()) {
            if (log().contains(" Started.")) {
                return true;
            }
        }
        return false;
    }

    private static boolean exitsWithin(Process child, Duration time) throws InterruptedIOException {
        try {
            return child.waitFor(time.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted while waiting for Neo4j.");
        }
    }

    private void closeDriver() {
        if (driver != null) {
            driver.close();
            driver = null;
        }
    }

    private Path logFile() {
        return home.resolve("logs").resolve("console.log");
    }

    private IOException failure(String what) throws IOException {
        // Stack frames would push the causes out of the excerpt.
        List<String> lines =
                log().lines().filter(line -> !line.startsWith("\t")).toList();
        List<String> tail = lines.subList(Math.max(0, lines.size() - QUOTED_LOG_LINES), lines.size());
        return new IOException("Neo4j " + what + ". Its log ends:\n" + String.join("\n", tail));
    }
}
