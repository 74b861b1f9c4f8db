/**
 * Thorup's oracles for planar graphs, after the thesis of Bjerg and Laursen. The graph is cut into layers so that
 * every path of interest stays in a window of a few. Each window is dissected along directed paths of a spanning tree,
 * and each node stores how it connects to the separator paths around it. Planarity only keeps the number of those
 * paths small; the answers are right on any graph.
 */
@NullMarked
package org.milepost.internal.oracle.planar;

import org.jspecify.annotations.NullMarked;
