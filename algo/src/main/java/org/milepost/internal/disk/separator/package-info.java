/** Divides a graph on disk into regions that share few nodes. {@code MultiwaySeparator} tells the steps. */
@NullMarked
package org.milepost.internal.disk.separator;

import org.jspecify.annotations.NullMarked;
