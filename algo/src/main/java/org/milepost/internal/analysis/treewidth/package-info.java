/**
 * Bounds on treewidth, which is NP-hard to find. Any order of elimination gives a tree decomposition and so an upper bound;
 * the least degree of any minor is a lower bound.
 */
@NullMarked
package org.milepost.internal.analysis.treewidth;

import org.jspecify.annotations.NullMarked;
