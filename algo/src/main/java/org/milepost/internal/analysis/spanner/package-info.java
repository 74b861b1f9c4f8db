/**
 * The greedy spanner of Althöfer, Das, Dobkin, Joseph and Soares: take pairs by rising length, and join a pair only if the
 * edges so far give no path within the stretch. It thins a graph's edges, or all pairs of a set of points.
 */
@NullMarked
package org.milepost.internal.analysis.spanner;

import org.jspecify.annotations.NullMarked;
