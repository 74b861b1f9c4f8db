package org.milepost.internal.trajectory.sharded;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.trajectory.companions.Tally;
import org.milepost.internal.trajectory.reading.EntityKey;
import org.milepost.internal.trajectory.reading.EntityNaming;
import org.milepost.internal.trajectory.tracks.Fixes;
import org.milepost.internal.trajectory.tracks.LiveTracks;
import org.milepost.internal.trajectory.tracks.Lives;
import org.milepost.internal.trajectory.tracks.Spacing;
import org.milepost.internal.trajectory.tracks.TrackCleaner;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.Work;

/** The whole, clean tracks of some entities. Cleaning needs all of an entity's fixes at once, because of {@code maxSpeed}. */
@SuppressWarnings("ArrayRecordComponent")
record CleanShard(Tracks tracks, Object[] entities, Survey survey) implements Serializable {
    /**
     * What the planning needs to know of a shard.
     *
     * @param sample a time and three coordinates for each of a few fixes
     * @param refusal of the first entity that could not be cleaned; the shard is then empty
     */
    record Survey(
            Map<String, Long> counts,
            double extent,
            double largestTime,
            Spacing spacing,
            double[] sample,
            @Nullable Refusal refusal)
            implements Serializable {}

    record Refusal(Object key, String message) implements Serializable {}

    static CleanShard of(int shard, Iterator<EntityFixes> batches, Plan plan, Work work) {
        Object2IntOpenHashMap<Object> keyToArrival = new Object2IntOpenHashMap<>();
        List<Object> arrivals = new ArrayList<>();
        Fixes fixes = new Fixes(work);
        batches.forEachRemaining(batch -> batch.addTo(
                fixes,
                Arrays.stream(batch.entities())
                        .mapToInt(value -> keyToArrival.computeIfAbsent(EntityFixes.key(value), unknown -> {
                            arrivals.add(value);
                            return arrivals.size() - 1;
                        }))
                        .toArray()));
        // Batches arrive in any order, and a second run must give the same ids.
        Object[] keys = keyToArrival.keySet().stream().sorted(EntityKey.ORDER).toArray();
        int[] arrivalToEntity = new int[keys.length];
        IntStream.range(0, keys.length).forEach(entity -> arrivalToEntity[keyToArrival.getInt(keys[entity])] = entity);
        fixes.renumber(arrivalToEntity);
        Object[] entities = Arrays.stream(keys)
                .map(key -> arrivals.get(keyToArrival.getInt(key)))
                .toArray();

        List<Object> named = new ArrayList<>();
        TrackCleaner.Rules rules = plan.cleaning()
                .on(
                        plan.scale(),
                        plan.geographic(),
                        new EntityNaming(
                                entity -> {
                                    named.add(keys[entity]);
                                    return keys[entity];
                                },
                                plan.scale()));
        try {
            return of(shard, LiveTracks.unchanging(fixes, keys.length, rules, work), entities, null, plan, work);
        } catch (MilepostException e) {
            if (named.isEmpty()) {
                throw e;
            }
            Refusal refusal = new Refusal(named.get(0), String.valueOf(e.getMessage()));
            return of(shard, LiveTracks.unchanging(new Fixes(work), 0, rules, work), entities, refusal, plan, work);
        }
    }

    private static CleanShard of(
            int shard, LiveTracks cleaned, Object[] entities, @Nullable Refusal refusal, Plan plan, Work work) {
        Tracks tracks = cleaned.flatten(work);
        double[] sample = Tasks.sample(tracks.fixCount(), Tasks.stride(plan.fixesPerShard()), shard)
                .boxed()
                .flatMapToDouble(fix -> DoubleStream.of(tracks.time(fix), tracks.x(fix), tracks.y(fix), tracks.z(fix)))
                .toArray();
        return new CleanShard(
                tracks,
                entities,
                new Survey(
                        cleaned.totals().counts(),
                        tracks.extent(),
                        Lives.of(tracks).largestTime(),
                        Spacing.of(tracks),
                        sample,
                        refusal));
    }

    List<Life> lives(int shard) {
        List<Life> lives = new ArrayList<>();
        for (int entity = 0; entity < tracks.entityCount(); entity++) {
            Mover mover = new Mover(IntPairs.of(shard, entity), entities[entity], new Tally());
            for (int life = tracks.firstLife(entity); life < tracks.endLife(entity); life++) {
                mover.presence().add(tracks.birth(life), tracks.death(life));
                lives.add(new Life(IntPairs.of(shard, life), mover, tracks.birth(life), tracks.death(life)));
            }
        }
        return lives;
    }
}
