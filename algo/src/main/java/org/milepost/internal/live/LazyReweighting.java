package org.milepost.internal.live;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.analysis.allpairs.CycleException;
import org.milepost.internal.search.PlainSearch;
import org.milepost.internal.work.Threads;
import org.milepost.internal.work.Work;

/**
 * The {@link Reweighting} that searches of one state need. The first of them makes it, or finds the negative cycle, and
 * the rest share the outcome. Thread-safe.
 */
final class LazyReweighting {
    private final ReentrantLock making = new ReentrantLock();
    private final LongConsumer onGrowth;

    /** Let go once it has served. */
    private volatile @Nullable Head head;

    private volatile @Nullable Answerer made;
    private volatile @Nullable CycleException cycle;

    /** An earlier state's reweighting, and the edges that have changed since. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Head(Reweighting earlier, int[] touchedEdges) {}

    /** {@code onGrowth} is told how many bytes it has taken. */
    LazyReweighting(LongConsumer onGrowth) {
        this.onGrowth = onGrowth;
    }

    /** For the state that an edit of this one leads to. */
    LazyReweighting after(Edit edit, LongConsumer onNextGrowth) {
        LazyReweighting next = new LazyReweighting(onNextGrowth);
        Head known = known();
        if (known != null && known.earlier.real.base() == edit.graph().base()) {
            IntSet touched = new IntOpenHashSet(known.touchedEdges);
            Arrays.stream(edit.touchedEdges()).forEach(touched::add);
            if (touched.size() <= Backlog.MIN_CAPACITY) {
                next.head = new Head(known.earlier, touched.toIntArray());
            }
        }
        return next;
    }

    private @Nullable Head known() {
        Answerer ready = made;
        return ready == null ? head : new Head(ready.reweighting(), new int[0]);
    }

    /** Throws a {@link CycleException} on a negative cycle. */
    Answerer answerer(KeyedGraph state, PlainSearch search, Work work) {
        Answerer ready = made;
        if (ready != null) {
            return ready;
        }
        Threads.lock(making, work::checkpoint);
        try {
            CycleException found = cycle;
            if (found != null) {
                throw found;
            }
            ready = made;
            return ready != null ? ready : make(state, search, work);
        } catch (CycleException e) {
            cycle = e;
            throw e;
        } finally {
            making.unlock();
        }
    }

    private Answerer make(KeyedGraph state, PlainSearch search, Work work) {
        Head from = head;
        Reweighting reweighting;
        try (Work scratch = work.child(() -> {})) {
            reweighting = from == null
                    ? Reweighting.of(state, scratch)
                    : from.earlier.follow(state, from.touchedEdges, scratch).next();
        }
        Answerer ready = Answerer.restoring(
                reweighting, search, Answerer.bySearch(reweighting.lifted, search.on(reweighting.lifted.view())));
        made = ready;
        head = null;
        onGrowth.accept(reweighting.sizeInBytes());
        return ready;
    }

    boolean hasFoundCycle() {
        return cycle != null;
    }

    long sizeInBytes() {
        Head known = known();
        return known == null ? 0 : known.earlier.sizeInBytes();
    }
}
