/** This code beside the last release's, which is built from the project's own history. */
@NullMarked
package org.milepost.tools.benchmark.release;

import org.jspecify.annotations.NullMarked;
