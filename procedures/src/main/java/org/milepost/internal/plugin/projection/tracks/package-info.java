/**
 * From stored fixes to tracks and groupings. It reads entities and times in the forms that people store them, hands
 * the algorithms dense indexes and plain numbers, and translates the results back.
 */
@NullMarked
package org.milepost.internal.plugin.projection.tracks;

import org.jspecify.annotations.NullMarked;
