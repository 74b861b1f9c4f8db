package org.milepost.api;

import java.io.Serializable;
import java.time.Duration;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.milepost.internal.config.Config;
import org.milepost.internal.trajectory.reading.CleaningRules;
import org.milepost.internal.trajectory.reading.GroupingRules;

/** How fixes are read, and what links two entities. The settings are the plugin's, with its defaults. Immutable. */
public final class GroupingOptions implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final String GEOGRAPHIC = "geographic";

    /** The keys that {@link #of} takes. */
    public static final List<String> KEYS =
            Config.keys(GroupingRules.KEYS, CleaningRules.KEYS, List.of(GEOGRAPHIC, CleaningRules.ALLOW_EMPTY));

    /** What to do when one entity has two positions at one time. */
    public enum OnConflict {
        /** Refuse the input. This is the default. */
        FAIL,
        /** Take the first in the order of the input. */
        FIRST,
        /** Take the last. */
        LAST,
        /** Take their mean. */
        MEAN
    }

    /** @serial as given */
    private final Map<String, Object> settings;

    /** @serial how to link */
    final GroupingRules grouping;

    /** @serial how to read */
    final CleaningRules cleaning;

    /** @serial whether positions are longitudes and latitudes */
    final boolean isGeographic;

    private GroupingOptions(Config config) {
        grouping = GroupingRules.parse(config);
        cleaning = CleaningRules.parse(config);
        isGeographic = config.flag(GEOGRAPHIC, false);
        settings = config.resolved();
    }

    /**
     * The defaults.
     *
     * @param distance how near two entities must be to be linked; in metres if {@linkplain #geographic geographic}
     * @return the options
     */
    public static GroupingOptions withDistance(double distance) {
        return of(Map.of("distance", distance));
    }

    /**
     * For settings that come from a file or a command line.
     *
     * @param settings under the {@link #KEYS}, as {@code tracks.project} and {@code grouping.build} take them
     * @return the options
     */
    public static GroupingOptions of(Map<String, ?> settings) {
        return new GroupingOptions(Config.of(settings, KEYS));
    }

    /**
     * Takes positions as longitude and latitude, and distances as metres.
     *
     * @return a copy with that setting
     */
    public GroupingOptions geographic() {
        return with(GEOGRAPHIC, true);
    }

    /**
     * Ignores breaks in a contact up to some length.
     *
     * @param length in seconds, or in the unit of numeric times
     * @return a copy with that setting
     */
    public GroupingOptions tolerance(double length) {
        return with("tolerance", length);
    }

    /**
     * Ignores breaks in a contact up to some length.
     *
     * @param length for times that are not numbers
     * @return a copy with that setting
     */
    public GroupingOptions tolerance(Duration length) {
        return with("tolerance", length);
    }

    /**
     * Counts events as simultaneous up to some time apart.
     *
     * @param length in seconds, or in the unit of numeric times
     * @return a copy with that setting
     */
    public GroupingOptions resolution(double length) {
        return with("resolution", length);
    }

    /**
     * Counts events as simultaneous up to some time apart.
     *
     * @param length for times that are not numbers
     * @return a copy with that setting
     */
    public GroupingOptions resolution(Duration length) {
        return with("resolution", length);
    }

    /**
     * Takes a longer pause between fixes as absence.
     *
     * @param length in seconds, or in the unit of numeric times
     * @return a copy with that setting
     */
    public GroupingOptions maxGap(double length) {
        return with("maxGap", length);
    }

    /**
     * Takes a longer pause between fixes as absence.
     *
     * @param length for times that are not numbers
     * @return a copy with that setting
     */
    public GroupingOptions maxGap(Duration length) {
        return with("maxGap", length);
    }

    /**
     * Drops the fewest fixes that leave no step too fast.
     *
     * @param speed for each second, or each unit of numeric times
     * @return a copy with that setting
     */
    public GroupingOptions maxSpeed(double speed) {
        return with("maxSpeed", speed);
    }

    /**
     * Settles two positions of one entity at one time.
     *
     * @param choice which to take
     * @return a copy with that setting
     */
    public GroupingOptions onConflict(OnConflict choice) {
        return with("onConflict", choice.name());
    }

    /**
     * Leaves out the fixes whose time or position cannot be one, instead of refusing the input.
     *
     * @return a copy with that setting
     */
    public GroupingOptions skipInvalid() {
        return with("onInvalid", "skip");
    }

    /**
     * Reads times that are text or numbers as dates.
     *
     * @param format a {@code DateTimeFormatter} pattern, {@code epochSeconds} or {@code epochMillis}
     * @return a copy with that setting
     */
    public GroupingOptions timeFormat(String format) {
        return with("timeFormat", format);
    }

    /**
     * Places the times that have no offset.
     *
     * @param zone where they were taken
     * @return a copy with that setting
     */
    public GroupingOptions timeZone(ZoneId zone) {
        return with("timeZone", zone.getId());
    }

    private GroupingOptions with(String key, Object value) {
        Map<String, Object> changed = new HashMap<>(settings);
        changed.put(key, value);
        return of(changed);
    }
}
