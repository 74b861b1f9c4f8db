/**
 * Pruned 2-hop labels, after Akiba, Iwata and Yoshida. Nodes become hubs in order of importance, and each hub's search
 * stops wherever earlier hubs already give the distance. Labels stay short when most shortest paths pass a few well-
 * connected nodes, as in social, citation and dependency graphs, which have no small separators.
 */
@NullMarked
package org.milepost.internal.oracle.hubs;

import org.jspecify.annotations.NullMarked;
