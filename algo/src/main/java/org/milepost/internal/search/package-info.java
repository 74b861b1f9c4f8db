/**
 * Searches that need no index: one heap, one Dijkstra, and the searches made of them. They answer queries on a bare
 * graph and do the legwork for several oracles.
 */
@NullMarked
package org.milepost.internal.search;

import org.jspecify.annotations.NullMarked;
