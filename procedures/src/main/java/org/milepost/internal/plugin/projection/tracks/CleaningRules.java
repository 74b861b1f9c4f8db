package org.milepost.internal.plugin.projection.tracks;

import java.util.List;
import org.milepost.internal.plugin.config.Config;
import org.milepost.internal.plugin.projection.Tokens;
import org.milepost.internal.trajectory.tracks.TrackCleaner;

/**
 * The settings that both ways of projecting tracks share.
 *
 * @param maxSpeed for each second, or each of the times' own unit; may be infinite
 */
record CleaningRules(
        TimeLength maxGap,
        double maxSpeed,
        TrackCleaner.OnConflict onConflict,
        boolean skipsInvalid,
        boolean allowsEmpty,
        TimeReader times) {
    static final String ON_INVALID = "onInvalid";
    private static final String MAX_SPEED = "maxSpeed";
    static final List<String> KEYS =
            Config.keys(List.of("maxGap", "onConflict", ON_INVALID, MAX_SPEED), TimeReader.KEYS);

    /** The newer keys are saved only if they were given, so that the first release can still open the settings. */
    static CleaningRules parse(Config config) {
        Double maxSpeed = config.number(MAX_SPEED);
        if (maxSpeed != null && maxSpeed <= 0) {
            throw config.invalid(
                    MAX_SPEED, "a speed above 0, in distance for each second or each of the times' own unit");
        }
        return new CleaningRules(
                TimeLength.parse(config, "maxGap", Double.POSITIVE_INFINITY),
                maxSpeed == null ? Double.POSITIVE_INFINITY : maxSpeed,
                config.choice("onConflict", TrackCleaner.OnConflict.FAIL),
                config.has(ON_INVALID)
                        && config.choice(ON_INVALID, List.of("fail", "skip"), "fail")
                                .equals("skip"),
                config.has(Tokens.KEY) && config.flag(Tokens.KEY, false),
                new TimeReader(config));
    }
}
