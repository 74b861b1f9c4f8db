package org.milepost.internal.work;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import org.milepost.MilepostException;

/** Waiting for other threads. */
public final class Threads {
    private Threads() {}

    /** Waits for a lock, and runs {@code check} now and then, which may throw to end the wait. */
    public static void lock(Lock lock, Runnable check) {
        try {
            while (!lock.tryLock(20, TimeUnit.MILLISECONDS)) {
                check.run();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new MilepostException("Interrupted while waiting for other work on the entry. Run the query again.");
        }
    }

    /** An interrupt does not end the wait, since the thread would then leak; it is left pending. */
    public static void join(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
