/**
 * Projects graphs, keeps them current and builds oracles on them. An entry's content is a {@link
 * org.milepost.internal.plugin.projection.graph.Routable}. Each call takes a {@link
 * org.milepost.internal.plugin.projection.graph.ProjectedGraph} from it: one state, which translates between real nodes
 * and relationships and their numbers.
 */
@NullMarked
package org.milepost.internal.plugin.projection.graph;

import org.jspecify.annotations.NullMarked;
