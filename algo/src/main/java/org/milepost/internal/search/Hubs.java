package org.milepost.internal.search;

import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.WeightProfile;

/**
 * An exact index seen as labels: a distance is the least sum over the hubs that the source's outgoing label shares with
 * the target's incoming one. Thread-safe.
 */
public record Hubs(WeightProfile profile, Labels labels) {
    /** A node's distances to its hubs, or from them, in the profile's units. Some may be infinite. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Label(int[] hubs, double[] units) {}

    /** Reads or computes one label. */
    public interface Labels {
        Label of(int node, Direction direction);
    }
}
