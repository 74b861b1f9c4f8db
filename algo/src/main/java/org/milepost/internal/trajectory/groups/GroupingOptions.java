package org.milepost.internal.trajectory.groups;

import java.io.Serializable;

/**
 * What links two entities, and how large the answer may grow. Lengths of time are in the unit of the tracks.
 *
 * @param distance in metres on the surface for geographic tracks
 * @param tolerance breaks up to this long are ignored
 * @param resolution events at most this far apart count as simultaneous; raised to what rounding requires
 * @param precision the caller rounds reported times to this, and may pass them back
 */
public record GroupingOptions(
        double distance, double tolerance, double resolution, double precision, long maxContacts, long maxGroups)
        implements Serializable {
    public static final long DEFAULT_MAX_CONTACTS = 10_000_000;
    public static final long DEFAULT_MAX_GROUPS = 50_000_000;

    public static GroupingOptions of(double distance, double tolerance) {
        return new GroupingOptions(distance, tolerance, 0, 0, DEFAULT_MAX_CONTACTS, DEFAULT_MAX_GROUPS);
    }
}
