package org.milepost.internal.work;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One background thread that runs chores as they fall due. The thread exists only while there is something to do, and a
 * while after. Unlike a scheduled executor, it merges the requests for a chore, and can be waited for. Thread-safe.
 */
public final class Lane {
    private static final long LINGER_NANOS = TimeUnit.SECONDS.toNanos(10);

    private final String threadName;
    private final Consumer<Throwable> onFailure;
    private final ReentrantLock lock = new ReentrantLock();
    private final Condition requested = lock.newCondition();
    private final Condition finished = lock.newCondition();
    private final List<Task> due = new ArrayList<>();
    private int openChores;
    private @Nullable Task running;
    private @Nullable Thread thread;
    private boolean serving;

    public Lane(String threadName, Consumer<Throwable> onFailure) {
        this.threadName = threadName;
        this.onFailure = onFailure;
    }

    public Chore newChore(Runnable body) {
        locked(() -> openChores++);
        return new Task(body);
    }

    /** Waits until no cancelled chore is running and, if none is left at all, until the thread has ended. */
    public void awaitCancelled() {
        Thread ending;
        lock.lock();
        try {
            while ((running != null && running.cancelled) || (serving && openChores == 0)) {
                finished.awaitUninterruptibly();
            }
            ending = serving ? null : thread;
        } finally {
            lock.unlock();
        }
        if (ending != null) {
            Threads.join(ending);
        }
    }

    private void locked(Runnable body) {
        lock.lock();
        try {
            body.run();
        } finally {
            lock.unlock();
        }
    }

    private void serve() {
        for (Task task = awaitNext(); task != null; task = awaitNext()) {
            try {
                task.body.run();
            } catch (RuntimeException | Error e) {
                onFailure.accept(e);
            }
        }
    }

    /** Null if the thread should end. */
    private @Nullable Task awaitNext() {
        lock.lock();
        try {
            running = null;
            finished.signalAll();
            long idleUntil = System.nanoTime() + LINGER_NANOS;
            while (!due.isEmpty() || (openChores > 0 && idleUntil - System.nanoTime() > 0)) {
                Task first = due.isEmpty() ? null : Collections.min(due, (a, b) -> Long.signum(a.dueAt - b.dueAt));
                long wait = (first == null ? idleUntil : first.dueAt) - System.nanoTime();
                if (first != null && wait <= 0) {
                    due.remove(first);
                    running = first;
                    return first;
                }
                awaitRequest(wait);
            }
            serving = false;
            finished.signalAll();
            return null;
        } finally {
            lock.unlock();
        }
    }

    @SuppressWarnings("WaitNotInLoop") // The caller loops.
    private void awaitRequest(long nanos) {
        try {
            requested.awaitNanos(nanos);
        } catch (InterruptedException e) {
            // Only this class ends its thread, since chores would otherwise be lost.
        }
    }

    private final class Task implements Chore {
        private final Runnable body;
        private long dueAt;
        private boolean cancelled;

        Task(Runnable body) {
            this.body = body;
        }

        @Override
        public void runWithin(long nanos) {
            long time = System.nanoTime() + nanos;
            locked(() -> {
                boolean waiting = due.contains(this);
                if (cancelled || (waiting && dueAt - time <= 0)) {
                    return;
                }
                dueAt = time;
                if (!waiting) {
                    due.add(this);
                }
                if (!serving) {
                    thread = new Thread(Lane.this::serve, threadName);
                    thread.setDaemon(true);
                    thread.start();
                    serving = true;
                }
                requested.signal();
            });
        }

        @Override
        public void cancel() {
            locked(() -> {
                openChores -= cancelled ? 0 : 1;
                cancelled = true;
                due.remove(this);
                requested.signal();
            });
        }
    }
}
