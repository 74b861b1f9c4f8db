package org.milepost.internal.plugin.projection.graph;

import org.milepost.internal.plugin.freshness.Deletions;

/** What any read of a graph yields besides its nodes and edges. */
record Reading(GraphProjection projection, ElementIds elementIds, Omissions omissions, Deletions deletions) {}
