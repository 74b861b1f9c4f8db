package org.milepost.internal.work;

import java.util.concurrent.atomic.AtomicInteger;

/** Something that lives while someone holds it, at first whoever made it. Thread-safe. */
public abstract class Resource {
    private final AtomicInteger holders = new AtomicInteger(1);

    /** Follow with {@link #release}. Throws {@link RetiredException} if it is gone. */
    public final void retain() {
        if (holders.getAndUpdate(count -> count == 0 ? 0 : count + 1) == 0) {
            throw new RetiredException();
        }
    }

    public final void release() {
        if (holders.decrementAndGet() == 0) {
            dispose();
        }
    }

    protected final boolean isReleased() {
        return holders.get() == 0;
    }

    /** Runs once, when the last holder lets go. It must not wait for another thread. */
    protected abstract void dispose();
}
