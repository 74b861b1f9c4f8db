package org.milepost.internal.plugin.catalog;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A parsed creating call.
 *
 * @param call the procedure's name
 * @param builtOn null for a projection
 * @param configuration the arguments and settings by name, defaults included
 */
public record Recipe(
        String call,
        Kind kind,
        @Nullable String builtOn,
        Map<String, Object> configuration,
        int concurrency,
        Maker maker) {}
