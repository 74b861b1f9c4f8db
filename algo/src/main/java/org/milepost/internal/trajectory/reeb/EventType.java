package org.milepost.internal.trajectory.reeb;

import java.util.Locale;

/** What happens at a vertex of the Reeb graph. */
public enum EventType {
    START,
    MERGE,
    SPLIT,
    END;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
