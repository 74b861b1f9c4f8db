package org.milepost.internal.live;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.Objects;
import java.util.Queue;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.search.Distances;
import org.milepost.internal.work.Work;

/**
 * The rows of a matrix, computed as they are read. A reader may be slow, or may never finish, so it holds up no repair:
 * if the index moves on, the remaining rows come from a private copy for the old state.
 */
final class MatrixRows<R> implements Iterator<R> {
    /** A matrix that takes less than this is computed at once, when a repair can still be answered by starting over. */
    private static final long EAGER_NANOS = 2_000_000;

    private static final int MAX_EAGER_CELLS = 1 << 17;

    private final @Nullable Function<Work, Distances> detach;
    private final int[] sources;
    private final Function<Distances, IntFunction<R>> prepare;
    private final Work work;
    private final Queue<R> ready = new ArrayDeque<>();
    private IntFunction<R> rows;
    private int computed;

    /** {@code detach} is null if the oracle is never superseded. */
    MatrixRows(
            Distances oracle,
            @Nullable Function<Work, Distances> detach,
            int[] sources,
            int targetCount,
            Function<Distances, IntFunction<R>> prepare,
            Work work) {
        this.detach = detach;
        this.sources = sources;
        this.prepare = prepare;
        this.work = work;
        rows = prepare.apply(oracle);
        long start = System.nanoTime();
        while (detach != null
                && computed < sources.length
                && (computed + 1L) * (targetCount + 1L) <= MAX_EAGER_CELLS
                && System.nanoTime() - start < EAGER_NANOS) {
            ready.add(rows.apply(sources[computed++]));
        }
    }

    @Override
    public boolean hasNext() {
        return !ready.isEmpty() || computed < sources.length;
    }

    @Override
    public R next() {
        if (!ready.isEmpty() || computed == sources.length) {
            return ready.remove();
        }
        work.checkpoint();
        int source = sources[computed++];
        try {
            return rows.apply(source);
        } catch (SupersededException e) {
            rows = prepare.apply(Objects.requireNonNull(detach).apply(work));
            return rows.apply(source);
        }
    }
}
