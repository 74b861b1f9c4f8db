package org.milepost.internal.plugin.platform;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.milepost.internal.work.Threads;
import org.neo4j.graphdb.Transaction;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.api.TransactionTimeout;

/** Makes the end of the caller's transaction take effect promptly. */
final class Termination {
    private static final long POLL_NANOS = 20_000_000;

    private Termination() {}

    /** Neo4j looks for expired transactions only every two seconds. */
    static void enforceTimeout(KernelTransaction transaction) {
        try {
            TransactionTimeout timeout = transaction.timeout();
            if (timeout.timeoutNanos() > 0
                    && System.nanoTime() - transaction.startTimeNanos() > timeout.timeoutNanos()) {
                transaction.markForTermination(timeout.status());
            }
        } catch (UnsupportedOperationException e) {
            // The parallel runtime hides the timeout, which Neo4j's own check then enforces.
        }
    }

    /**
     * Runs {@code body} in an inner transaction that ends when the outer one does. That takes a second thread, since a
     * query can compute for a long time without returning a row.
     */
    static <T> T passingOn(KernelTransaction outer, Transaction inner, Supplier<T> body) {
        AtomicBoolean done = new AtomicBoolean();
        Thread watcher = new Thread(
                () -> {
                    while (!done.get() && !outer.isTerminated()) {
                        LockSupport.parkNanos(POLL_NANOS);
                        enforceTimeout(outer);
                    }
                    if (!done.get()) {
                        inner.terminate();
                    }
                },
                "milepost-termination");
        watcher.setDaemon(true);
        watcher.start();
        try {
            return body.get();
        } finally {
            done.set(true);
            LockSupport.unpark(watcher);
            Threads.join(watcher);
        }
    }
}
