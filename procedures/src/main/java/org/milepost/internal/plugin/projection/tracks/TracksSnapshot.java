package org.milepost.internal.plugin.projection.tracks;

import java.util.Map;
import org.milepost.internal.plugin.catalog.Content;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.Work;

/** Projected tracks, with the way back to real entities and times. Each fix counts as a node. */
public record TracksSnapshot(Tracks tracks, Entities entities, TimeScale scale, Map<String, Object> details)
        implements Content {
    @Override
    public long nodeCount() {
        return tracks.fixCount();
    }

    @Override
    public long relationshipCount() {
        return 0;
    }

    @Override
    public long sizeInBytes() {
        return tracks.sizeInBytes() + entities.sizeInBytes();
    }

    @Override
    public boolean hasSameData(Content content, Work work) {
        return content instanceof TracksSnapshot other
                && scale.equals(other.scale)
                && entities.sameAs(other.entities)
                && tracks.sameAs(other.tracks);
    }

    @Override
    public Content succeededBy(Content read, Work work) {
        TracksSnapshot next = (TracksSnapshot) read;
        return hasSameData(next, work) ? new TracksSnapshot(tracks, next.entities, next.scale, next.details) : next;
    }
}
