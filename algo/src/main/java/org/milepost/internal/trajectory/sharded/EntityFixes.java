package org.milepost.internal.trajectory.sharded;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.milepost.api.engine.Shards.Parcel;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.trajectory.reading.EntityKey;
import org.milepost.internal.trajectory.reading.TimeScale;
import org.milepost.internal.trajectory.tracks.Fixes;

/**
 * The fixes of a {@link Chunk} that go to one shard of entities.
 *
 * @param ids the rows' numbers in the whole input, from 1
 * @param values for each fix its time, then its two or three coordinates
 */
@SuppressWarnings("ArrayRecordComponent")
record EntityFixes(Object[] entities, int[] fixToEntity, long[] ids, double[] values) implements Serializable {
    static Iterator<Parcel<EntityFixes>> split(Chunk chunk, long rowsBefore, TimeScale scale, int shardCount) {
        int[] entityToShard = new int[chunk.entities().length];
        Arrays.setAll(
                entityToShard,
                entity -> Tasks.shardOf(key(chunk.entities()[entity]).hashCode(), 0, shardCount));
        Buckets entities = Buckets.of(shardCount, entityToShard.length, entity -> entityToShard[entity]);
        int[] entityToPlace = new int[entityToShard.length];
        for (int i = 0; i < entityToPlace.length; i++) {
            entityToPlace[entities.item(i)] = i - entities.begin(entityToShard[entities.item(i)]);
        }
        boolean temporal = scale.form() == TimeScale.Form.TEMPORAL;
        Buckets fixes = Buckets.of(
                shardCount,
                chunk.majors().length,
                fix -> temporal && chunk.minors()[fix] < 0 ? -1 : entityToShard[chunk.fixToEntity()[fix]]);
        return IntStream.range(0, shardCount)
                .filter(shard -> fixes.begin(shard) < fixes.end(shard))
                .mapToObj(shard -> {
                    Object[] own = entities.stream(shard)
                            .mapToObj(entity -> chunk.entities()[entity])
                            .toArray();
                    return new Parcel<>(shard, of(chunk, fixes.copy(shard), own, entityToPlace, rowsBefore, scale));
                })
                .iterator();
    }

    private static EntityFixes of(
            Chunk chunk, int[] fixes, Object[] entities, int[] entityToPlace, long rowsBefore, TimeScale scale) {
        int dimensions = chunk.dimensions();
        EntityFixes batch = new EntityFixes(
                entities, new int[fixes.length], new long[fixes.length], new double[(1 + dimensions) * fixes.length]);
        for (int i = 0, at = 0; i < fixes.length; i++) {
            int fix = fixes[i];
            batch.fixToEntity[i] = entityToPlace[chunk.fixToEntity()[fix]];
            batch.ids[i] = rowsBefore + chunk.fixToRow()[fix] + 1;
            batch.values[at++] = scale.ticksOfFix(chunk.majors()[fix], chunk.minors()[fix]);
            for (int axis = 0; axis < dimensions; axis++) {
                batch.values[at++] = chunk.coordinates()[dimensions * fix + axis];
            }
        }
        return batch;
    }

    /** Of a value that has been accepted as an entity. */
    static Object key(Object entity) {
        return Objects.requireNonNull(EntityKey.of(entity));
    }

    /** {@code numbers} has the number to give each of the entities. */
    void addTo(Fixes fixes, int[] numbers) {
        int width = values.length / ids.length;
        for (int i = 0, at = 0; i < ids.length; i++, at += width) {
            fixes.add(
                    ids[i],
                    numbers[fixToEntity[i]],
                    values[at],
                    values[at + 1],
                    values[at + 2],
                    width > 3 ? values[at + 3] : 0);
        }
    }
}
