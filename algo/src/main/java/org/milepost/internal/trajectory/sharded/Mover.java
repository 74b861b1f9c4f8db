package org.milepost.internal.trajectory.sharded;

import java.io.Serializable;
import java.util.Comparator;
import org.milepost.internal.trajectory.companions.Tally;
import org.milepost.internal.trajectory.reading.EntityKey;

/**
 * An entity.
 *
 * @param id its shard and its number there
 * @param value as the user gave it
 */
record Mover(long id, Object value, Tally presence) implements Serializable {
    /** That in which the plugin numbers them. */
    static final Comparator<Mover> ORDER = Comparator.comparing(mover -> EntityFixes.key(mover.value), EntityKey.ORDER);
}
