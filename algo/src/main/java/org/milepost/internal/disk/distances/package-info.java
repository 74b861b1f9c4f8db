/** Distances from one node to many, and between all pairs, on a graph on disk: by an oracle if there is one, or by search. */
@NullMarked
package org.milepost.internal.disk.distances;

import org.jspecify.annotations.NullMarked;
