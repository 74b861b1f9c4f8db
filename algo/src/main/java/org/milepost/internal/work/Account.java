package org.milepost.internal.work;

/** The share of a budget that belongs to one structure whose size changes. Thread-safe. */
public final class Account {
    private final MemoryBudget budget;
    private long bytes;
    private boolean closed;

    public Account(MemoryBudget budget) {
        this.budget = budget;
    }

    /** Counts what is allocated already. */
    public synchronized void set(long size) {
        if (!closed) {
            budget.charge(size - bytes);
            bytes = size;
        }
    }

    /** As {@link #set}, but throws {@link TooLargeException} and changes nothing if the growth does not fit. */
    public synchronized void resize(long size, String purpose) {
        if (!closed) {
            budget.take(size - bytes, purpose);
            bytes = size;
        }
    }

    /** Gives everything back, for good. */
    public synchronized void close() {
        set(0);
        closed = true;
    }
}
