/** What a batch job is, and how it reads its command line. This package may change in any release. */
@NullMarked
package org.milepost.spark.job;

import org.jspecify.annotations.NullMarked;
