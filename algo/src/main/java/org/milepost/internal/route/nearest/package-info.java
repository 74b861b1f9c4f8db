/** The nearest of a set of candidates that is asked about many times. */
@NullMarked
package org.milepost.internal.route.nearest;

import org.jspecify.annotations.NullMarked;
