package org.milepost.internal.live;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.analysis.allpairs.CycleException;
import org.milepost.internal.search.Distances;
import org.milepost.internal.search.PlainSearch;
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
    /** The last state that the layer has been given, itself or as a twin. */
    private volatile KeyedGraph served;

    /** Of that state. Null until the first negative weight, and from then on the layer knows only twins. */
    private volatile @Nullable Reweighting reweighting;

    private volatile long cyclicRevision = -1;

    /** The backlog must start at the state that was built on. */
    FollowedIndex(Build build, LiveGraph source, Backlog backlog) {
        this.build = build;
        this.source = source;
        this.backlog = backlog;
        needsWeights = build.oracle() instanceof Distances;
        state = build.graph();
        served = state;
        reweighting = build.reweighting;
        build.file().ifPresent(ScratchFile::retain);
    }

    /** The newest state that it answers for; null if it cannot answer. */
    @Nullable
    Answerer published() {
        return published;
    }

    boolean hasFoundCycleIn(KeyedGraph current) {
        return cyclicRevision == current.revision();
    }

    boolean isLost() {
        return lost || backlog.isBroken();
    }

    /** Takes in the waiting changes. Whatever goes wrong, it is lost rather than wrong. */
    synchronized void catchUp(Work work) {
        KeyedGraph current = source.current();
        if (lost || hasFoundCycleIn(current) || (published != null && state.revision() == current.revision())) {
            return;
        }
        boolean follows = false;
        try {
            Edit edit = backlog.replayOn(state);
            follows = edit != null && follow(edit, work);
        } catch (TooLargeException e) {
            // A build may still fit, once this one is let go.
        } finally {
            if (!follows) {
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
        boolean lifts = needsWeights && (reweighting != null || next.hasNegativeWeights());
        if (next.defect() != null || (lifts && !((Distances) build.oracle()).isExact())) {
            return suspend();
        }
        PlainSearch search = source.search().search().on(next.view());
        Answerer answerer;
        try {
            answerer = lifts
                    ? followTwin(next, search, work)
                    : build.layer.follow(next, touched.toIntArray(), search, work);
        } catch (CycleException e) {
            cyclicRevision = next.revision();
            return suspend();
        }
        touched.clear();
        published = answerer;
        served = answerer == null ? served : next;
        return answerer != null;
    }

    /** Answers nothing until the data is mended. Returns whether the index is worth keeping for that. */
    private boolean suspend() {
        published = null;
        return touched.size() <= Backlog.capacityFor(state);
    }

    private @Nullable Answerer followTwin(KeyedGraph next, PlainSearch search, Work work) {
        Reweighting before = reweighting;
        Reweighting.Step step =
                (before == null ? Reweighting.flat(served, work) : before).follow(next, touched.toIntArray(), work);
        int[] touchedInTwin = step.touchedEdges();
        if (touchedInTwin == null) {
            return null;
        }
        reweighting = step.next();
        KeyedGraph twin = step.next().lifted;
        Answerer ofTwin = build.layer.follow(twin, touchedInTwin, search.on(twin.view()), work);
        return ofTwin == null ? null : Answerer.restoring(step.next(), search, ofTwin);
    }

    /** Whether the graph that was built on has all that matters of the changes committed before a time. */
    boolean wasBuiltAfterChangesBefore(LongSupplier time) {
        Long first = backlog.firstChangeAt(needsWeights);
        return first == null || first - time.getAsLong() > 0;
    }

    long pendingChanges() {
        return build.layer.load().pendingChanges()
                + Math.max(0, source.current().revision() - served.revision());
    }

    Layer.Urgency urgency() {
        Layer.Urgency urgency =
                state.isUntidy() ? Layer.Urgency.SOON : build.layer.load().urgency();
        // An index of the real weights is smaller, and guides routes.
        boolean liftsInVain = reweighting != null && !state.hasNegativeWeights();
        return (urgency == Layer.Urgency.NONE && liftsInVain) ? Layer.Urgency.WHEN_WRITES_PAUSE : urgency;
    }

    long sizeInBytes() {
        Reweighting twin = reweighting;
        Answerer answerer = published;
        return build.sizeInBytes()
                + source.bytesBeyond(state)
                + (twin == null ? 0 : twin.sizeInBytes())
                + (answerer == null ? 0 : answerer.reweightingBytes());
    }

    /** Call once. Queries that are using it may finish. */
    void close() {
        source.unsubscribe(backlog);
        build.file().ifPresent(ScratchFile::release);
    }
}
