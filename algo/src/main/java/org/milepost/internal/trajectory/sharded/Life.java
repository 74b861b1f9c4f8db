package org.milepost.internal.trajectory.sharded;

import java.io.Serializable;
import java.util.Comparator;

/**
 * A run of an entity's fixes.
 *
 * @param id its shard and its number there
 */
record Life(long id, Mover mover, double birth, double death) implements Serializable {
    static final Comparator<Life> ORDER =
            Comparator.comparing(Life::mover, Mover.ORDER).thenComparingDouble(Life::birth);
}
