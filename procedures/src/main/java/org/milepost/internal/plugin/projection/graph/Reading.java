package org.milepost.internal.plugin.projection.graph;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.config.Position;
import org.milepost.internal.geometry.Earth;
import org.milepost.internal.geometry.Places;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.plugin.freshness.Deletions;
import org.milepost.internal.work.Work;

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

    /** Reads the positions of a state's nodes, at height zero; null if the projection keeps none. */
    @Nullable
    BiFunction<KeyedGraph, Work, Places> places() {
        return projection.nodeRule.positionKeys() == null ? null : this::placesOf;
    }

    private Places placesOf(KeyedGraph state, Work work) {
        work.reserve((long) Double.BYTES * Places.AXES * state.nodeCount(), "the positions of the nodes");
        Position some = omissions.somePosition;
        boolean geographic = some != null && some.geographic();
        double[] coordinates = new double[Places.AXES * state.nodeCount()];
        for (int node = 0; node < state.nodeCount(); node++) {
            work.tick(node);
            double x = projection.nodeRule.coordinate(state.nodes(), node, 0);
            double y = projection.nodeRule.coordinate(state.nodes(), node, 1);
            double[] place = geographic ? Earth.toSpace(x, y, 0) : new double[] {x, y, 0};
            System.arraycopy(place, 0, coordinates, Places.AXES * node, Places.AXES);
        }
        return new Places(coordinates, geographic);
    }
}
