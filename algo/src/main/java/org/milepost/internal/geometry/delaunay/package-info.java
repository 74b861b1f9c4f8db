/** Delaunay triangulations of points in the plane or on the Earth, and local routing on them. */
@NullMarked
package org.milepost.internal.geometry.delaunay;

import org.jspecify.annotations.NullMarked;
