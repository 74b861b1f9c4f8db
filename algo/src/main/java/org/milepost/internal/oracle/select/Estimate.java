package org.milepost.internal.oracle.select;

import org.jspecify.annotations.Nullable;

/**
 * Whether a method would fit.
 *
 * @param requiredBytes null if the method gave up on the graph, or was stopped, before its size was known
 * @param fits null if that is not known
 * @param reason whole sentences for the user
 */
public record Estimate(
        String method,
        @Nullable Long requiredBytes,
        @Nullable Boolean fits,
        String reason) {}
