/**
 * Shortest walks in a polygon, which may have holes. Its inside is the <em>floor</em>, its edges are <em>walls</em> and
 * its vertices <em>corners</em>. Walks and sight lines may touch walls, and so pass through a point where two rings
 * touch. What misses a line only by rounding counts as on it.
 */
@NullMarked
package org.milepost.internal.geometry.walls;

import org.jspecify.annotations.NullMarked;
