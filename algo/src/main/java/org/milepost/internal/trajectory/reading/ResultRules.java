package org.milepost.internal.trajectory.reading;

import java.io.Serializable;
import java.util.List;
import org.milepost.internal.config.Config;
import org.milepost.internal.trajectory.companions.Companions;
import org.milepost.internal.trajectory.groups.GroupFilter;

/** Which results of a grouping to keep, before the scale of its times is known. */
public record ResultRules(int minSize, TimeLength minDuration, double minShare) implements Serializable {
    public static final String MIN_SIZE = "minSize";
    public static final String MIN_DURATION = "minDuration";
    public static final String MIN_SHARE = "minShare";
    public static final List<String> KEYS = List.of(MIN_SIZE, MIN_DURATION, MIN_SHARE);

    public static ResultRules parse(Config config) {
        return new ResultRules(minSize(config, 2), TimeLength.parse(config, MIN_DURATION, 0), minShare(config));
    }

    public static int minSize(Config config, int fallback) {
        return (int) Math.min(Integer.MAX_VALUE, config.whole(MIN_SIZE, 1, fallback));
    }

    public static double minShare(Config config) {
        double minShare = config.number(MIN_SHARE, Companions.DEFAULT_MIN_SHARE);
        if (!(minShare >= 0 && minShare <= 1)) {
            throw config.invalid(
                    MIN_SHARE, "a number from 0 to 1: the share of their time that companions are in contact");
        }
        return minShare;
    }

    public GroupFilter on(TimeScale scale) {
        return GroupFilter.of(minSize, scale.ticks(minDuration));
    }
}
