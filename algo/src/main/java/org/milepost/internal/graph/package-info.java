/**
 * Graphs as primitive arrays over dense node and edge indexes, and the elementary algorithms on them. An <em>edge</em>
 * is one input relationship; an <em>arc</em> is one direction in which it can be walked. Topology and weights are
 * separate arrays, so a change of weights shares the topology. A <em>skeleton</em> is the underlying simple undirected
 * graph, on which the subpackages find separators and planar embeddings.
 */
@NullMarked
package org.milepost.internal.graph;

import org.jspecify.annotations.NullMarked;
