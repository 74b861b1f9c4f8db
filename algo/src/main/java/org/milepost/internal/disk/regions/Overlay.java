package org.milepost.internal.disk.regions;

import org.milepost.internal.graph.Direction;

/** The distances between one source and the boundary nodes, over the whole graph. */
interface Overlay {
    /**
     * Changes the source.
     *
     * @param exits the boundary of its region, which like {@code distances} stays unchanged until the next start
     * @param distances to each exit, inside the region
     */
    void start(Boundary exits, double[] distances, Direction direction);

    /** The distance to each node of the boundary. */
    void fill(Boundary entries, double[] into);
}
