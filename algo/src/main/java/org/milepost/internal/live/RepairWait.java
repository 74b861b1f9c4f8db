package org.milepost.internal.live;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import org.milepost.internal.oracle.Answers;

/**
 * Lets a query wait for a repair, but only for about as long as searching would take it. It then searches, so that it
 * never loses more than half. Thread-safe.
 */
final class RepairWait {
    private static final long MIN_PATIENCE_NANOS = 100_000;

    /** About what a search from both ends takes, for each edge of a road network. */
    private static final long SEARCH_NANOS_PER_EDGE = 20;

    /** How long the repairing thread stands back for queries that it has just woken. */
    private static final long TURN_NANOS = 100_000;

    private final ReentrantLock lock = new ReentrantLock();
    private final Condition repaired = lock.newCondition();
    private final AtomicInteger waiting = new AtomicInteger();

    /** A search for reachability usually ends early, so it is hardly worth waiting to avoid one. */
    static long patience(KeyedGraph graph, Answers answers) {
        return MIN_PATIENCE_NANOS + (answers == Answers.DISTANCE ? SEARCH_NANOS_PER_EDGE * graph.edgeCount() : 0);
    }

    void await(BooleanSupplier over, long nanos) {
        lock.lock();
        try {
            waiting.incrementAndGet();
            for (long left = nanos; left > 0 && !over.getAsBoolean(); ) {
                left = repaired.awaitNanos(left);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            waiting.decrementAndGet();
            lock.unlock();
        }
    }

    /** Wakes the queries, and gives them a moment before the next repair can supersede what they waited for. */
    void signal(boolean moreToRepair) {
        if (waiting.get() > 0) {
            lock.lock();
            try {
                repaired.signalAll();
            } finally {
                lock.unlock();
            }
            if (moreToRepair) {
                LockSupport.parkNanos(TURN_NANOS);
            }
        }
    }
}
