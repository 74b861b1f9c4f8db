/**
 * Distances between all pairs of nodes, a source at a time: by repeated search, by Grgurovič's phased and some-pairs
 * algorithms, and by the classical methods for negative weights. Every method yields the same rows in the same order.
 */
@NullMarked
package org.milepost.internal.analysis.allpairs;

import org.jspecify.annotations.NullMarked;
