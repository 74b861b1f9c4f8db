/** The {@code benchmark} script's program. A new suite is a package beside {@code roads} and a line in {@code Benchmarks}. */
@NullMarked
package org.milepost.tools.benchmark;

import org.jspecify.annotations.NullMarked;
