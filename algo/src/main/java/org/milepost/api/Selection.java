package org.milepost.api;

import java.io.Serializable;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.milepost.internal.config.Config;
import org.milepost.internal.trajectory.reading.ResultRules;

/** Which contacts, groups or companions to list. Immutable. */
public final class Selection implements Serializable {
    private static final long serialVersionUID = 1L;

    /** The keys that {@link #of} takes. */
    public static final List<String> KEYS = ResultRules.KEYS;

    /** Two members or more, for any time, and companions for three fifths of it. */
    public static final Selection DEFAULT = of(Map.of());

    /** @serial as given */
    private final Map<String, Object> settings;

    /** @serial as read */
    final ResultRules rules;

    private Selection(Config config) {
        rules = ResultRules.parse(config);
        settings = config.resolved();
    }

    /**
     * For settings that come from a file or a command line.
     *
     * @param settings under the {@link #KEYS}, as the plugin takes them
     * @return the selection
     */
    public static Selection of(Map<String, ?> settings) {
        return new Selection(Config.of(settings, KEYS));
    }

    /**
     * Leaves out what is smaller.
     *
     * @param members at least 1
     * @return a copy with that setting
     */
    public Selection minSize(int members) {
        return with("minSize", members);
    }

    /**
     * Leaves out shorter contacts and groups. Companions ignore it.
     *
     * @param length in seconds, or in the unit of numeric times
     * @return a copy with that setting
     */
    public Selection minDuration(double length) {
        return with("minDuration", length);
    }

    /**
     * Leaves out shorter contacts and groups. Companions ignore it.
     *
     * @param length for times that are not numbers
     * @return a copy with that setting
     */
    public Selection minDuration(Duration length) {
        return with("minDuration", length);
    }

    /**
     * Sets how much of the longer one's time two companions are in contact.
     *
     * @param share from 0 to 1
     * @return a copy with that setting
     */
    public Selection minShare(double share) {
        return with("minShare", share);
    }

    private Selection with(String key, Object value) {
        Map<String, Object> changed = new HashMap<>(settings);
        changed.put(key, value);
        return of(changed);
    }
}
