/**
 * What follows from an order of the nodes, whatever the weights. To <em>eliminate</em>, or contract, a node is to
 * remove it and join its remaining neighbours pairwise. The graph's edges and those added in this way are the
 * <em>shortcuts</em>, which together form a chordal supergraph. A node's parent in the <em>elimination tree</em> is the
 * first of those neighbours to be eliminated, and all the others are its ancestors too.
 *
 * <p>The order is the costly part of several oracles, so they share it, later builds reuse it, and it is saved across
 * restarts.
 */
@NullMarked
package org.milepost.internal.oracle.order;

import org.jspecify.annotations.NullMarked;
