package org.milepost.internal.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * Parallel loops that may nest. The outermost loop starts the threads, watches for cancellation while they run, and
 * joins every one before it returns or throws, so no thread outlives a call.
 */
public final class Parallel {
    private static final int POLL_MILLIS = 10;

    private Parallel() {}

    /** Runs {@code task} for every index below {@code count}, in no particular order. */
    public static void forEach(Work work, int count, IntConsumer task) {
        forEachWithScratch(work, count, () -> task);
    }

    /** As {@link #forEach}, but every thread gets its own task, which can therefore own scratch space. */
    public static void forEachWithScratch(Work work, int count, Supplier<IntConsumer> newTask) {
        AtomicLong next = new AtomicLong();
        Runnable lane = () -> {
            IntConsumer task = newTask.get();
            for (long index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                work.checkpoint();
                task.accept((int) index);
            }
        };
        int lanes = Math.min(count, work.concurrency());
        if (lanes == 1) {
            lane.run();
        } else if (lanes > 1 && onWorker()) {
            fork(work, lanes, lane);
            work.checkpoint();
        } else if (lanes > 1) {
            runOnNewThreads(work, () -> fork(work, lanes, lane));
        }
    }

    static boolean onWorker() {
        return Thread.currentThread() instanceof Worker;
    }

    private static void fork(Work work, int lanes, Runnable lane) {
        List<ForkJoinTask<?>> tasks = new ArrayList<>();
        for (int i = 0; i < lanes; i++) {
            tasks.add(ForkJoinTask.adapt(() -> recordFailure(work, lane)));
        }
        ForkJoinTask.invokeAll(tasks);
    }

    private static void recordFailure(Work work, Runnable body) {
        try {
            body.run();
        } catch (RuntimeException | Error e) {
            work.fail(e);
        }
    }

    private static void runOnNewThreads(Work work, Runnable root) {
        Queue<Thread> threads = new ConcurrentLinkedQueue<>();
        ForkJoinPool pool = new ForkJoinPool(work.concurrency(), owner -> new Worker(owner, threads), null, false);
        CountDownLatch done = new CountDownLatch(1);
        boolean interrupted = false;
        try {
            pool.execute(() -> {
                recordFailure(work, root);
                done.countDown();
            });
            while (done.getCount() > 0) {
                try {
                    if (!done.await(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                        recordFailure(work, work::checkpoint);
                    }
                } catch (InterruptedException e) {
                    interrupted = true;
                    work.fail(new CancellationException("The calling thread was interrupted."));
                }
            }
        } finally {
            pool.shutdown();
            threads.forEach(Threads::join);
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
        Throwable failure = work.takeFailure();
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
    }

    private static final class Worker extends ForkJoinWorkerThread {
        Worker(ForkJoinPool pool, Queue<Thread> registry) {
            super(pool);
            setName("milepost-worker");
            registry.add(this);
        }
    }
}
