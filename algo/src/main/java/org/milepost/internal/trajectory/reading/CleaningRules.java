package org.milepost.internal.trajectory.reading;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.milepost.MilepostException;
import org.milepost.internal.config.Config;
import org.milepost.internal.trajectory.tracks.TrackCleaner;

/**
 * The settings that all ways of reading tracks share.
 *
 * @param maxSpeed for each second, or each of the times' own unit; may be infinite
 */
public record CleaningRules(
        TimeLength maxGap,
        double maxSpeed,
        TrackCleaner.OnConflict onConflict,
        boolean skipsInvalid,
        boolean allowsEmpty,
        TimeReader times)
        implements Serializable {
    public static final String ON_INVALID = "onInvalid";
    public static final String ALLOW_EMPTY = "allowEmpty";
    private static final String MAX_SPEED = "maxSpeed";
    public static final List<String> KEYS =
            Config.keys(List.of("maxGap", "onConflict", ON_INVALID, MAX_SPEED), TimeReader.KEYS);

    /** The newer keys are saved only if they were given, so that the first release can still open the settings. */
    public static CleaningRules parse(Config config) {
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
                config.has(ALLOW_EMPTY) && config.flag(ALLOW_EMPTY, false),
                new TimeReader(config));
    }

    public TrackCleaner.Rules on(TimeScale scale, boolean geographic, TrackCleaner.Naming naming) {
        return new TrackCleaner.Rules(
                geographic, scale.ticks(maxGap), maxSpeed / scale.ticksPerUnit(), onConflict, naming);
    }

    /**
     * For fixes of which none could be used. {@code sourceOf} says where a missing part should have come from.
     *
     * @param skipped the counts by reason
     */
    public void refuseAllSkipped(Map<GivenFix.Skip, Long> skipped, Function<GivenFix.Skip, String> sourceOf) {
        long count = skipped.values().stream().mapToLong(Long::longValue).sum();
        if (count == 0 || allowsEmpty) {
            return;
        }
        GivenFix.Skip reason = Collections.max(skipped.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        throw new MilepostException("None of the " + count + " fixes can be used, "
                + (reason == GivenFix.Skip.INVALID
                        ? "as their times or positions are invalid. Remove " + ON_INVALID + " to see why"
                        : "as they have no " + reason.part + " in " + sourceOf.apply(reason) + ". Check that name")
                + ", or set " + ALLOW_EMPTY + ": true.");
    }
}
