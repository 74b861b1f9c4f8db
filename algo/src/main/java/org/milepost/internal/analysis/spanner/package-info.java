/**
 * Greedy spanners, of a graph's edges or of all pairs of a set of points. A spanner of <em>stretch</em> t is a subgraph
 * in which no distance is more than t times the original.
 */
@NullMarked
package org.milepost.internal.analysis.spanner;

import org.jspecify.annotations.NullMarked;
