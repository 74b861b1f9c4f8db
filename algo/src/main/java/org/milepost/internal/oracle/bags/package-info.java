/**
 * Exact distances from a tree decomposition. A bag separates the graph wherever it parts the tree, so two nodes that know
 * their distances to one bag between them know their own. Cutting the tree at centroids leaves each node a logarithmic
 * number of bags to know. Nodes are named by their ranks in the order of elimination.
 */
@NullMarked
package org.milepost.internal.oracle.bags;

import org.jspecify.annotations.NullMarked;
