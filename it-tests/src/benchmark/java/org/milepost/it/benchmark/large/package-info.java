/**
 * All pairs, and graphs larger than their memory budget.
 */
@NullMarked
package org.milepost.it.benchmark.large;

import org.jspecify.annotations.NullMarked;
