package org.milepost.internal.disk.store;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.work.ScratchFile;

/**
 * A sequence of records, each a fixed number of longs. One that fits a block stays in its buffer, or a search along a
 * long path would cost several transfers a level.
 */
public final class Run {
    public final int width;
    private final long longs;
    private final int blockLongs;
    private final BlockList blocks;
    private final @Nullable ScratchFile file;
    private final long @Nullable [] resident;

    private Run(Writer writer, long @Nullable [] resident) {
        width = writer.width;
        longs = writer.longs;
        blockLongs = writer.store.blockLongs;
        blocks = writer.blocks.trimmed();
        file = resident == null ? writer.store.file() : null;
        this.resident = resident;
    }

    /** The number of records. */
    public long size() {
        return longs / width;
    }

    public Reader read(BlockStore store) {
        return new Reader(store);
    }

    /** Only the store that wrote a run may delete it. */
    public void delete(BlockStore store) {
        store.free(blocks);
        if (resident != null) {
            store.giveBack(resident);
        }
    }

    /** Reads one field of a run on disk, uncounted and without a buffer. Thread-safe. */
    public long lookUp(long record, int field) {
        long index = record * width + field;
        long position = ((long) blocks.get((int) (index / blockLongs)) * blockLongs + index % blockLongs) * Long.BYTES;
        return Objects.requireNonNull(file)
                .read(ByteBuffer.allocate(Long.BYTES).order(ByteOrder.nativeOrder()), position)
                .getLong();
    }

    public long sizeInBytes() {
        return blocks.sizeInBytes();
    }

    /** Appends longs, a whole number of records in the end. */
    public static final class Writer {
        private final BlockStore store;
        private final int width;
        private final long[] buffer;
        private final BlockList blocks = new BlockList();
        private long longs;
        private int filled;

        public Writer(BlockStore store, int width) {
            this.store = store;
            this.width = width;
            buffer = store.borrow(1);
        }

        public Writer add(long value) {
            if (filled == buffer.length) {
                blocks.add(store.write(buffer));
                filled = 0;
            }
            buffer[filled++] = value;
            longs++;
            return this;
        }

        public void copy(Reader from) {
            for (int field = 0; field < width; field++) {
                add(from.get(field));
            }
        }

        public Run finish() {
            return blocks.size() == 0 ? new Run(this, buffer) : finishOnDisk();
        }

        public Run finishOnDisk() {
            if (filled > 0) {
                blocks.add(store.write(buffer));
            }
            store.giveBack(buffer);
            return new Run(this, null);
        }
    }

    /** A position in the run, with one block of cache. */
    public final class Reader implements AutoCloseable {
        private final BlockStore store;
        private final long[] buffer;
        private final long[] fields = new long[width];
        private long bufferStart;
        private long position;

        private Reader(BlockStore store) {
            this.store = store;
            buffer = resident != null ? resident : store.borrow(1);
            bufferStart = resident != null ? 0 : -blockLongs;
        }

        /** Makes this the record that {@link #next} reads. */
        public Reader seek(long record) {
            position = record * width;
            return this;
        }

        /** Reads a record, if there is one more. */
        public boolean next() {
            if (position >= longs) {
                return false;
            }
            for (int field = 0; field < width; field++, position++) {
                if (position < bufferStart || position >= bufferStart + blockLongs) {
                    bufferStart = position - position % blockLongs;
                    store.read(Objects.requireNonNull(file), blocks.get((int) (position / blockLongs)), buffer);
                }
                fields[field] = buffer[(int) (position - bufferStart)];
            }
            return true;
        }

        public long get(int field) {
            return fields[field];
        }

        /** The first of two ints that {@link org.milepost.internal.graph.IntPairs} packed. */
        public int high(int field) {
            return (int) (fields[field] >> 32);
        }

        public int low(int field) {
            return (int) fields[field];
        }

        public int compareRecords(Reader other) {
            return Arrays.compare(fields, other.fields);
        }

        /** The remaining records, lazily. The reader stays open. */
        public <T> Iterator<T> map(Function<Reader, T> reading) {
            return Stream.iterate(next(), more -> more, more -> next())
                    .map(more -> reading.apply(this))
                    .iterator();
        }

        @Override
        public void close() {
            if (resident == null) {
                store.giveBack(buffer);
            }
        }
    }
}
