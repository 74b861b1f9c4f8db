package org.milepost.internal.plugin.catalog;

/** A running build or refresh. The percentage is that of the phase, and 0 where its length is unknown. */
public record ProgressRow(String name, String phase, double percent, long elapsedMillis) {}
