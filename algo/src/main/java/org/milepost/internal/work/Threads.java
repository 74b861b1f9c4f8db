package org.milepost.internal.work;

/** Waiting for a thread that is about to end. */
public final class Threads {
    private Threads() {}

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
