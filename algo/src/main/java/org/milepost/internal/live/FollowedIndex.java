package org.milepost.internal.live;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.search.Distances;
import org.milepost.internal.work.ScratchFile;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/** One {@link Build}, as it follows a live graph, until it can no longer or a newer one replaces it. Thread-safe. */
final class FollowedIndex {
    final Build build;
    private final LiveGraph source;
    private final Backlog backlog;
    private final boolean needsWeights;

    /** The edges that have changed while the graph was unfit to be followed. */
    private final IntSet touched = new IntLinkedOpenHashSet();

    private volatile KeyedGraph state;
    private volatile @Nullable Answerer published;
    private volatile boolean lost;
    private volatile long servedRevision;

    /** The backlog must start at the state that was built on. */
    FollowedIndex(Build build, LiveGraph source, Backlog backlog) {
        this.build = build;
        this.source = source;
        this.backlog = backlog;
        needsWeights = build.oracle() instanceof Distances;
        state = build.graph();
        servedRevision = state.revision();
        build.file().ifPresent(ScratchFile::retain);
    }

    /** The newest state that it answers for; null if it cannot answer. */
    @Nullable
    Answerer published() {
        return published;
    }

    boolean isLost() {
        return lost || backlog.isBroken();
    }

    /** Takes in the waiting changes. Whatever goes wrong, it is lost rather than wrong. */
    synchronized void catchUp(Work work) {
        if (lost || (published != null && state.revision() == source.current().revision())) {
            return;
        }
        boolean served = false;
        try {
            Edit edit = backlog.replayOn(state);
            served = edit != null && follow(edit, work);
        } catch (TooLargeException e) {
            // A build may still fit, once this one is let go.
        } finally {
            if (!served) {
                lost = true;
                published = null;
                backlog.abandon();
            }
        }
    }

    private boolean follow(Edit edit, Work work) {
        KeyedGraph next = edit.changes().isEmpty() ? state : edit.graph();
        Arrays.stream(edit.touchedEdges()).forEach(touched::add);
        state = next;
        source.adopt(next);
        if (next.defect() != null || (needsWeights && next.hasNegativeWeights())) {
            published = null;
            return touched.size() <= Backlog.capacityFor(next);
        }
        Answerer answerer = build.layer.follow(
                next, touched.toIntArray(), source.search().search().on(next.view()), work);
        touched.clear();
        published = answerer;
        servedRevision = answerer == null ? servedRevision : next.revision();
        return answerer != null;
    }

    /** Whether the graph that was built on has all that matters of the changes committed before a time. */
    boolean wasBuiltAfterChangesBefore(LongSupplier time) {
        Long first = backlog.firstChangeAt(needsWeights);
        return first == null || first - time.getAsLong() > 0;
    }

    long pendingChanges() {
        return build.layer.load().pendingChanges()
                + Math.max(0, source.current().revision() - servedRevision);
    }

    Layer.Urgency urgency() {
        return state.isUntidy() ? Layer.Urgency.SOON : build.layer.load().urgency();
    }

    long sizeInBytes() {
        return build.sizeInBytes() + source.bytesBeyond(state);
    }

    /** Call once. Queries that are using it may finish. */
    void close() {
        source.unsubscribe(backlog);
        build.file().ifPresent(ScratchFile::release);
    }
}
