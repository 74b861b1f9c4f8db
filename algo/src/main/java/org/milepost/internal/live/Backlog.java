package org.milepost.internal.live;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The changes that one follower of a {@link LiveGraph} has yet to make. It is bounded. Thread-safe. */
final class Backlog {
    static final int MIN_CAPACITY = 10_000;
    /** The state that the first change applies to. */
    final long startRevision;

    private final int capacity;
    private List<Consumer<GraphEditor>> changes = new ArrayList<>();
    private volatile boolean broken;

    /** When the first change of all, and the first that was not only of weights, were committed. */
    private volatile @Nullable Long firstChangeAt;

    private volatile @Nullable Long firstReshapeAt;

    Backlog(KeyedGraph start) {
        startRevision = start.revision();
        capacity = capacityFor(start);
    }

    /** Beyond this many changes, building again is quicker than following them. */
    static int capacityFor(KeyedGraph graph) {
        return Math.max(MIN_CAPACITY, Math.min(200_000, graph.edgeCount() / 4));
    }

    /** With null, the graph has been replaced by one that no known changes lead to. */
    synchronized void add(@Nullable Edit edit, long committedAt) {
        if (firstChangeAt == null) {
            firstChangeAt = committedAt;
        }
        if (firstReshapeAt == null && (edit == null || edit.reshapes())) {
            firstReshapeAt = committedAt;
        }
        if (edit == null || changes.size() + edit.changes().size() > capacity) {
            abandon();
        } else if (!broken) {
            changes.addAll(edit.changes());
        }
    }

    /** Keeps no more changes, but still notes when the first ones came. */
    synchronized void abandon() {
        broken = true;
        changes = new ArrayList<>();
    }

    boolean isBroken() {
        return broken;
    }

    /** Makes the waiting changes on the follower's own state. Null if some were lost. */
    @Nullable
    Edit replayOn(KeyedGraph state) {
        List<Consumer<GraphEditor>> taken;
        synchronized (this) {
            if (broken) {
                return null;
            }
            taken = changes;
            changes = new ArrayList<>();
        }
        GraphEditor editor = state.edit();
        taken.forEach(change -> change.accept(editor));
        return editor.finish();
    }

    /** By {@link System#nanoTime}; null if there has been no change that counts. */
    @Nullable
    Long firstChangeAt(boolean countingWeights) {
        return countingWeights ? firstChangeAt : firstReshapeAt;
    }
}
