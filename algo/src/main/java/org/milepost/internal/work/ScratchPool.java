package org.milepost.internal.work;

import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reusable query state. Unlike a thread-local, it keeps one instance per core rather than one per server thread, and
 * only softly, so idle scratch space never causes an out-of-memory error. Scratch in use counts against the budget.
 */
public final class ScratchPool<T> {
    private static final int SLOTS = Runtime.getRuntime().availableProcessors();

    private final AtomicReferenceArray<@Nullable SoftReference<T>> idle = new AtomicReferenceArray<>(SLOTS);
    private final long bytesEach;
    private final Supplier<T> factory;

    public ScratchPool(long bytesEach, Supplier<T> factory) {
        this.bytesEach = bytesEach;
        this.factory = factory;
    }

    /** Lends an instance to {@code query}. If the query throws, the instance is discarded, since it may be dirty. */
    public <R extends @Nullable Object> R with(Work work, Function<T, R> query) {
        work.reserve(bytesEach, "the working space of a query");
        try {
            SoftReference<T> reference = takeIdle();
            T scratch = reference == null ? null : reference.get();
            if (reference == null || scratch == null) {
                scratch = factory.get();
                reference = new SoftReference<>(scratch);
            }
            R result = query.apply(scratch);
            putIdle(reference);
            return result;
        } finally {
            work.release(bytesEach);
        }
    }

    private @Nullable SoftReference<T> takeIdle() {
        for (int slot = 0; slot < SLOTS; slot++) {
            SoftReference<T> reference = idle.get(slot);
            if (reference != null && idle.compareAndSet(slot, reference, null)) {
                return reference;
            }
        }
        return null;
    }

    private void putIdle(SoftReference<T> reference) {
        for (int slot = 0; slot < SLOTS; slot++) {
            if (idle.compareAndSet(slot, null, reference)) {
                return;
            }
        }
    }
}
