package org.milepost.internal.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.work.Account;
import org.milepost.internal.work.Chore;
import org.milepost.internal.work.Resource;
import org.milepost.internal.work.RetiredException;
import org.milepost.internal.work.Work;

/**
 * The newest state of a changing graph. It counts its own memory, and compacts itself in the background when edits pile
 * up. One thread at a time may change it, and any may read it without a lock.
 */
public final class LiveGraph extends Resource {
    private static final String PURPOSE = "the changes to the graph";

    /** For a change whose time is unknown: earlier than any query. */
    private static final long LONG_AGO_NANOS = Long.MAX_VALUE / 4;

    private final Upkeep upkeep;
    private final Account account;
    private final Chore tidying;
    private final List<Backlog> backlogs = new ArrayList<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Map<Class<?>, Attachment> attachments = new ConcurrentHashMap<>();
    private volatile Answerer current;

    /** The current data without edits, if someone has needed that. */
    private volatile @Nullable KeyedGraph compact;

    private volatile long changedAt = System.nanoTime() - LONG_AGO_NANOS;

    public LiveGraph(KeyedGraph graph, Upkeep upkeep) {
        this.upkeep = upkeep;
        current = Answerer.of(graph).searching(graph, null, bytes -> recount());
        account = new Account(upkeep.budget());
        account.set(ownBytes());
        tidying = upkeep.builds(this::tidy);
    }

    public KeyedGraph current() {
        return current.graph();
    }

    /** The current state, once any change under way is over. Attachments that exist by now hear of every later one. */
    public synchronized KeyedGraph settled() {
        return current();
    }

    /** This graph's one attachment of a type, which is made on first use. */
    public <T extends Attachment> T attachment(Class<T> type, Function<Upkeep, T> maker) {
        Attachment attachment = attachments.get(type);
        if (attachment == null) {
            attachment = attachments.computeIfAbsent(type, absent -> maker.apply(upkeep));
            if (isReleased()) {
                attachment.close();
            }
        }
        return type.cast(attachment);
    }

    /** Answers from the current state. */
    public Answerer search() {
        return current;
    }

    /** By {@link System#nanoTime}. */
    long changedAt() {
        return changedAt;
    }

    /**
     * Makes an edit of the current data the current state. Throws, and changes nothing, if it does not fit the budget.
     *
     * @param committedAt when the earliest of its changes took effect, by {@link System#nanoTime}
     */
    public void publish(Edit edit, long committedAt) {
        if (!edit.changes().isEmpty()) {
            advance(edit.graph(), null, edit, committedAt);
        }
    }

    /** Makes a new, compact reading of the data the current state. Followers get the difference, unless it is large. */
    public void replace(KeyedGraph reading, Work work) {
        KeyedGraph before = current();
        GraphEditor editor = before.edit();
        boolean small = editor.become(reading, Backlog.capacityFor(before), work);
        if (editor.changeCount() > 0) {
            Edit edit = small ? editor.finish() : null;
            KeyedGraph next = new KeyedGraph(
                    reading.base(), reading.nodes(), reading.edges(), before.revision() + editor.changeCount(), null);
            long committedAt = System.nanoTime() - LONG_AGO_NANOS;
            if (edit == null || listeners.isEmpty()) {
                advance(next, null, edit, committedAt);
            } else {
                // The followers hold the old base anyway. The reading is kept only for the order of its edges.
                advance(edit.graph(), edit.graph().isReshaped() ? next : null, edit, committedAt);
            }
        }
    }

    /** Whether a compact reading holds just the current data. */
    public boolean matches(KeyedGraph reading, Work work) {
        return current().edit().become(reading, 0, work);
    }

    private void advance(KeyedGraph next, @Nullable KeyedGraph compacted, @Nullable Edit edit, long committedAt) {
        synchronized (this) {
            if (compacted == null && !next.isCompact()) {
                account.resize(next.bytesBeyond(), PURPOSE);
            }
            // First, so that whoever sees the new state also sees that the followers are behind it.
            backlogs.forEach(backlog -> backlog.add(edit, committedAt));
            attachments.values().forEach(attachment -> attachment.changing(current(), next.revision(), edit));
            compact = compacted;
            changedAt = System.nanoTime();
            show(next, edit);
        }
        listeners.forEach(Runnable::run);
        if (next.isUntidy()) {
            tidying.runWithin(0);
        }
    }

    private void show(KeyedGraph state, @Nullable Edit edit) {
        current = current.searching(state, edit, bytes -> recount());
        recount();
    }

    private synchronized void recount() {
        account.set(ownBytes());
    }

    /** A state's data without edits. For the current state that is worked out once. */
    public KeyedGraph compacted(KeyedGraph state, Work work) {
        KeyedGraph known = state.isCompact() ? state : compact;
        if (known != null && known.revision() == state.revision()) {
            return known;
        }
        KeyedGraph made = Compaction.of(state, work);
        synchronized (this) {
            if (current().revision() == made.revision() && !current().isCompact() && compact == null) {
                compact = made;
                account.set(ownBytes());
            }
        }
        return made;
    }

    /** Takes over a follower's state if that holds the current data on a newer base, so that the two share it. */
    synchronized boolean adopt(KeyedGraph state) {
        boolean adopts = state.revision() == current().revision()
                && state.baseRevision() > current().baseRevision();
        if (adopts) {
            compact = state.isCompact() ? null : compact;
            show(state, null);
        }
        return adopts;
    }

    private void tidy() {
        if (!current().isUntidy()) {
            return;
        }
        Subscription from = subscribe();
        try (Work work = upkeep.newBuild(this::checkHeld, true)) {
            KeyedGraph state = compacted(from.start(), work);
            while (!adopt(state) && state.baseRevision() > current().baseRevision()) {
                work.checkpoint();
                Edit edit = from.backlog().replayOn(state);
                if (edit == null) {
                    return;
                }
                state = edit.graph();
            }
        } catch (MilepostException e) {
            // The edits serve as they are, and the next change asks again.
        } finally {
            unsubscribe(from.backlog());
        }
    }

    private void checkHeld() {
        if (isReleased()) {
            throw new RetiredException();
        }
    }

    /** A state, and the changes after it. */
    record Subscription(KeyedGraph start, Backlog backlog) {}

    synchronized Subscription subscribe() {
        Backlog backlog = new Backlog(current());
        backlogs.add(backlog);
        return new Subscription(current(), backlog);
    }

    synchronized void unsubscribe(Backlog backlog) {
        backlogs.remove(backlog);
        backlog.abandon();
    }

    /** The listener runs after each change, and must return at once. */
    void addListener(Runnable listener) {
        listeners.add(listener);
    }

    void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    /** With its attachments. */
    public long sizeInBytes() {
        return ownBytes()
                + attachments.values().stream()
                        .mapToLong(Attachment::sizeInBytes)
                        .sum();
    }

    private long ownBytes() {
        KeyedGraph state = current();
        KeyedGraph compacted = compact;
        return state.bytesBeyond()
                + current.reweightingBytes()
                + (compacted == null ? 0 : compacted.bytesBeyond(state));
    }

    /** What a follower's state holds that this graph does not. */
    long bytesBeyond(KeyedGraph state) {
        return state.bytesBeyond(current(), compact);
    }

    @Override
    protected void dispose() {
        tidying.cancel();
        attachments.values().forEach(Attachment::close);
        account.close();
    }
}
