/**
 * A grouping that no one machine could hold, with the same results as one that it could. Fixes are cleaned by entity, and
 * searched for contacts by slab of time and cell of space. Contacts are fused by pair, and swept by slab.
 * {@link org.milepost.internal.trajectory.sharded.Pipeline} puts the steps in order.
 */
@NullMarked
package org.milepost.internal.trajectory.sharded;

import org.jspecify.annotations.NullMarked;
