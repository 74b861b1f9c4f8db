/** Milepost's Spark jobs on a standalone cluster on this machine. The programs that they submit are in {@code tools/spark}. */
@NullMarked
package org.milepost.tools.benchmark.spark;

import org.jspecify.annotations.NullMarked;
