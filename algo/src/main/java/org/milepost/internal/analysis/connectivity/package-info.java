/**
 * Single points of failure in directed graphs, after Georgiadis, Italiano, Laura and Parotsidis. Whatever parts two nodes
 * of a strong component also cuts one of them off from the component's root, in one direction or the other, so it shows in
 * one of two dominator trees. In each tree, auxiliary graphs with subtrees contracted tell which nodes stay together.
 * The source nests the reverse direction inside each auxiliary graph; here each direction is solved once for the whole
 * graph and the results are intersected, which gives the same blocks.
 */
@NullMarked
package org.milepost.internal.analysis.connectivity;

import org.jspecify.annotations.NullMarked;
