package org.milepost.internal.live;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BiFunction;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.analysis.allpairs.CycleException;
import org.milepost.internal.geometry.Places;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.order.Blueprint;
import org.milepost.internal.oracle.search.SearchOracle;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.work.Account;
import org.milepost.internal.work.Chore;
import org.milepost.internal.work.Resource;
import org.milepost.internal.work.RetiredException;
import org.milepost.internal.work.Threads;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * An oracle that answers for the current state of a {@link LiveGraph}: from its index if that is up to date, and by search
 * if not. Repairs and builds run on the {@link Upkeep}'s threads. It counts its own memory. Thread-safe.
 */
public final class LiveOracle extends Resource {
    /** A build goes on beside the old index if the budget has room for this many times that index. */
    private static final double ROOM_FOR_A_BUILD = 2;

    private final LiveGraph source;
    private final OracleOptions options;
    private final boolean exact;
    private final Lineage lineage;
    private final Upkeep upkeep;
    private final Account account;
    private final Chore repairs;
    private final Chore builds;
    private final Runnable onChange;
    private final ReentrantLock building = new ReentrantLock();
    private final BuildSchedule schedule = new BuildSchedule();
    private final RepairWait repairWait = new RepairWait();

    /** Null before the first build, and while one needs the old index's memory. */
    private volatile @Nullable FollowedIndex index;

    private volatile Summary last;
    private volatile @Nullable String failure;

    /** The last revision in which a build met a negative cycle. */
    private volatile long cyclicRevision = -1;

    /** What is known of the latest build, also once it has been let go. */
    private record Summary(
            @Nullable String method, Map<String, Object> details, long revision, boolean followsChanges) {}

    /** On a graph without positions. */
    public LiveOracle(LiveGraph source, OracleOptions options, @Nullable Blueprint saved, Upkeep upkeep) {
        this(source, options, null, saved, upkeep);
    }

    /**
     * It has no index yet. Call {@link #build}, or {@link #buildInBackground}.
     *
     * @param places reads the positions of a state's nodes, if the graph keeps any
     * @param saved an order from an earlier life, which is used if it still fits
     */
    public LiveOracle(
            LiveGraph source,
            OracleOptions options,
            @Nullable BiFunction<KeyedGraph, Work, Places> places,
            @Nullable Blueprint saved,
            Upkeep upkeep) {
        source.retain();
        this.source = source;
        this.options = options;
        exact = Oracles.isExact(options);

        this.upkeep = upkeep;
        lineage = new Lineage(options, places, saved);
        KeyedGraph state = source.current();
        Map<String, Object> details = saved == null
                ? Map.of("guarantee", "exact")
                : Map.of("guarantee", "exact", "orderReused", !state.isReshaped() && saved.fits(state.base()));
        last = new Summary(options.isAuto() ? null : options.method(), details, state.revision(), true);
        account = new Account(upkeep.budget());
        repairs = upkeep.repairs(this::catchUp);
        builds = upkeep.builds(this::buildIfDue);
        onChange = () -> repairs.runWithin(0);
        source.addListener(onChange);
    }

    public LiveGraph source() {
        return source;
    }

    /** Answers for the current state or a later one. It takes no lock unless the index is behind. */
    public Answerer answerer() {
        long needed = source.current().revision();
        Answerer ready = indexFor(needed);
        if (ready == null && isRepairing()) {
            repairWait.await(
                    () -> indexFor(needed) != null || !isRepairing(),
                    RepairWait.patience(source.current(), options.answers()));
            ready = indexFor(needed);
        }
        return ready == null ? source.search() : ready;
    }

    private @Nullable Answerer indexFor(long revision) {
        FollowedIndex followed = index;
        Answerer published = followed == null ? null : followed.published();
        return published != null && published.graph().revision() >= revision ? published : null;
    }

    private boolean isRepairing() {
        FollowedIndex followed = index;
        return followed != null && !followed.isLost() && isFit();
    }

    /** False if its method is approximate, and so cannot take negative weights. */
    public boolean isExact() {
        return exact;
    }

    /** False while the data is known to allow no index. */
    public boolean isFit() {
        Answerer current = source.search();
        KeyedGraph state = current.graph();
        if (options.answers() != Answers.DISTANCE || !state.hasNegativeWeights()) {
            return state.defect() == null;
        }
        FollowedIndex followed = index;
        return state.defect() == null
                && exact
                && cyclicRevision != state.revision()
                && !current.hasFoundCycle()
                && (followed == null || !followed.hasFoundCycleIn(state));
    }

    /** Brings the index up to date as far as repairs can, on this thread. */
    public void catchUp() {
        FollowedIndex followed = index;
        try (Work work = new Work(upkeep.budget(), 1, this::checkHeld)) {
            if (followed != null) {
                followed.catchUp(work);
            }
        } catch (RetiredException e) {
            // Dropped meanwhile.
        } finally {
            recount();
            repairWait.signal(indexFor(source.current().revision()) == null);
            buildInBackground();
        }
    }

    /** Has the next build made when it is due, if one is. */
    public void buildInBackground() {
        long delay = delayOfNextBuild();
        if (delay != BuildSchedule.NEVER) {
            builds.runWithin(delay);
        }
    }

    /** Whether a build is pressing, for a caller that runs the builds itself. */
    public boolean needsBuild() {
        FollowedIndex followed = index;
        return isFit() && (followed == null || followed.isLost() || followed.urgency() == Layer.Urgency.SOON);
    }

    private long delayOfNextBuild() {
        FollowedIndex followed = index;
        if (!isFit()) {
            return BuildSchedule.NEVER;
        }
        return followed != null && !followed.isLost()
                ? schedule.delay(followed.urgency(), false, source)
                : schedule.delay(
                        last.followsChanges ? Layer.Urgency.SOON : Layer.Urgency.WHEN_WRITES_PAUSE, true, source);
    }

    private void buildIfDue() {
        if (delayOfNextBuild() > 0) {
            buildInBackground();
        } else if (building.tryLock()) {
            try (Work work = upkeep.newBuild(this::checkHeld, true)) {
                rebuild(true, work);
            } catch (MilepostException | Outpaced e) {
                // A failure is in the details, and the search answers meanwhile.
            } finally {
                unlockBuilding();
            }
        }
    }

    private void unlockBuilding() {
        building.unlock();
        buildInBackground();
    }

    /** Builds the index for the current state, on this thread. */
    public Build build(Work work) {
        Threads.lock(building, work::checkpoint);
        try {
            return rebuild(false, work);
        } finally {
            unlockBuilding();
        }
    }

    /** Returns once no change that has been made so far is pending. */
    public void settle(Work caller) {
        long needed = source.current().revision();
        catchUp();
        awaitBuild(
                followed -> followed.build.graph().revision() >= needed
                        || (followed.pendingChanges() == 0 && !followed.isLost()),
                caller);
    }

    /**
     * A build on a graph that has every change committed before a time, which is asked for only if there has been one. The
     * caller waits for it if need be.
     */
    public Build buildAsOf(LongSupplier time, Work caller) {
        return awaitBuild(followed -> followed.wasBuiltAfterChangesBefore(time), caller);
    }

    private Build awaitBuild(Predicate<FollowedIndex> suffices, Work caller) {
        FollowedIndex followed = index;
        if (followed != null && suffices.test(followed)) {
            return followed.build;
        }
        Threads.lock(building, caller::checkpoint);
        try {
            followed = index;
            if (followed != null && suffices.test(followed)) {
                return followed.build;
            }
            try (Work work = upkeep.newBuild(
                    () -> {
                        caller.checkpoint();
                        checkHeld();
                    },
                    false)) {
                return rebuild(false, work);
            }
        } finally {
            unlockBuilding();
        }
    }

    /** A build in the background is given up once changes have come that it could not catch up with. */
    private static final class Outpaced extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private Build rebuild(boolean mayGiveUp, Work job) {
        long start = System.nanoTime();
        LiveGraph.Subscription from = source.subscribe();
        Backlog backlog = from.backlog();
        long failedAt = -1;
        FollowedIndex next = null;
        try (Work work = job.child(() -> {
            if (mayGiveUp
                    && (backlog.isBroken()
                            || (!last.followsChanges
                                    && backlog.firstChangeAt(options.answers() == Answers.DISTANCE) != null))) {
                throw new Outpaced();
            }
        })) {
            makeRoom(work);
            KeyedGraph state = source.compacted(from.start(), work);
            // Searches of the same state share its Bellman-Ford run.
            Answerer current = source.search();
            Answerer search = current.graph() == state ? current : Answerer.of(state);
            next = new FollowedIndex(lineage.next(search, this::recount, work), source, backlog);
            next.catchUp(work);
            install(next);
            return next.build;
        } catch (CycleException e) {
            cyclicRevision = backlog.startRevision;
            throw e;
        } catch (RuntimeException | Error e) {
            // A caller's own cancellation is no reason to expect the next build to fail.
            if (mayGiveUp ? !(e instanceof Outpaced) : e instanceof TooLargeException) {
                failure = e instanceof MilepostException
                        ? e.getMessage()
                        : "An internal error ended the build. See neo4j.log.";
                failedAt = backlog.startRevision;
            }
            throw e;
        } finally {
            schedule.noteBuild(start, failedAt);
            if (next == null) {
                source.unsubscribe(backlog);
            }
        }
    }

    private void makeRoom(Work work) {
        FollowedIndex old = index;
        if (old != null
                && (old.isLost()
                        || work.availableBytes() < ROOM_FOR_A_BUILD * (old.sizeInBytes() + source.sizeInBytes()))) {
            replaceIndex(null);
        }
    }

    private void install(FollowedIndex next) {
        Build build = next.build;
        boolean reordered = lineage.adopt(build);
        failure = null;
        last = new Summary(
                build.oracle().method(),
                build.details(),
                build.graph().revision(),
                !(build.layer instanceof FixedLayer));
        replaceIndex(next);
        repairs.runWithin(0);
        if (reordered) {
            upkeep.reordered();
        }
    }

    private synchronized void replaceIndex(@Nullable FollowedIndex next) {
        FollowedIndex old = index;
        boolean released = isReleased();
        index = released ? null : next;
        Stream.of(old, released ? next : null).filter(Objects::nonNull).forEach(FollowedIndex::close);
        recount();
    }

    private synchronized void recount() {
        account.set(sizeInBytes());
    }

    private void checkHeld() {
        if (isReleased()) {
            throw new RetiredException();
        }
    }

    /** Of the latest build; null if {@code auto} has yet to choose. */
    public @Nullable String method() {
        return last.method;
    }

    public @Nullable Blueprint blueprint() {
        return lineage.blueprint();
    }

    /** Without what it shares with the graph. */
    public long sizeInBytes() {
        FollowedIndex followed = index;
        Blueprint blueprint = blueprint();
        return followed != null ? followed.sizeInBytes() : blueprint == null ? 0 : blueprint.sizeInBytes();
    }

    /** The latest build's, and how far the index is behind. */
    public Map<String, Object> details() {
        boolean indexed = answerer() != source.search() && indexFor(0) != null;
        FollowedIndex followed = index;
        Summary known = last;
        Map<String, Object> details = new LinkedHashMap<>(known.details);
        details.put("answeredBy", indexed && known.method != null ? known.method : SearchOracle.NAME);
        details.put(
                "pendingChanges",
                followed != null ? followed.pendingChanges() : source.current().revision() - known.revision);
        if (followed != null && followed.build.layer instanceof RepairLayer repaired) {
            details.put("exceptions", repaired.exceptionCount());
        }
        Optional.ofNullable(failure).ifPresent(message -> details.put("buildFailure", message));
        return details;
    }

    @Override
    protected void dispose() {
        source.removeListener(onChange);
        repairs.cancel();
        builds.cancel();
        replaceIndex(null);
        account.close();
        source.release();
    }
}
