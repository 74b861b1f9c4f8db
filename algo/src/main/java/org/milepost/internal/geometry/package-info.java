/** Points in the plane, in space or on the Earth: their distances, exact predicates, and triangles with their neighbours. */
@NullMarked
package org.milepost.internal.geometry;

import org.jspecify.annotations.NullMarked;
