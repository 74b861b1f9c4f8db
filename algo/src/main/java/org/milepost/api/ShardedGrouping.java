package org.milepost.api;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.milepost.api.engine.Shards;
import org.milepost.internal.config.Arguments;
import org.milepost.internal.trajectory.reading.GivenFix;
import org.milepost.internal.trajectory.reading.TimeScale;
import org.milepost.internal.trajectory.sharded.Found;
import org.milepost.internal.trajectory.sharded.Pipeline;
import org.milepost.internal.work.Streams;

/**
 * A {@link Grouping} of more fixes than one machine holds, with exactly the same results, on any engine that offers
 * {@link Shards}. Results come in no order. It serves one thread.
 *
 * <p>The work is parted by slab of time, and by space where a slab is too large. One task must hold all the fixes of one entity,
 * the contacts under way at one moment and, for companions, the entities that have one.
 *
 * @param <E> the entities
 */
public final class ShardedGrouping<E> implements AutoCloseable {
    /** Suits a task with about a gigabyte of heap. */
    public static final int DEFAULT_FIXES_PER_SHARD = 1_000_000;

    private static final int MAX_FIXES_PER_SHARD = 100_000_000;

    private interface Reading<R> extends Serializable {
        R of(Found found, Time start, Time end);
    }

    private final Pipeline pipeline;

    private ShardedGrouping(Pipeline pipeline) {
        this.pipeline = pipeline;
    }

    /**
     * Cleans the fixes and finds their contacts, which runs several jobs on the engine. The first bad row throws a
     * {@link org.milepost.MilepostException} here, and not in a task.
     *
     * @param <E> the entities
     * @param fixes in any order; where that matters, rows count in order of shard
     * @param options how to read and link them
     * @param fixesPerShard how many fixes a task should hold; no result depends on it
     * @return the grouping, to be closed once its results are written
     */
    public static <E> ShardedGrouping<E> of(Shards<Fix<E>> fixes, GroupingOptions options, int fixesPerShard) {
        if (fixesPerShard < 1 || fixesPerShard > MAX_FIXES_PER_SHARD) {
            throw Arguments.invalid("fixesPerShard", fixesPerShard, "a number from 1 to " + MAX_FIXES_PER_SHARD);
        }
        boolean geographic = options.isGeographic;
        Shards<GivenFix> rows = fixes.map((shard, items) -> Streams.map(items, fix -> fix.asRow(0, geographic)));
        return new ShardedGrouping<>(new Pipeline(rows, options.cleaning, geographic, options.grouping, fixesPerShard));
    }

    /**
     * Lists the direct links.
     *
     * @param selection which
     * @return the contacts
     */
    public Shards<Contact<E>> contacts(Selection selection) {
        return read(pipeline.contacts(selection.rules), (found, start, end) -> {
            List<E> pair = members(found);
            return new Contact<>(pair.get(0), pair.get(1), start, end);
        });
    }

    /**
     * Lists the maximal groups. The first call runs jobs that follow groups across the slabs.
     *
     * @param selection which
     * @return the groups
     */
    public Shards<Group<E>> groups(Selection selection) {
        return read(pipeline.groups(selection.rules), (found, start, end) -> new Group<>(members(found), start, end));
    }

    /**
     * Lists who travels together.
     *
     * @param selection which
     * @return the parties
     */
    public Shards<Party<E>> companions(Selection selection) {
        return read(
                pipeline.companions(selection.rules),
                (found, start, end) -> new Party<>(members(found), start, end, found.share()));
    }

    private <R> Shards<R> read(Shards<Found> results, Reading<R> reading) {
        TimeScale scale = pipeline.scale();
        return results.map((shard, items) -> Streams.map(
                items,
                found -> reading.of(found, new Time(scale.time(found.start())), new Time(scale.time(found.end())))));
    }

    @SuppressWarnings("unchecked") // They are the entities of the fixes.
    private static <E> List<E> members(Found found) {
        return (List<E>) found.members();
    }

    /** {@return whether each {@link Time} is a number} Without fixes it is true. */
    public boolean hasNumericTimes() {
        return pipeline.scale().form() != TimeScale.Form.TEMPORAL;
    }

    /** {@return whether each {@link Time} is a local date and time} */
    public boolean hasLocalTimes() {
        return !hasNumericTimes() && pipeline.scale().zone() == null;
    }

    /** {@return those of a {@link Grouping}, and the numbers of {@code timeSlabs}, {@code cells} and {@code sweptSlabs}} */
    public Map<String, Long> details() {
        return pipeline.details();
    }

    /** Frees what the engine keeps. Results can still be read, but are then computed again. */
    @Override
    public void close() {
        pipeline.close();
    }
}
