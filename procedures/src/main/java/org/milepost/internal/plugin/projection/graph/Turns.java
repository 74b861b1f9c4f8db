package org.milepost.internal.plugin.projection.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.config.Amounts;
import org.milepost.internal.config.Config;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.plugin.projection.ProjectionQuery;

/**
 * The keys {@code turnQuery} and {@code uTurnCost}.
 *
 * @param uTurnCost infinite if U-turns are forbidden
 */
record Turns(@Nullable ProjectionQuery query, double uTurnCost) {
    static final String QUERY = "turnQuery";
    static final String U_TURN_COST = "uTurnCost";
    static final List<String> KEYS = List.of(QUERY, U_TURN_COST);

    /** Null if every turn is free. The query's watch covers these labels and types too. */
    static @Nullable Turns parse(Config config, List<String> labels, List<String> types) {
        String cypher = config.text(QUERY);
        double uTurnCost = Amounts.atLeastZero(config, U_TURN_COST, 0);
        if (uTurnCost > Graph.MAX_WEIGHT && uTurnCost < Double.POSITIVE_INFINITY) {
            throw config.invalid(U_TURN_COST, "at most " + Graph.MAX_WEIGHT + ", or infinity to forbid U-turns");
        }
        return cypher == null && uTurnCost == 0
                ? null
                : new Turns(
                        cypher == null ? null : new ProjectionQuery(QUERY, cypher, config, labels, types), uTurnCost);
    }

    static MilepostException notHonoured() {
        return new MilepostException("This call cannot honour turns, and the graph has a " + QUERY + " or a "
                + U_TURN_COST + ". Project another graph without them.");
    }
}
