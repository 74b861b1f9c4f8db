/**
 * Points in the plane, in space or on the Earth: their distances, exact predicates, and triangles with their
 * neighbours. On these rest {@code delaunay}, which triangulates points, and {@code walls}, which finds walks in a
 * polygon.
 */
@NullMarked
package org.milepost.internal.geometry;

import org.jspecify.annotations.NullMarked;
