package org.milepost.internal.plugin.projection.tracks;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.config.Text;
import org.milepost.internal.plugin.catalog.Projection;
import org.milepost.internal.plugin.store.StoreIds;
import org.milepost.internal.trajectory.reading.CleaningRules;
import org.milepost.internal.trajectory.reading.EntityNaming;
import org.milepost.internal.trajectory.reading.FixReader;
import org.milepost.internal.trajectory.reading.GivenFix;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Transaction;

/** Takes fixes as they are read, in any order, and makes a {@link TracksContent} of them. */
final class FixCollector {
    private final CleaningRules cleaning;

    /** Null if the fixes are a query's rows, which cannot be followed. */
    private final @Nullable StoredFixes stored;

    private final Work work;
    private final SkippedFixes skipped = new SkippedFixes();
    private final FixReader reader;

    FixCollector(CleaningRules cleaning, @Nullable StoredFixes stored, Work work) {
        this.cleaning = cleaning;
        this.stored = stored;
        this.work = work;
        reader = new FixReader(cleaning, (reason, id) -> skipped.set(id, reason), work);
    }

    void add(GivenFix given) {
        reader.add(given);
    }

    TracksContent finish(Transaction transaction, Projection.Setting setting) {
        FixReader.Read read =
                reader.finish(stored == null ? GivenFix.Skip::column : stored::sourceOf, (keys, scale) -> {
                    IntFunction<Object> values =
                            entity -> new Entities(keys, setting.deletions()).value(entity, transaction);
                    return stored == null
                            ? new EntityNaming(values, scale)
                            : new EntityNaming(values, scale, id -> Text.quote(StoreIds.node(transaction, id)));
                });
        Entities entities = new Entities(read.keys(), setting.deletions());
        TrackFeed feed = new TrackFeed(new TracksSnapshot(
                read.tracks(), entities, read.scale(), setting.upkeep().budget()));
        work.onClose(feed::release);
        return new TracksContent(feed, cleaning, stored, read.somePosition(), skipped);
    }
}
