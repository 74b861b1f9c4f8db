package org.milepost.internal.trajectory.reading;

import java.io.Serializable;
import java.util.List;
import org.milepost.internal.config.Config;
import org.milepost.internal.trajectory.groups.GroupingOptions;

/** The settings of a grouping, before the scale of its times is known. */
public record GroupingRules(double distance, TimeLength tolerance, TimeLength resolution) implements Serializable {
    private static final String DISTANCE = "distance";
    public static final List<String> KEYS = List.of(DISTANCE, "tolerance", "resolution");

    public static GroupingRules parse(Config config) {
        Double distance = config.number(DISTANCE);
        if (distance == null || distance < 0 || distance > 1e100) {
            throw config.invalid(DISTANCE, "a number from 0 to 1e100: how near two entities must be to be linked");
        }
        return new GroupingRules(
                distance, TimeLength.parse(config, "tolerance", 0), TimeLength.parse(config, "resolution", 0));
    }

    public GroupingOptions on(TimeScale scale, long maxContacts, long maxGroups) {
        return new GroupingOptions(
                distance, scale.ticks(tolerance), scale.ticks(resolution), scale.precision(), maxContacts, maxGroups);
    }
}
