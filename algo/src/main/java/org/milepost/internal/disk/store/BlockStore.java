package org.milepost.internal.disk.store;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.ScratchFile;
import org.milepost.internal.work.Work;

/** One job's window on the disk: a budget of buffers, a file for its temporary runs, and counters. Serves one thread. */
public final class BlockStore {
    /** The most that any algorithm holds open at once, with room left to sort. */
    public static final int MIN_BLOCKS = 32;

    private static final int MAX_BLOCK_LONGS = 1 << 10;

    public final int blockLongs;
    public final Work work;
    private final int budgetBlocks;
    private final ByteBuffer transfer;
    private final Deque<Freed> freed = new ArrayDeque<>();
    private @Nullable ScratchFile file;
    private int blocksInFile;
    private int borrowed;
    private int mostBorrowed;
    private long reads;
    private long writes;

    /** A deleted run, and how many of its blocks have been taken again. */
    private static final class Freed {
        final BlockList blocks;
        int taken;

        Freed(BlockList blocks) {
            this.blocks = blocks;
        }
    }

    /** The size of the blocks, in longs, and of the budget, in blocks. */
    public record Geometry(int blockLongs, int budgetBlocks) {
        /** Blocks of 8 kB, or smaller where that leaves too few. The budget must be at least a few kilobytes. */
        public static Geometry forBudget(long bytes) {
            int blockLongs = (int) Math.min(MAX_BLOCK_LONGS, Long.highestOneBit(bytes / Long.BYTES / (2 * MIN_BLOCKS)));
            return new Geometry(blockLongs, (int) Math.min(Growth.MAX_ARRAY_LENGTH, bytes / Long.BYTES) / blockLongs);
        }
    }

    public BlockStore(Geometry geometry, Work work) {
        work.reserve(
                (long) Long.BYTES * geometry.blockLongs * geometry.budgetBlocks, "the memoryBudget of a graph on disk");
        this.work = work;
        blockLongs = geometry.blockLongs;
        budgetBlocks = geometry.budgetBlocks;
        transfer = ByteBuffer.allocate(Long.BYTES * blockLongs).order(ByteOrder.nativeOrder());
    }

    public long reads() {
        return reads;
    }

    public long writes() {
        return writes;
    }

    /** The most blocks of memory that were in use at once. */
    public int mostBorrowed() {
        return mostBorrowed;
    }

    public int spareBlocks() {
        return budgetBlocks - borrowed;
    }

    public long[] borrow(int blocks) {
        charge(blocks);
        return new long[blocks * blockLongs];
    }

    /** For memory that is not an array of longs. A negative number gives blocks back. */
    public void charge(int blocks) {
        borrowed += blocks;
        mostBorrowed = Math.max(mostBorrowed, borrowed);
        if (borrowed > budgetBlocks) {
            throw new IllegalStateException(borrowed + " blocks are in use, and the budget is " + budgetBlocks);
        }
    }

    public void giveBack(long[] buffer) {
        charge(-buffer.length / blockLongs);
    }

    public ScratchFile file() {
        if (file == null) {
            file = ScratchFile.create(work);
        }
        return file;
    }

    /** Returns the number of the block. */
    public int write(long[] buffer) {
        int block = freed.isEmpty() ? blocksInFile++ : takeFreed();
        write(file(), block, buffer);
        return block;
    }

    private int takeFreed() {
        Freed latest = freed.element();
        int block = latest.blocks.get(latest.taken++);
        if (latest.taken == latest.blocks.size()) {
            freed.pop();
        }
        return block;
    }

    public void write(ScratchFile to, int block, long[] buffer) {
        work.checkpoint();
        writes++;
        transfer.clear().asLongBuffer().put(buffer);
        to.write(transfer, (long) block * transfer.capacity());
    }

    public void read(ScratchFile from, int block, long[] buffer) {
        work.checkpoint();
        reads++;
        from.read(transfer.clear(), (long) block * transfer.capacity())
                .asLongBuffer()
                .get(buffer);
    }

    /** Freed blocks are taken again in their order, which keeps a run that reuses them sequential. */
    void free(BlockList blocks) {
        if (blocks.size() > 0) {
            freed.push(new Freed(blocks));
        }
    }

    public long fileBytes() {
        return (long) blocksInFile * transfer.capacity();
    }
}
