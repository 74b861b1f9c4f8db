/**
 * Pruned 2-hop labels, for distances and for reachability. Labels stay short when most shortest paths pass a few
 * well-connected nodes, as in social, citation and dependency graphs, which have no small separators. {@code HubLabels}
 * gives the idea and the cost.
 */
@NullMarked
package org.milepost.internal.oracle.hubs;

import org.jspecify.annotations.NullMarked;
