/** Minimum spanning forests in external memory. */
@NullMarked
package org.milepost.internal.disk.forest;

import org.jspecify.annotations.NullMarked;
