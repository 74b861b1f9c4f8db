/**
 * What the cluster test and the benchmarks run inside Spark: programs that use Milepost's jar as a user's would, and
 * plugins that watch or hold an executor. They answer through files, as their callers cannot load Spark.
 */
@NullMarked
package org.milepost.tools.spark;

import org.jspecify.annotations.NullMarked;
