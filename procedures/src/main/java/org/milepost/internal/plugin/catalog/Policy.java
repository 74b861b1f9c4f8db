package org.milepost.internal.plugin.catalog;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.milepost.internal.config.Config;

/** The settings of a projection that everything built on it inherits. */
public record Policy(WhenStale whenStale, boolean persist, boolean shared) {
    public static final List<String> KEYS = List.of("whenStale", "persist", "shared");

    /** What a query does after a commit that affects the projection. */
    public enum WhenStale {
        REFRESH,
        FAIL,
        SERVE;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static Policy parse(Config config) {
        return new Policy(
                config.choice("whenStale", WhenStale.REFRESH),
                config.flag("persist", true),
                config.flag("shared", false));
    }

    Map<String, Object> toMap() {
        return Map.of("whenStale", whenStale.toString(), "persist", persist, "shared", shared);
    }
}
