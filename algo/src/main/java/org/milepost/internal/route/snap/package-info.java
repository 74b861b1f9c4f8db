/** Snapping a point to the nearest open road. Start at {@link org.milepost.internal.route.snap.Snapper}. */
@NullMarked
package org.milepost.internal.route.snap;

import org.jspecify.annotations.NullMarked;
