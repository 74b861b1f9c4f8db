/** Queries beside writes, writes beside entries, and the first answer after a restart. */
@NullMarked
package org.milepost.it.benchmark.live;

import org.jspecify.annotations.NullMarked;
