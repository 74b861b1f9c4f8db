package org.milepost.internal.work;

/** Reserves memory for lists whose final length is unknown, ahead of their growth. */
public final class Growth {
    /** The longest array that every JVM allocates. */
    public static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 16;

    private final Work work;
    private final int bytesPerElement;
    private final String purpose;
    private int capacity;

    /** {@code bytesPerElement} is summed over all arrays that grow in step. */
    public Growth(Work work, int bytesPerElement, String purpose) {
        this.work = work;
        this.bytesPerElement = bytesPerElement;
        this.purpose = purpose;
    }

    /** Reserves room for a list of {@code size} elements, allowing for the spare capacity that lists keep. */
    public void ensure(long size) {
        if (size <= capacity) {
            return;
        }
        if (size > MAX_ARRAY_LENGTH) {
            throw new TooLargeException(
                    "There is room for at most " + MAX_ARRAY_LENGTH + " items in " + purpose + ".",
                    "Work on less data.");
        }
        int grown = (int) Math.min(MAX_ARRAY_LENGTH, Math.max(64, size + size / 4));
        work.reserve(bytesFor(grown) - bytesFor(capacity), purpose);
        capacity = grown;
    }

    /** Gives the reservation back, once the lists are copied or dropped. */
    public void release() {
        work.release(bytesFor(capacity));
        capacity = 0;
    }

    /** A list grows by half, and the old array lives on while it is copied. */
    private long bytesFor(int elements) {
        return 2L * elements * bytesPerElement;
    }
}
