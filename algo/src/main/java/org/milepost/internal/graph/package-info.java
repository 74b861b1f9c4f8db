/**
 * Graphs as primitive arrays over dense node and edge indexes. An edge is one input relationship; an arc is one
 * direction in which it can be walked. Topology and weights are separate arrays, so a change of weights shares the
 * topology.
 */
@NullMarked
package org.milepost.internal.graph;

import org.jspecify.annotations.NullMarked;
