/**
 * Searches that need no index of their own: Dijkstra's and breadth-first, from one end or both, and two that an oracle
 * steers. They answer queries on a bare graph and do the legwork for several oracles. The interfaces that searches and
 * oracles both answer through, {@code Reachability} and {@code Distances}, are here too.
 */
@NullMarked
package org.milepost.internal.search;

import org.jspecify.annotations.NullMarked;
