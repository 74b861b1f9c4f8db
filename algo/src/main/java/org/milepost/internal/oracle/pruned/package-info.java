/** Reachability from an index of linear size, and a search that it prunes. */
@NullMarked
package org.milepost.internal.oracle.pruned;

import org.jspecify.annotations.NullMarked;
