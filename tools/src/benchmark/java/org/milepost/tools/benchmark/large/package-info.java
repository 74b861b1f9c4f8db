/**
 * All pairs, and graphs larger than their memory budget.
 */
@NullMarked
package org.milepost.tools.benchmark.large;

import org.jspecify.annotations.NullMarked;
