/**
 * Fixes, cleaned and sorted into tracks. A <em>fix</em> is one entity's position at one time. A <em>life</em> is a run of
 * an entity's fixes without too long a gap, between which it moves in straight lines.
 */
@NullMarked
package org.milepost.internal.trajectory.tracks;

import org.jspecify.annotations.NullMarked;
