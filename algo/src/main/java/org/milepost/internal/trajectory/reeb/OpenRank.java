package org.milepost.internal.trajectory.reeb;

import java.io.Serializable;

/**
 * The latest rank of some rising times, and the rule for which time opens the next: one beyond the resolution, or a second
 * anchor. An <em>anchor</em> is a birth or a death.
 */
public final class OpenRank implements Serializable {
    private static final long serialVersionUID = 1L;

    private final double resolution;
    private double earliest = Double.NEGATIVE_INFINITY;
    private boolean anchored;

    /** Before the first time. */
    public OpenRank(double resolution) {
        this.resolution = resolution;
    }

    public OpenRank(OpenRank other) {
        resolution = other.resolution;
        earliest = other.earliest;
        anchored = other.anchored;
    }

    /** Takes the next time, and returns whether it opens a rank. Of equal times only the first may be an anchor. */
    public boolean opensAt(double time, boolean isAnchor) {
        boolean opens = isOver(time) || (isAnchor && anchored);
        if (opens) {
            earliest = time;
        }
        anchored = isAnchor || (anchored && !opens);
        return opens;
    }

    /** Whether any time from this one on opens a rank. */
    public boolean isOver(double time) {
        return time - earliest > resolution;
    }

    public boolean sameAs(OpenRank other) {
        return earliest == other.earliest && anchored == other.anchored;
    }
}
