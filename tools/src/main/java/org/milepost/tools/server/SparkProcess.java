package org.milepost.tools.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A master, a worker or the driver of an application. */
public final class SparkProcess {
    private static final Duration POLL = Duration.ofMillis(100);
    private static final int QUOTED_LOG_LINES = 40;

    private final String name;
    private final Process process;
    private final Path logFile;

    SparkProcess(String name, Process process, Path logFile) {
        this.name = name;
        this.process = process;
        this.logFile = logFile;
    }

    /** What it has printed so far. */
    public String log() throws IOException {
        return new String(Files.readAllBytes(logFile), UTF_8);
    }

    public boolean isAlive() {
        return process.isAlive();
    }

    /** Whether it started the process of this id, as a worker starts an executor. */
    public boolean isParentOf(long processId) {
        return process.descendants().anyMatch(child -> child.pid() == processId);
    }

    /** Waits for the end, and throws with the last of the log unless all went well. */
    public void awaitSuccess() throws IOException {
        int status = process.onExit().join().exitValue();
        if (status != 0) {
            throw failure("ended with status " + status);
        }
    }

    /** Something that another process brings about. */
    public interface Sign<T> {
        Optional<T> look() throws IOException;
    }

    /** Waits for the sign, and throws with the last of the log if this process ends first or patience runs out. */
    public <T> T await(String what, Duration patience, Sign<T> sign) throws IOException {
        long begin = System.nanoTime();
        while (System.nanoTime() - begin < patience.toNanos()) {
            boolean wasAlive = process.isAlive();
            Optional<T> seen = sign.look();
            if (seen.isPresent()) {
                return seen.get();
            }
            if (!wasAlive) {
                throw failure("ended before " + what);
            }
            pause();
        }
        throw failure("ran for " + patience.toSeconds() + " s without " + what);
    }

    /** Waits for a line in the log, and returns the pattern's first group. */
    String awaitLine(String what, Duration patience, Pattern line) throws IOException {
        return await(what, patience, () -> {
            Matcher matcher = line.matcher(log());
            return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
        });
    }

    /** Ends it and its executors at once, as the loss of their machine would. */
    public void kill() {
        // The parent dies first, or it would replace them. They are listed before that, while they are still its own.
        List<ProcessHandle> children = process.descendants().toList();
        process.toHandle().destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
        // In a container that reaps no orphans, a dead process never seems to end.
        children.forEach(child ->
                child.onExit().completeOnTimeout(child, 2, TimeUnit.SECONDS).join());
    }

    private static void pause() throws InterruptedIOException {
        try {
            Thread.sleep(POLL.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted while waiting for Spark.");
        }
    }

    private IOException failure(String what) throws IOException {
        // Stack frames would push the causes out of the excerpt.
        List<String> lines =
                log().lines().filter(line -> !line.startsWith("\t")).toList();
        List<String> tail = lines.subList(Math.max(0, lines.size() - QUOTED_LOG_LINES), lines.size());
        return new IOException("Spark's " + name + " " + what + ". Its log ends:\n" + String.join("\n", tail));
    }
}
