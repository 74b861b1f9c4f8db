package org.milepost.internal.plugin.projection.tracks;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.geometry.Earth;
import org.milepost.internal.plugin.config.Arguments;
import org.milepost.internal.plugin.config.Text;
import org.milepost.internal.plugin.freshness.Deletions;
import org.milepost.internal.plugin.projection.Position;
import org.milepost.internal.trajectory.tracks.Fixes;
import org.milepost.internal.trajectory.tracks.TrackCleaner;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Transaction;

/** Takes fixes as they are read, in any order, and makes a {@link TracksSnapshot} of them. */
final class FixCollector {
    private static final int MAP_BYTES_PER_ENTITY = 40;

    private final Work work;
    private final Fixes fixes;
    private final TimeColumn times;
    private final Object2IntOpenHashMap<Object> keyToEntity = new Object2IntOpenHashMap<>();
    private @Nullable Position firstPosition;
    private long withoutEntity;
    private long withoutTime;
    private long withoutPosition;

    FixCollector(Work work) {
        this.work = work;
        fixes = new Fixes(work);
        times = new TimeColumn(work);
        keyToEntity.defaultReturnValue(-1);
    }

    /** Skips and counts an incomplete fix. {@code owner} names the fix in errors. */
    void add(@Nullable Object entity, @Nullable Object time, @Nullable Position position, Supplier<String> owner) {
        if (time == null || Text.isBlank(time)) {
            withoutTime++;
        } else if (position == null) {
            withoutPosition++;
        } else if (entity == null || Text.isBlank(entity)) {
            withoutEntity++;
        } else {
            if (firstPosition == null) {
                firstPosition = position;
            }
            position.checkSameSystem(firstPosition, owner);
            times.add(time, owner);
            double[] at = position.geographic()
                    ? Earth.toSpace(position.x(), position.y(), position.z())
                    : new double[] {position.x(), position.y(), position.z()};
            fixes.add(number(entity, owner), 0, at[0], at[1], at[2]);
        }
    }

    private int number(Object entity, Supplier<String> owner) {
        Object key = EntityKey.of(entity);
        if (key == null) {
            throw Arguments.invalid(
                    "the entity of " + owner.get(), entity, "a node, or a value that a property can hold");
        }
        int number = keyToEntity.getInt(key);
        if (number < 0) {
            work.reserve(MAP_BYTES_PER_ENTITY + EntityKey.sizeInBytes(key), "the entities");
            number = keyToEntity.size();
            keyToEntity.put(key, number);
        }
        return number;
    }

    /** Entities are numbered by their keys, so that results do not depend on the order in which fixes were stored. */
    TracksSnapshot finish(CleaningRules cleaning, Transaction transaction, Deletions deletions) {
        Object[] keys = keyToEntity.keySet().toArray();
        Arrays.sort(keys, EntityKey.ORDER);
        int[] renumbered = new int[keys.length];
        for (int entity = 0; entity < keys.length; entity++) {
            work.tick(entity);
            renumbered[keyToEntity.getInt(keys[entity])] = entity;
        }
        Entities entities = new Entities(keys, deletions);
        TimeScale scale = times.scale();
        fixes.renumber(renumbered, fix -> times.ticks(fix, scale));
        TrackCleaner.Rules rules = new TrackCleaner.Rules(
                firstPosition != null && firstPosition.geographic(),
                scale.ticks(cleaning.maxGap()),
                cleaning.onConflict(),
                (entity, time) ->
                        "the entity " + Text.quote(entities.value(entity, transaction)) + " at " + scale.time(time));
        TrackCleaner.Cleaned cleaned = TrackCleaner.clean(fixes, keys.length, rules, work);
        return new TracksSnapshot(cleaned.tracks(), entities, scale, details(cleaned));
    }

    private Map<String, Object> details(TrackCleaner.Cleaned cleaned) {
        Map<String, Object> details = new LinkedHashMap<>();
        details.put("entityCount", cleaned.tracks().entityCount());
        details.put("fixCount", cleaned.tracks().fixCount());
        details.put("gapCount", cleaned.tracks().lifeCount() - cleaned.tracks().entityCount());
        details.put("geographic", cleaned.tracks().isGeographic());
        details.put("repeatedFixes", cleaned.repeatedFixes());
        details.put("conflicts", cleaned.conflicts());
        details.put("skippedFixes", withoutTime + withoutPosition + withoutEntity);
        details.put("skippedWithoutTime", withoutTime);
        details.put("skippedWithoutPosition", withoutPosition);
        details.put("skippedWithoutEntity", withoutEntity);
        return details;
    }
}
