/**
 * Data for the demo, the tests and the benchmarks: read from CSV files or generated, then loaded over Bolt. Every file
 * passes through {@code CsvFile}, the one place that knows about encodings, separators and number formats.
 */
@NullMarked
package org.milepost.tools.data;

import org.jspecify.annotations.NullMarked;
