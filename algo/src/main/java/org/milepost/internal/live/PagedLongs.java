package org.milepost.internal.live;

import java.util.Arrays;

/**
 * An endless copy-on-write array of longs, zero until set, that forks in constant time. A fork copies the page table at
 * its first write, and each page when it first writes to it. Once forked or shared between threads, an instance must
 * not be written to.
 */
final class PagedLongs {
    private static final int PAGE_BITS = 9;
    private static final int PAGE_LENGTH = 1 << PAGE_BITS;
    private static final long[] ZEROS = new long[PAGE_LENGTH];

    private final long[][] inherited;
    private long[][] pages;
    private int pageCount;

    PagedLongs() {
        this(new long[0][], 0);
    }

    private PagedLongs(long[][] inherited, int pageCount) {
        this.inherited = inherited;
        this.pageCount = pageCount;
        pages = inherited;
    }

    PagedLongs fork() {
        return new PagedLongs(pages, pageCount);
    }

    long get(int index) {
        int page = index >>> PAGE_BITS;
        return page < pages.length ? pages[page][index & (PAGE_LENGTH - 1)] : 0;
    }

    void set(int index, long value) {
        if (value == get(index)) {
            return;
        }
        int page = index >>> PAGE_BITS;
        if (pages == inherited || page >= pages.length) {
            int length = pages.length;
            pages = Arrays.copyOf(pages, page < length ? length : page + 1 + page / 8);
            Arrays.fill(pages, length, pages.length, ZEROS);
        }
        if (pages[page] == ZEROS || (page < inherited.length && pages[page] == inherited[page])) {
            pageCount += pages[page] == ZEROS ? 1 : 0;
            pages[page] = pages[page].clone();
        }
        pages[page][index & (PAGE_LENGTH - 1)] = value;
    }

    long sizeInBytes() {
        return 4L * pages.length + (long) Long.BYTES * PAGE_LENGTH * pageCount;
    }
}
