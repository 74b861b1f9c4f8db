/** Where groups and contacts were, and which groups are worth drawing. Computed for each query, from the tracks. */
@NullMarked
package org.milepost.internal.trajectory.shapes;

import org.jspecify.annotations.NullMarked;
