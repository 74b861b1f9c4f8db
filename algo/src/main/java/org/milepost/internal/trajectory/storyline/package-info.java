/**
 * A grouping as a storyline: a line for each entity, beside those that it is together with. {@code Story} chooses what to
 * show, {@code Ordering} who is above whom, {@code Heights} and {@code Columns} where, and {@code Storyline} draws it.
 */
@NullMarked
package org.milepost.internal.trajectory.storyline;

import org.jspecify.annotations.NullMarked;
