/** Milepost on Apache Spark: the main class for {@code spark-submit}, and the SQL functions. */
@NullMarked
package org.milepost.spark;

import org.jspecify.annotations.NullMarked;
