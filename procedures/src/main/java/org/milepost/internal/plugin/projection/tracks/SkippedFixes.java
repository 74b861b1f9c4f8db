package org.milepost.internal.plugin.projection.tracks;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.plugin.freshness.IdSet;
import org.milepost.internal.trajectory.reading.GivenFix;

/** The fixes that were left out, and why. Thread-safe. */
final class SkippedFixes {
    private final Map<GivenFix.Skip, IdSet> reasonToIds = new EnumMap<>(GivenFix.Skip.class);

    SkippedFixes() {
        Arrays.stream(GivenFix.Skip.values()).forEach(reason -> reasonToIds.put(reason, new IdSet()));
    }

    /** With null, the fix is no longer left out. */
    synchronized void set(long id, GivenFix.@Nullable Skip reason) {
        reasonToIds.forEach((each, ids) -> {
            if (each == reason) {
                ids.add(id);
            } else {
                ids.remove(id);
            }
        });
    }

    synchronized long count() {
        return reasonToIds.values().stream().mapToLong(IdSet::size).sum();
    }

    synchronized void addTo(Map<String, Object> details) {
        details.put("skippedFixes", count());
        reasonToIds.forEach((reason, ids) -> details.put(reason.key, ids.size()));
    }

    synchronized long sizeInBytes() {
        return reasonToIds.values().stream().mapToLong(IdSet::sizeInBytes).sum();
    }
}
