/** Queries beside writes, writes beside entries, and the first answer after a restart. */
@NullMarked
package org.milepost.tools.benchmark.live;

import org.jspecify.annotations.NullMarked;
