/**
 * Thorup's oracles for planar graphs (2001), after the thesis of Bjerg and Laursen (2004).
 *
 * <p>The graph is cut into <em>layers</em> so that every path of interest stays in a <em>window</em> of a few
 * consecutive ones. Each window is split, again and again, along directed paths of a spanning tree, the <em>separator
 * paths</em>. The connected parts on the way are <em>pieces</em>. For each separator path of a piece that holds it, a
 * node stores a few <em>connections</em>: a place on the path, and the distance to or from it.
 *
 * <p>Planarity only keeps the number of those paths small; the answers are right on any graph. Start with
 * {@code PlanarReachability}, the simpler of the two structures, then read {@code PlanarDistances}. {@code Frames}
 * answers reachability in constant time, and alone needs a graph without crossings.
 */
@NullMarked
package org.milepost.internal.oracle.planar;

import org.jspecify.annotations.NullMarked;
