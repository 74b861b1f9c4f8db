package org.milepost.internal.plugin.projection.tracks;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.plugin.catalog.Projection;
import org.milepost.internal.plugin.config.Text;
import org.milepost.internal.plugin.projection.InvalidFixException;
import org.milepost.internal.plugin.projection.Position;
import org.milepost.internal.plugin.projection.Tokens;
import org.milepost.internal.plugin.store.StoreIds;
import org.milepost.internal.trajectory.tracks.Fixes;
import org.milepost.internal.trajectory.tracks.LiveTracks;
import org.milepost.internal.trajectory.tracks.TrackCleaner;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Transaction;

/** Takes fixes as they are read, in any order, and makes a {@link TracksContent} of them. */
final class FixCollector {
    private static final int MAP_BYTES_PER_ENTITY = 40;

    private final CleaningRules cleaning;

    /** Null if the fixes are a query's rows, which cannot be followed. */
    private final @Nullable StoredFixes stored;

    private final Work work;
    private Fixes fixes;
    private TimeColumn times;
    private final SkippedFixes skipped = new SkippedFixes();
    private final Object2IntOpenHashMap<Object> keyToEntity = new Object2IntOpenHashMap<>();
    private @Nullable Position firstPosition;

    FixCollector(CleaningRules cleaning, @Nullable StoredFixes stored, Work work) {
        this.cleaning = cleaning;
        this.stored = stored;
        this.work = work;
        fixes = new Fixes(work);
        times = new TimeColumn(cleaning.times(), work);
        keyToEntity.defaultReturnValue(-1);
    }

    void add(GivenFix given) {
        GivenFix.Verdict verdict = given.judge(cleaning);
        if (!(verdict instanceof GivenFix.Usable fix)) {
            skipped.set(given.id(), (GivenFix.Skip) verdict);
            return;
        }
        if (cleaning.skipsInvalid() && times.provesAllToBeCodes(fix.time())) {
            skipAllSoFar();
        }
        try {
            times.add(fix.time(), Objects.requireNonNull(given.time()), given.owner());
        } catch (InvalidFixException e) {
            skipped.set(given.id(), GivenFix.skipOrRefuse(e, cleaning));
            return;
        }
        firstPosition = firstPosition == null ? fix.position() : firstPosition;
        fix.position().checkSameSystem(firstPosition, given.owner());
        double[] at = fix.inSpace();
        fixes.add(given.id(), number(fix.entity()), 0, at[0], at[1], at[2]);
    }

    private void skipAllSoFar() {
        for (int fix = 0; fix < fixes.size(); fix++) {
            skipped.set(fixes.id(fix), GivenFix.Skip.INVALID);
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

    /** Entities are numbered by their keys, so that results do not depend on the order in which fixes were stored. */
    TracksContent finish(Transaction transaction, Projection.Setting setting) {
        refuseIfAllWereSkipped();
        Object[] keys = keyToEntity.keySet().toArray();
        Arrays.sort(keys, EntityKey.ORDER);
        int[] renumbered = new int[keys.length];
        for (int entity = 0; entity < keys.length; entity++) {
            work.tick(entity);
            renumbered[keyToEntity.getInt(keys[entity])] = entity;
        }
        Entities entities = new Entities(keys, setting.deletions());
        TimeScale scale = times.scale();
        fixes.renumber(renumbered, fix -> times.ticks(fix, scale));
        TrackCleaner.Rules rules = new TrackCleaner.Rules(
                firstPosition != null && firstPosition.geographic(),
                scale.ticks(cleaning.maxGap()),
                cleaning.maxSpeed() / scale.ticksPerUnit(),
                cleaning.onConflict(),
                naming(entities, scale, transaction));
        LiveTracks tracks = LiveTracks.of(fixes, keys.length, rules, work).naming((entity, time) -> "an entity");
        TrackFeed feed = new TrackFeed(
                new TracksSnapshot(tracks, entities, scale, setting.upkeep().budget()));
        work.onClose(feed::release);
        return new TracksContent(feed, cleaning, stored, firstPosition, skipped);
    }

    private TrackCleaner.Naming naming(Entities entities, TimeScale scale, Transaction transaction) {
        return new TrackCleaner.Naming() {
            @Override
            public String describe(int entity, double time) {
                return "the entity " + Text.quote(entities.value(entity, transaction)) + " at " + scale.time(time);
            }

            @Override
            public String fix(long id) {
                return stored == null ? "row " + id : Text.quote(StoreIds.node(transaction, id));
            }
        };
    }

    private void refuseIfAllWereSkipped() {
        if (fixes.size() > 0 || skipped.count() == 0 || cleaning.allowsEmpty()) {
            return;
        }
        GivenFix.Skip reason = skipped.commonestReason();
        String part =
                switch (reason) {
                    case NO_TIME -> "time";
                    case NO_POSITION -> "position";
                    case NO_ENTITY -> "entity";
                    case INVALID -> null;
                };
        throw new MilepostException("None of the " + skipped.count() + " fixes can be used, "
                + (part == null
                        ? "as their times or positions are invalid. Remove " + CleaningRules.ON_INVALID + " to see why"
                        : "as they have no " + part + " in "
                                + (stored == null ? "the column '" + part + "'" : stored.sourceOf(reason))
                                + ". Check that name")
                + ", or project with " + Tokens.KEY + ": true.");
    }
}
