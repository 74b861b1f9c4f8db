/** Reads and writes the tables that a command line names: Parquet, CSV and Neo4j. This package may change in any release. */
@NullMarked
package org.milepost.spark.table;

import org.jspecify.annotations.NullMarked;
