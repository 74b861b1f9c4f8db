package org.milepost.internal.disk.allpairs;

import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.work.ScratchFile;

/** An array of longs, all zero at first, in a file of its own. The blocks that were used last stay in memory. */
final class PagedLongs implements AutoCloseable {
    private final BlockStore store;
    private final ScratchFile file;
    private final int maxPages;
    private final Int2ObjectLinkedOpenHashMap<Page> pages = new Int2ObjectLinkedOpenHashMap<>();
    private Page current;

    private static final class Page {
        final long[] longs;
        int block;
        boolean changed;

        Page(long[] longs) {
            this.longs = longs;
        }
    }

    PagedLongs(int maxPages, BlockStore store) {
        this.store = store;
        this.maxPages = maxPages;
        file = ScratchFile.create(store.work);
        current = load(0);
    }

    long get(long index) {
        int offset = turnTo(index);
        return current.longs[offset];
    }

    void set(long index, long value) {
        int offset = turnTo(index);
        current.longs[offset] = value;
        current.changed = true;
    }

    /** Returns the place in the current page. */
    private int turnTo(long index) {
        long offset = index - (long) current.block * store.blockLongs;
        if (offset >= 0 && offset < store.blockLongs) {
            return (int) offset;
        }
        int block = Math.toIntExact(index / store.blockLongs);
        Page held = pages.getAndMoveToLast(block);
        current = held != null ? held : load(block);
        return (int) (index % store.blockLongs);
    }

    private Page load(int block) {
        Page page = pages.size() < maxPages ? new Page(store.borrow(1)) : pages.removeFirst();
        if (page.changed) {
            store.write(file, page.block, page.longs);
        }
        store.read(file, block, page.longs);
        page.block = block;
        page.changed = false;
        pages.put(block, page);
        return page;
    }

    /** Gives back the memory. The file goes when the job ends. */
    @Override
    public void close() {
        pages.values().forEach(page -> store.giveBack(page.longs));
        pages.clear();
    }
}
