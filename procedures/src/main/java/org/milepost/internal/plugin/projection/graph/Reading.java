package org.milepost.internal.plugin.projection.graph;

import org.milepost.internal.plugin.freshness.Deletions;

/** What any read of a graph yields besides its edges. */
record Reading(NodeIndex nodes, ElementIds elementIds, long skippedRelationships, Deletions deletions) {}
