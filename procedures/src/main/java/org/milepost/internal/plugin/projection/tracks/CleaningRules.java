package org.milepost.internal.plugin.projection.tracks;

import java.util.List;
import org.milepost.internal.plugin.config.Config;
import org.milepost.internal.trajectory.tracks.TrackCleaner;

/** The settings that both ways of projecting tracks share. */
record CleaningRules(TimeLength maxGap, TrackCleaner.OnConflict onConflict) {
    static final List<String> KEYS = List.of("maxGap", "onConflict");

    static CleaningRules parse(Config config) {
        return new CleaningRules(
                TimeLength.parse(config, "maxGap", Double.POSITIVE_INFINITY),
                config.choice("onConflict", TrackCleaner.OnConflict.FAIL));
    }
}
