package org.milepost.internal.disk.regions;

import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.work.ScratchFile;

/** Writes a file of longs from front to back. Unlike a run, it keeps no list of its blocks on the heap. */
final class Appender {
    private final BlockStore store;
    private final long[] buffer;
    private int filled;
    private long position;

    /** Nothing else may write to the store. */
    Appender(BlockStore store) {
        this.store = store;
        buffer = store.borrow(1);
    }

    /** The index of the next long. */
    long position() {
        return position;
    }

    void add(long value) {
        buffer[filled++] = value;
        position++;
        if (filled == buffer.length) {
            store.write(buffer);
            filled = 0;
        }
    }

    void addDistance(double distance) {
        add(Double.doubleToRawLongBits(distance));
    }

    void add(long[] values, int count) {
        for (int i = 0; i < count; i++) {
            add(values[i]);
        }
    }

    /** Moves a run of single longs here, and returns where it starts. */
    long move(Run run, BlockStore owner) {
        long start = position;
        try (Run.Reader reader = run.read(owner)) {
            while (reader.next()) {
                add(reader.get(0));
            }
        }
        run.delete(owner);
        return start;
    }

    /** Pads the last block, so that everything can be read. */
    ScratchFile flush() {
        while (filled > 0) {
            add(0);
        }
        return store.file();
    }
}
