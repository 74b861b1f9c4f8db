package org.milepost.internal.route.snap;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.live.Edit;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.live.LiveGraph;
import org.milepost.internal.live.Upkeep;
import org.milepost.internal.route.Roads;
import org.milepost.internal.work.Account;
import org.milepost.internal.work.Chore;
import org.milepost.internal.work.RetiredException;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * Finds the nearest open road to a point, in any published state of a live graph. A {@link SegmentTree} of one state and
 * a list of the segments added since hold all those of every later state, and each query skips those that its own state
 * lacks. Where they do not cover a state it is scanned, with the same result: ties go to the lower pair of node keys.
 * Thread-safe; no query waits for a build.
 */
public final class Snapper {
    /** More recent segments than this call for a new tree. */
    private static final int MANY_RECENT = 1024;

    /** The old tree serves meanwhile, up to this many. */
    private static final int MAX_RECENT = 16 * MANY_RECENT;

    private static final long RECENT_ENTRY_BYTES = 40;
    private static final long RETRY_NANOS = TimeUnit.SECONDS.toNanos(30);

    private final LiveGraph live;
    private final Placement placement;
    private final boolean hasTurns;
    private final Upkeep upkeep;
    private final Account account;
    private final Chore building;
    private volatile Index index = Index.none(0);
    private volatile boolean closed;

    /** Whether the last build in the background failed, as it does when the tree does not fit. */
    private volatile boolean refused;

    private int buildsUnderWay;

    private record Recent(Segment segment, long revision) {}

    /** {@code recent} has all that was added after the revision {@code since}, which is the tree's if there is one. */
    private record Index(@Nullable SegmentTree tree, long since, List<Recent> recent) {
        static Index none(long since) {
            return new Index(null, since, List.of());
        }
    }

    Snapper(LiveGraph live, Placement placement, boolean hasTurns, Upkeep upkeep) {
        this.live = live;
        this.placement = placement;
        this.hasTurns = hasTurns;
        this.upkeep = upkeep;
        account = new Account(upkeep.budget());
        building = upkeep.builds(this::buildInBackground);
    }

    /** The live graph's one snapper. With other arguments than last time it is a new one, and the old one only scans. */
    public static Snapper of(LiveGraph live, Placement placement, boolean hasTurns) {
        return live.attachment(SnapperSlot.class, SnapperSlot::new).get(live, placement, hasTurns);
    }

    /** As {@link #snap}, for any state, by a pass over its edges. */
    public static @Nullable Snap scan(
            Roads roads,
            Placement placement,
            double x,
            double y,
            double maxDistance,
            IntPredicate usableEdge,
            Work work) {
        Nearest nearest = new Nearest(roads, placement, x, y, maxDistance, usableEdge, work);
        nearest.offerEveryRoad();
        return nearest.result();
    }

    /**
     * Null if no usable road is within {@code maxDistance}.
     *
     * @param roads a state that the live graph has published
     * @param usableEdge is asked only about present edges that leave a real node and are no exits
     */
    public @Nullable Snap snap(
            Roads roads, double x, double y, double maxDistance, IntPredicate usableEdge, Work work) {
        Index known = index;
        SegmentTree tree = known.tree();
        if (tree == null) {
            requestBuild();
        }
        if (tree == null || roads.graph().revision() < known.since()) {
            return scan(roads, placement, x, y, maxDistance, usableEdge, work);
        }
        Nearest nearest = new Nearest(roads, placement, x, y, maxDistance, usableEdge, work);
        tree.search(nearest);
        for (Recent recent : known.recent()) {
            nearest.offer(recent.segment());
        }
        return nearest.result();
    }

    /** Indexes the current state on this thread. Throws {@link TooLargeException} if that does not fit. */
    public void build(Work work) {
        countBuild(1);
        try (Work own = work.child(() -> {})) {
            KeyedGraph state = live.settled();
            install(new SegmentTree(new Roads(state, hasTurns, 0), placement, own), state.revision());
        } finally {
            countBuild(-1);
        }
    }

    private synchronized void countBuild(int change) {
        buildsUnderWay += change;
        if (buildsUnderWay == 0 && index.tree() == null) {
            show(Index.none(index.since()));
        }
    }

    private synchronized void install(SegmentTree tree, long revision) {
        if (!closed && revision >= index.since()) {
            refused = false;
            show(new Index(
                    tree,
                    revision,
                    index.recent().stream()
                            .filter(recent -> recent.revision() > revision)
                            .toList()));
        }
    }

    private void requestBuild() {
        if (!closed) {
            building.runWithin(refused ? RETRY_NANOS : 0);
        }
    }

    private void buildInBackground() {
        if (closed || !needsBuild()) {
            return;
        }
        try (Work work = upkeep.newBuild(this::checkOpen, true)) {
            build(work);
        } catch (MilepostException e) {
            // Scans or the old tree go on answering, and a later query or change asks again.
            refused = true;
        }
    }

    private boolean needsBuild() {
        Index known = index;
        return known.tree() == null || known.recent().size() > MANY_RECENT;
    }

    private void checkOpen() {
        if (closed) {
            throw new RetiredException();
        }
    }

    synchronized void changing(KeyedGraph before, long revision, @Nullable Edit edit) {
        Index known = index;
        if (closed || (known.tree() == null && buildsUnderWay == 0)) {
            return;
        }
        List<Segment> added = edit == null
                ? null
                : Additions.of(
                        new Roads(before, hasTurns, 0),
                        edit,
                        placement,
                        MAX_RECENT - known.recent().size());
        if (added == null || !makeRoomFor(added.size())) {
            show(Index.none(revision));
        } else if (!added.isEmpty()) {
            Stream<Recent> more = added.stream().map(segment -> new Recent(segment, revision));
            show(new Index(
                    known.tree(),
                    known.since(),
                    Stream.concat(known.recent().stream(), more).toList()));
        }
        if (needsBuild()) {
            requestBuild();
        }
    }

    private boolean makeRoomFor(int segments) {
        try {
            account.resize(sizeInBytes() + recentBytes(segments), SegmentTree.PURPOSE);
            return true;
        } catch (TooLargeException e) {
            return false;
        }
    }

    private void show(Index next) {
        index = next;
        account.set(sizeInBytes());
    }

    boolean serves(Placement wanted, boolean withTurns) {
        return placement.equals(wanted) && hasTurns == withTurns;
    }

    long sizeInBytes() {
        Index known = index;
        SegmentTree tree = known.tree();
        return (tree == null ? 0 : tree.sizeInBytes())
                + recentBytes(known.recent().size());
    }

    private long recentBytes(int segments) {
        return segments * (Segment.bytes(placement) + RECENT_ENTRY_BYTES);
    }

    synchronized void close() {
        closed = true;
        index = Index.none(index.since());
        building.cancel();
        account.close();
    }
}
