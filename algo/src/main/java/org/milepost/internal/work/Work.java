package org.milepost.internal.work;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The context of one job: cancellation, progress, memory and the number of threads. It belongs to the thread that runs
 * the job and to the workers that {@link Parallel} starts for it; any thread may read its progress.
 */
public final class Work implements AutoCloseable {
    private static final int STEPS_PER_CHECKPOINT = 1 << 12;
    private static final Path TEMPORARY_DIRECTORY = Path.of(System.getProperty("java.io.tmpdir"));

    private final MemoryBudget budget;
    private final int concurrency;
    private final Runnable cancellationCheck;
    private final Path directory;

    /** The job whose progress this one reports: itself, or the one that it is part of. */
    private final Work reporter;

    private volatile @Nullable Throwable failure;
    private @Nullable String phase;
    private long phaseSteps;
    private long stepsDone;
    private long reservedBytes;
    private @Nullable List<Runnable> closers;

    /** {@code cancellationCheck} throws once the job should stop. Workers never call it. */
    public Work(MemoryBudget budget, int concurrency, Runnable cancellationCheck) {
        this(budget, concurrency, cancellationCheck, TEMPORARY_DIRECTORY);
    }

    /** With a directory for the job's files, which is created when it is needed. */
    public Work(MemoryBudget budget, int concurrency, Runnable cancellationCheck, Path directory) {
        this(budget, concurrency, cancellationCheck, directory, null);
    }

    private Work(
            MemoryBudget budget, int concurrency, Runnable cancellationCheck, Path directory, @Nullable Work parent) {
        reporter = parent == null ? this : parent.reporter;
        this.directory = directory;
        this.budget = budget;
        this.concurrency = concurrency;
        this.cancellationCheck = cancellationCheck;
    }

    /** A job within this one, which has its own reservations and one more reason to stop. */
    public Work child(Runnable check) {
        return new Work(
                budget,
                concurrency,
                () -> {
                    checkpoint();
                    check.run();
                },
                directory,
                this);
    }

    /** All cores, the whole heap, and no cancellation. */
    public static Work unlimited() {
        Runtime runtime = Runtime.getRuntime();
        return new Work(new MemoryBudget(runtime.maxMemory()), runtime.availableProcessors(), () -> {});
    }

    public int concurrency() {
        return concurrency;
    }

    /** Throws if the job was cancelled, or if another of its threads has failed. */
    public void checkpoint() {
        if (!Parallel.onWorker()) {
            cancellationCheck.run();
        } else if (failure != null) {
            throw new CancellationException();
        }
    }

    /** A checkpoint every few thousand values of a loop counter, cheap enough for inner loops. */
    public void tick(long step) {
        if ((step & (STEPS_PER_CHECKPOINT - 1)) == STEPS_PER_CHECKPOINT - 1) {
            checkpoint();
        }
    }

    /** Starts a phase of {@code steps} steps; zero if their number is unknown. */
    public void phase(String name, long steps) {
        synchronized (reporter) {
            reporter.phase = name;
            reporter.phaseSteps = steps;
            reporter.stepsDone = 0;
        }
        checkpoint();
    }

    /** Reports finished steps of the current phase, and is a checkpoint. */
    public void advance(long steps) {
        synchronized (reporter) {
            reporter.stepsDone += steps;
        }
        checkpoint();
    }

    /** Like {@link #tick}, for a counter that runs through the steps of the current phase. */
    public void step(long step) {
        if ((step & (STEPS_PER_CHECKPOINT - 1)) == STEPS_PER_CHECKPOINT - 1) {
            advance(STEPS_PER_CHECKPOINT);
        }
    }

    /** How far the current phase has come. */
    public record Progress(String phase, double percent) {}

    public synchronized Progress progress() {
        double percent = phaseSteps == 0 ? 0 : Math.min(100, 100.0 * stepsDone / phaseSteps);
        return new Progress(phase == null ? "starting" : phase, percent);
    }

    public MemoryBudget budget() {
        return budget;
    }

    public long availableBytes() {
        return budget.available();
    }

    /**
     * Asks for memory that is about to be allocated and kept until this job ends.
     *
     * @param purpose completes "Not enough memory for ..."
     * @throws TooLargeException if it does not fit
     */
    public void reserve(long bytes, String purpose) {
        budget.take(bytes, purpose);
        synchronized (this) {
            reservedBytes += bytes;
        }
    }

    /** Gives back part of what was reserved. */
    public synchronized void release(long bytes) {
        long held = Math.min(bytes, reservedBytes);
        reservedBytes -= held;
        budget.release(held);
    }

    /** Runs {@code body} with {@code bytes} reserved for scratch space that it does not return. */
    public <T> T withScratch(long bytes, String purpose, Supplier<T> body) {
        reserve(bytes, purpose);
        try {
            return body.get();
        } finally {
            release(bytes);
        }
    }

    /** Runs {@code body}, and gives back what it reserved if it fails. Not for use on workers. */
    public <T> T attempt(Supplier<T> body) {
        long before = reservedBytes();
        try {
            return body.get();
        } catch (RuntimeException e) {
            release(reservedBytes() - before);
            throw e;
        }
    }

    private synchronized long reservedBytes() {
        return reservedBytes;
    }

    Path directory() {
        return directory;
    }

    /** Runs {@code closer} when the job ends, however it ends. */
    public synchronized void onClose(Runnable closer) {
        if (closers == null) {
            closers = new ArrayList<>();
        }
        closers.add(closer);
    }

    /** Gives back everything still reserved or held. */
    @Override
    public synchronized void close() {
        release(Long.MAX_VALUE);
        if (closers != null) {
            closers.forEach(Runnable::run);
            closers = null;
        }
    }

    synchronized void fail(Throwable cause) {
        if (failure == null) {
            failure = cause;
        }
    }

    synchronized @Nullable Throwable takeFailure() {
        Throwable first = failure;
        failure = null;
        return first;
    }
}
