package org.milepost.internal.plugin.catalog;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What users see of an entry. */
public record EntryRow(
        String name,
        String kind,
        @Nullable String builtOn,
        @Nullable String method,
        @Nullable Long nodeCount,
        @Nullable Long relationshipCount,
        long sizeInBytes,
        @Nullable Long buildMillis,
        String status,
        String owner,
        Map<String, Object> configuration,
        Map<String, Object> details) {}
