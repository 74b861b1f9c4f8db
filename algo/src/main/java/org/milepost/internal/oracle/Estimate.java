package org.milepost.internal.oracle;

import org.jspecify.annotations.Nullable;

/**
 * Whether a method would fit.
 *
 * @param requiredBytes null if the method gave up on the graph before its size was known
 * @param reason whole sentences for the user
 */
public record Estimate(String method, @Nullable Long requiredBytes, boolean fits, String reason) {}
