package org.milepost.internal.plugin.projection.graph;

import org.jspecify.annotations.Nullable;
import org.milepost.internal.plugin.freshness.Deletions;

/**
 * What any read of a graph yields besides its nodes and edges.
 *
 * @param turns null unless the graph has turns
 */
record Reading(
        GraphProjection projection,
        ElementIds elementIds,
        Omissions omissions,
        Deletions deletions,
        PathTable paths,
        TurnTable.@Nullable Summary turns) {
    Reading with(TurnTable.Summary summary) {
        return new Reading(projection, elementIds, omissions, deletions, paths, summary);
    }

    /** For a private edit. */
    Reading privateCopy() {
        return new Reading(projection, elementIds, omissions.privateCopy(), deletions, paths, turns);
    }

    /** The id of an edge's relationship at one of its ends; {@link GraphProjection#NO_RELATIONSHIP} if it has none. */
    long relationshipAt(long nodeId, long tag) {
        if (!PathTable.isPath(tag)) {
            return projection.relationshipId(tag);
        }
        return paths.idsFrom(nodeId, tag)[1];
    }
}
