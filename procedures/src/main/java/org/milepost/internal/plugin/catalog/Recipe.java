package org.milepost.internal.plugin.catalog;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A parsed creating call.
 *
 * @param call the procedure's name
 * @param builtOn null for a projection
 * @param policy null unless it is a projection
 * @param configuration the arguments and settings by name, defaults included; with {@code call}, all that is saved
 */
public record Recipe(
        String call,
        Kind kind,
        @Nullable String builtOn,
        @Nullable Policy policy,
        Map<String, Object> configuration,
        int concurrency,
        Maker maker) {}
