package org.milepost.internal.live;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Adjacency;

/** The rows of arcs that replace a compact graph's, for the nodes that have gained one. It forks as {@link PagedLongs} does. */
final class PagedRows {
    private static final int PAGE_BITS = 9;
    private static final int PAGE_LENGTH = 1 << PAGE_BITS;
    private static final @Nullable Adjacency[] NO_ROWS = new Adjacency[PAGE_LENGTH];
    private static final int ROW_OVERHEAD = 32;

    private final Adjacency base;
    private final @Nullable Adjacency[][] inherited;
    private @Nullable Adjacency[][] pages;
    private long bytes;

    PagedRows(Adjacency base) {
        this(base, new Adjacency[0][], 0);
    }

    private PagedRows(Adjacency base, @Nullable Adjacency[][] inherited, long bytes) {
        this.base = base;
        this.inherited = inherited;
        this.bytes = bytes;
        pages = inherited;
    }

    PagedRows fork() {
        return new PagedRows(base, pages, bytes);
    }

    Adjacency at(int node) {
        int page = node >>> PAGE_BITS;
        Adjacency row = page < pages.length ? pages[page][node & (PAGE_LENGTH - 1)] : null;
        return row == null ? base : row;
    }

    void set(int node, Adjacency row) {
        bytes += row.sizeInBytes() + (at(node) == base ? ROW_OVERHEAD : -at(node).sizeInBytes());
        int page = node >>> PAGE_BITS;
        if (pages == inherited || page >= pages.length) {
            int length = pages.length;
            pages = Arrays.copyOf(pages, Math.max(length, page + 1));
            Arrays.fill(pages, length, pages.length, NO_ROWS);
        }
        if (pages[page] == NO_ROWS || (page < inherited.length && pages[page] == inherited[page])) {
            bytes += pages[page] == NO_ROWS ? 4L * PAGE_LENGTH : 0;
            pages[page] = pages[page].clone();
        }
        pages[page][node & (PAGE_LENGTH - 1)] = row;
    }

    long sizeInBytes() {
        return bytes + 4L * pages.length;
    }
}
