/** Distances between the ids of a DataFrame, from a broadcast graph or from labels. */
@NullMarked
package org.milepost.spark.distances;

import org.jspecify.annotations.NullMarked;
