package org.milepost.internal.work;

import java.util.concurrent.atomic.AtomicLong;

/** The bytes that finished structures and running work may hold between them. Thread-safe. */
public final class MemoryBudget {
    private final long limit;
    private final AtomicLong used = new AtomicLong();

    public MemoryBudget(long limit) {
        this.limit = limit;
    }

    public long limit() {
        return limit;
    }

    public long available() {
        return Math.max(0, limit - used.get());
    }

    /** Takes the bytes, or throws {@link TooLargeException} and takes none. */
    void take(long bytes, String purpose) {
        long before;
        do {
            before = used.get();
            if (bytes > 0 && bytes > limit - before) {
                throw TooLargeException.memory(purpose, bytes, Math.max(0, limit - before));
            }
        } while (!used.compareAndSet(before, before + bytes));
    }

    /** Counts bytes that are already allocated, so there is nothing left to refuse. */
    public void charge(long bytes) {
        used.addAndGet(bytes);
    }

    public void release(long bytes) {
        used.addAndGet(-bytes);
    }
}
