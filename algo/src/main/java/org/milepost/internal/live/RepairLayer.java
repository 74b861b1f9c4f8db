package org.milepost.internal.live;

import it.unimi.dsi.fastutil.longs.Long2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;
import java.util.concurrent.locks.StampedLock;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.oracle.Repairable;
import org.milepost.internal.search.PlainSearch;
import org.milepost.internal.work.Work;

/**
 * Follows changes by repairing an index in place, and holds what it cannot take as {@link PendingArcs}.
 *
 * <p>There are two sorts of those. An <em>unplaced</em> arc joins nodes that have no shortcut, and waits for a fold. An
 * <em>exception</em> is lighter than the index can say: its weight is a fraction among whole numbers, or its opposite is
 * dearer in a symmetric index. Taking it in could double the index, so a fold leaves a few of them as they are.
 */
final class RepairLayer implements Layer {
    private static final int PRESSING_LINKS = 16;
    private static final int PRESSING_UNPLACED = 512;
    private static final int MAX_PENDING = 8192;

    private final Repairable index;
    private final int indexedCount;
    private final StampedLock lock = new StampedLock();
    private final GuardedIndex asBuilt;

    /** Both map a tail and a head, as {@link IntPairs}, to the lightest edge between them. */
    private final Long2IntMap unplaced = new Long2IntLinkedOpenHashMap();

    private final Long2IntMap exceptions = new Long2IntLinkedOpenHashMap();

    /** The exceptions that the index was built with. Another build would leave them too, so they are not pending. */
    private final LongSet standing;

    private volatile Load load = Load.NONE;
    private volatile int exceptionCount;

    RepairLayer(Repairable index, KeyedGraph builtOn, int[] exceptionalEdges) {
        this.index = index;
        indexedCount = builtOn.nodeCount();
        asBuilt = new GuardedIndex(index, builtOn, lock);
        for (int edge : exceptionalEdges) {
            classify(builtOn, edge, true);
        }
        standing = new LongOpenHashSet(exceptions.keySet());
    }

    @Override
    public @Nullable Answerer follow(KeyedGraph state, int[] touchedEdges, PlainSearch search, Work work) {
        for (int i = 0; i < touchedEdges.length; i++) {
            work.tick(i);
            int edge = touchedEdges[i];
            classify(state, edge, index.hasPlaceFor(state.source(edge), state.target(edge), work));
        }
        if (unplaced.size() + exceptions.size() > MAX_PENDING) {
            return null;
        }
        if (touchedEdges.length > 0) {
            repair(state, touchedEdges, work);
        }
        LongList arcs = new LongArrayList();
        for (Long2IntMap pending : List.of(unplaced, exceptions)) {
            pending.long2IntEntrySet()
                    .forEach(arc -> arcs.add(IntPairs.of(arc.getIntValue(), IntPairs.major(arc.getLongKey()))));
        }
        PendingArcs.Overlay overlay =
                PendingArcs.over(new GuardedIndex(index, state.view(), lock), indexedCount, state, arcs, work);
        if (overlay == null) {
            return null;
        }
        exceptionCount = exceptions.size();
        load = Load.of(
                unplaced.size()
                        + (int) exceptions
                                .keySet()
                                .longStream()
                                .filter(ends -> !standing.contains(ends))
                                .count(),
                overlay.linkCount() >= exceptions.size() + PRESSING_LINKS
                        || unplaced.size() >= PRESSING_UNPLACED
                        || exceptions.size() > Exceptions.MAX_ARCS,
                overlay.sizeInBytes());
        return Answerer.byExactIndex(state, search, overlay.distances(), own -> {
            PendingArcs.Overlay copy = PendingArcs.over(index.copyFor(state, own), indexedCount, state, arcs, own);
            return copy == null ? search : copy.distances();
        });
    }

    /** If the repair fails the lock is never released, so that no one reads the ruin. */
    private void repair(KeyedGraph state, int[] touchedEdges, Work work) {
        long stamp = lock.writeLock();
        index.repair(state, touchedEdges, work);
        lock.unlockWrite(stamp);
    }

    /** Looks again at all edges between this one's ends. */
    private void classify(GraphView state, int edge, boolean placed) {
        int a = state.source(edge);
        int b = state.target(edge);
        if (a != b) {
            int there = state.lightestEdge(a, b);
            int back = state.lightestEdge(b, a);
            hold(IntPairs.of(a, b), there, placed, placed && Exceptions.isTooDear(state, index.profile(), there, back));
            hold(IntPairs.of(b, a), back, placed, placed && Exceptions.isTooDear(state, index.profile(), back, there));
        }
    }

    private void hold(long ends, int edge, boolean placed, boolean exceptional) {
        Long2IntMap pending = placed ? exceptions : unplaced;
        if (placed ? exceptional : edge >= 0) {
            pending.put(ends, edge);
        } else {
            pending.remove(ends);
        }
    }

    @Override
    public Load load() {
        return load;
    }

    int exceptionCount() {
        return exceptionCount;
    }

    /** A label for the graph that the index was built on; null if the index alone does not, or no longer, stand for it. */
    byte @Nullable [] labelAsBuilt(int node, long build) {
        try {
            return standing.isEmpty() ? asBuilt.withoutRepairs(() -> index.label(node, build)) : null;
        } catch (SupersededException e) {
            return null;
        }
    }
}
