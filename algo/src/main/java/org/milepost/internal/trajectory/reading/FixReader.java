package org.milepost.internal.trajectory.reading;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.config.InvalidFixException;
import org.milepost.internal.config.Position;
import org.milepost.internal.trajectory.tracks.Fixes;
import org.milepost.internal.trajectory.tracks.LiveTracks;
import org.milepost.internal.trajectory.tracks.TrackCleaner;
import org.milepost.internal.work.Work;

/** Takes fixes as they are read, in any order, and makes tracks of them. */
public final class FixReader {
    private static final int MAP_BYTES_PER_ENTITY = 40;

    private final CleaningRules cleaning;
    private final ObjLongConsumer<GivenFix.Skip> onSkip;
    private final Work work;
    private final Map<GivenFix.Skip, Long> skipped = GivenFix.Skip.noCounts();
    private final Object2IntOpenHashMap<Object> keyToEntity = new Object2IntOpenHashMap<>();
    private Fixes fixes;
    private TimeColumn times;
    private @Nullable Position firstPosition;

    /**
     * The tracks, and the way back to what was given.
     *
     * @param keys each entity's {@link EntityKey}
     * @param somePosition in the coordinate system of all; null if there is no fix
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Read(
            LiveTracks tracks,
            Object[] keys,
            TimeScale scale,
            @Nullable Position somePosition,
            Map<GivenFix.Skip, Long> skipped) {}

    /** {@code onSkip} hears the id of each fix that is left out. */
    public FixReader(CleaningRules cleaning, ObjLongConsumer<GivenFix.Skip> onSkip, Work work) {
        this.cleaning = cleaning;
        this.onSkip = onSkip;
        this.work = work;
        fixes = new Fixes(work);
        times = new TimeColumn(cleaning.times(), work);
        keyToEntity.defaultReturnValue(-1);
    }

    public void add(GivenFix given) {
        GivenFix.Verdict verdict = given.judge(cleaning);
        if (!(verdict instanceof GivenFix.Usable fix)) {
            skip(given.id(), (GivenFix.Skip) verdict);
            return;
        }
        if (cleaning.skipsInvalid() && times.provesAllToBeCodes(fix.time())) {
            skipAllSoFar();
        }
        try {
            times.add(fix.time(), Objects.requireNonNull(given.time()), given.owner());
        } catch (InvalidFixException e) {
            skip(given.id(), GivenFix.skipOrRefuse(e, cleaning));
            return;
        }
        firstPosition = firstPosition == null ? fix.position() : firstPosition;
        fix.position().checkSameSystem(firstPosition, given.owner());
        double[] at = fix.inSpace();
        fixes.add(given.id(), number(fix.entity()), 0, at[0], at[1], at[2]);
    }

    private void skipAllSoFar() {
        for (int fix = 0; fix < fixes.size(); fix++) {
            skip(fixes.id(fix), GivenFix.Skip.INVALID);
        }
        fixes = new Fixes(work);
        times = new TimeColumn(cleaning.times(), work);
        keyToEntity.clear();
        firstPosition = null;
    }

    private int number(Object key) {
        int number = keyToEntity.getInt(key);
        if (number < 0) {
            work.reserve(MAP_BYTES_PER_ENTITY + EntityKey.sizeInBytes(key), "the entities");
            number = keyToEntity.size();
            keyToEntity.put(key, number);
        }
        return number;
    }

    private void skip(long id, GivenFix.Skip reason) {
        skipped.merge(reason, 1L, Long::sum);
        onSkip.accept(reason, id);
    }

    /**
     * Entities are numbered by their keys, so that results do not depend on the order of the fixes.
     *
     * @param sourceOf where a part that all fixes lack should have come from
     * @param naming given the keys and the scale
     */
    public Read finish(
            Function<GivenFix.Skip, String> sourceOf, BiFunction<Object[], TimeScale, TrackCleaner.Naming> naming) {
        if (fixes.size() == 0) {
            cleaning.refuseAllSkipped(skipped, sourceOf);
        }
        Object[] keys = keyToEntity.keySet().toArray();
        Arrays.sort(keys, EntityKey.ORDER);
        int[] renumbered = new int[keys.length];
        for (int entity = 0; entity < keys.length; entity++) {
            work.tick(entity);
            renumbered[keyToEntity.getInt(keys[entity])] = entity;
        }
        TimeScale scale = times.scale();
        fixes.renumber(renumbered, fix -> times.ticks(fix, scale));
        TrackCleaner.Rules rules =
                cleaning.on(scale, firstPosition != null && firstPosition.geographic(), naming.apply(keys, scale));
        LiveTracks tracks = LiveTracks.of(fixes, keys.length, rules, work).naming((entity, time) -> "an entity");
        return new Read(tracks, keys, scale, firstPosition, skipped);
    }
}
