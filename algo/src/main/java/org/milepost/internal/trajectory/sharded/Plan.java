package org.milepost.internal.trajectory.sharded;

import java.io.Serializable;
import org.milepost.internal.trajectory.groups.GroupingOptions;
import org.milepost.internal.trajectory.reading.CleaningRules;
import org.milepost.internal.trajectory.reading.TimeScale;

/** The settings of a job, once the scale of its times is known. */
record Plan(CleaningRules cleaning, boolean geographic, TimeScale scale, GroupingOptions options, int fixesPerShard)
        implements Serializable {
    /** A life or a contact takes about four times the memory of a fix. */
    int intervalsPerShard() {
        return Math.max(1, fixesPerShard / 4);
    }
}
