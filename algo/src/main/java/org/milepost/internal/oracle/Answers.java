package org.milepost.internal.oracle;

import java.util.Locale;

/** What an oracle is for. */
public enum Answers {
    DISTANCE,
    REACHABILITY,
    RESILIENCE;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
