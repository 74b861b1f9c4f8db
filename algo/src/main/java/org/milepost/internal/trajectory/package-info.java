/**
 * The trajectory grouping structure (Buchin, Buchin, van Kreveld, Speckmann and Staals, 2015). Entities move in
 * straight lines between fixes. Two are in <em>contact</em>, or linked, while they are near, and <em>together</em>
 * while a chain of contacts joins them. The stages are subpackages, each resting on those before it: {@code tracks},
 * {@code contacts}, {@code reeb}, {@code groups}. Start at {@link org.milepost.internal.trajectory.groups.Groupings}.
 */
@NullMarked
package org.milepost.internal.trajectory;

import org.jspecify.annotations.NullMarked;
