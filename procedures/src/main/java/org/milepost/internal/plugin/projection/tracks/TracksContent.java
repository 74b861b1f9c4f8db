package org.milepost.internal.plugin.projection.tracks;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.config.Position;
import org.milepost.internal.plugin.catalog.Content;
import org.milepost.internal.plugin.freshness.Replay;
import org.milepost.internal.trajectory.reading.CleaningRules;
import org.milepost.internal.trajectory.tracks.LiveTracks;
import org.milepost.internal.work.Resource;
import org.milepost.internal.work.Work;

/** The content of projected tracks. Each fix counts as a node. */
public final class TracksContent implements Content {
    final TrackFeed feed;
    final CleaningRules cleaning;
    final SkippedFixes skipped;

    /** One of the positions, whose coordinate system all others must share. */
    final @Nullable Position somePosition;

    private final @Nullable StoredFixes stored;

    TracksContent(
            TrackFeed feed,
            CleaningRules cleaning,
            @Nullable StoredFixes stored,
            @Nullable Position somePosition,
            SkippedFixes skipped) {
        this.feed = feed;
        this.cleaning = cleaning;
        this.stored = stored;
        this.somePosition = somePosition;
        this.skipped = skipped;
    }

    public TracksSnapshot current() {
        return feed.current();
    }

    @Override
    public @Nullable Replay newReplay(Work work) {
        return stored == null ? null : new FixReplay(stored, this, work);
    }

    @Override
    public boolean hasSameData(Content read, Work work) {
        TracksSnapshot theirs = ((TracksContent) read).current();
        return isAlike(theirs) && theirs.live().firstDifference(current().live()) == Double.POSITIVE_INFINITY;
    }

    private boolean isAlike(TracksSnapshot theirs) {
        TracksSnapshot ours = current();
        return ours.scale().equals(theirs.scale())
                && ours.entities().sameAs(theirs.entities())
                && ours.live().isGeographic() == theirs.live().isGeographic()
                && ours.live().numbering().sameAs(theirs.live().numbering());
    }

    /** A read of the same entities on the same scale is just the next state, so that groupings are extended and not built again. */
    @Override
    public Content succeededBy(Content read, Work work) {
        TracksContent next = (TracksContent) read;
        if (!isAlike(next.current())) {
            return next;
        }
        feed.publish(next.current());
        return new TracksContent(feed, cleaning, stored, next.somePosition, next.skipped);
    }

    @Override
    public long nodeCount() {
        return current().live().totals().fixCount();
    }

    @Override
    public long relationshipCount() {
        return 0;
    }

    @Override
    public long sizeInBytes() {
        return current().sizeInBytes() + skipped.sizeInBytes();
    }

    @Override
    public long fixedBytes() {
        return skipped.sizeInBytes();
    }

    @Override
    public Resource resource() {
        return feed;
    }

    @Override
    public Map<String, Object> details() {
        TracksSnapshot state = current();
        LiveTracks.Totals totals = state.live().totals();
        Map<String, Object> details = state.details();
        details.put("gapCount", totals.lifeCount() - totals.entityCount());
        details.put("geographic", state.live().isGeographic());
        details.put("repeatedFixes", totals.repeatedFixes());
        details.put("conflicts", totals.conflicts());
        skipped.addTo(details);
        details.put("tooFast", totals.tooFast());
        if (cleaning.maxSpeed() == Double.POSITIVE_INFINITY) {
            details.put("suspectJumps", state.live().suspectJumps());
        }
        return details;
    }
}
