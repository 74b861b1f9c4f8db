package org.milepost.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.milepost.internal.trajectory.companions.Companions;
import org.milepost.internal.trajectory.groups.Groupings;
import org.milepost.internal.trajectory.reading.EntityKey;
import org.milepost.internal.trajectory.reading.EntityNaming;
import org.milepost.internal.trajectory.reading.FixReader;
import org.milepost.internal.trajectory.reading.GivenFix;
import org.milepost.internal.trajectory.reading.TimeScale;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;

/**
 * Who moved together, found on one machine by the plugin's own code. Immutable and thread-safe. Bad input throws a
 * {@link org.milepost.MilepostException}.
 *
 * @param <E> the entities
 */
public final class Grouping<E> {
    private final List<E> entities;
    private final TimeScale scale;
    private final org.milepost.internal.trajectory.groups.Grouping grouping;
    private final Map<String, Long> details = new TreeMap<>();

    private Grouping(Iterable<Fix<E>> fixes, GroupingOptions options, Work work) {
        FixReader reader = new FixReader(options.cleaning, (reason, id) -> {}, work);
        Map<Object, E> keyToEntity = new HashMap<>();
        long row = 0;
        for (Fix<E> fix : fixes) {
            work.tick(row);
            reader.add(fix.asRow(++row, options.isGeographic));
            E entity = fix.entity();
            if (entity != null) {
                keyToEntity.putIfAbsent(EntityKey.of(entity), entity);
            }
        }
        FixReader.Read read =
                reader.finish(GivenFix.Skip::inInput, (keys, times) -> new EntityNaming(entity -> keys[entity], times));
        entities = Arrays.stream(read.keys()).map(keyToEntity::get).toList();
        scale = read.scale();
        grouping = Groupings.build(
                read.tracks().flatten(work), options.grouping.on(scale, Long.MAX_VALUE, Long.MAX_VALUE), work);
        details.putAll(read.tracks().totals().counts());
        read.skipped().forEach((reason, count) -> details.put(reason.key, count));
    }

    /**
     * Cleans the fixes and groups them, on all cores and in at most half of the heap.
     *
     * @param <E> the entities
     * @param fixes in any order
     * @param options how to read and link them
     * @return the grouping
     */
    public static <E> Grouping<E> of(Iterable<Fix<E>> fixes, GroupingOptions options) {
        try (Work work = newWork()) {
            return new Grouping<>(fixes, options, work);
        }
    }

    private static Work newWork() {
        return new Work(
                new MemoryBudget(Runtime.getRuntime().maxMemory() / 2),
                Runtime.getRuntime().availableProcessors(),
                () -> {
                    if (Thread.currentThread().isInterrupted()) {
                        throw new CancellationException("The thread was interrupted.");
                    }
                });
    }

    /**
     * Lists the direct links.
     *
     * @param selection which
     * @return by start, then by the two entities
     */
    public Stream<Contact<E>> contacts(Selection selection) {
        return grouping.contacts(selection.rules.on(scale), newWork())
                .map(found -> new Contact<>(
                        entities.get(found.first()),
                        entities.get(found.second()),
                        time(found.start()),
                        time(found.end())));
    }

    /**
     * Lists the maximal groups.
     *
     * @param selection which
     * @return by start, then end, then members
     */
    public Stream<Group<E>> groups(Selection selection) {
        return grouping.groups(selection.rules.on(scale), newWork())
                .map(found -> new Group<>(members(found.members()), time(found.start()), time(found.end())));
    }

    /**
     * Lists who travels together.
     *
     * @param selection which
     * @return by start, then first member
     */
    public Stream<Party<E>> companions(Selection selection) {
        return Companions.find(
                        grouping, entities.size(), selection.rules.minShare(), selection.rules.on(scale), newWork())
                .map(found ->
                        new Party<>(members(found.members()), time(found.start()), time(found.end()), found.share()));
    }

    /** {@return how many entities and fixes there are, and how many fixes were left out, under the plugin's names} */
    public Map<String, Long> details() {
        return Collections.unmodifiableMap(details);
    }

    private List<E> members(int[] numbers) {
        return Arrays.stream(numbers).mapToObj(entities::get).toList();
    }

    private Time time(double ticks) {
        return new Time(scale.time(ticks));
    }
}
