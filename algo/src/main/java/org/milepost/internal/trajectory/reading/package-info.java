/**
 * From the values that users give to clean tracks: entities, times, and what becomes of a bad fix. The plugin, the
 * library and a sharded job all read by these rules.
 */
@NullMarked
package org.milepost.internal.trajectory.reading;

import org.jspecify.annotations.NullMarked;
