package org.milepost.internal.plugin.projection.graph;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.config.Amounts;
import org.milepost.internal.config.Arguments;
import org.milepost.internal.config.Text;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.plugin.catalog.Projection;
import org.milepost.internal.plugin.projection.ProjectionQuery;
import org.milepost.internal.plugin.store.StoreIds;
import org.milepost.internal.route.TurnExpansion;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** The rows of a turn query, as the rules for one read of a graph. Serves one thread. */
final class TurnTable implements TurnExpansion.Rules {
    private static final String FROM = "from";
    private static final String TO = "to";
    private static final String COST = "cost";
    private static final int BYTES_PER_TURN = 160;

    private final KeyedGraph roads;
    private final Reading reading;
    private final double uTurnCost;

    /** By the ids of the two relationships. */
    private final Long2ObjectMap<Map<Long, Turn>> fromToTurns = new Long2ObjectOpenHashMap<>();

    private static final class Turn {
        double cost;
        boolean applies;
    }

    /**
     * The graph before its turns were added, and what became of those.
     *
     * @param unusedTurns name relationships that are not projected, are closed, or cannot follow each other
     */
    record Summary(long nodeCount, long relationshipCount, long turnCount, long unusedTurns) {}

    TurnTable(KeyedGraph roads, Reading reading, double uTurnCost) {
        this.roads = roads;
        this.reading = reading;
        this.uTurnCost = uTurnCost;
    }

    void read(ProjectionQuery query, Transaction transaction, Projection.Setting setting, Work work) {
        query.forEachRow(transaction, setting, List.of(FROM, TO, COST), List.of(), work, row -> {
            Relationship from = relationship(row, FROM);
            Relationship to = relationship(row, TO);
            if (Stream.of(StoreIds.start(from), StoreIds.end(from))
                    .noneMatch(node -> node == StoreIds.start(to) || node == StoreIds.end(to))) {
                throw new MilepostException("The " + Turns.QUERY + " returns a turn from " + Text.quote(from) + " to "
                        + Text.quote(to) + ", which do not meet. Return only relationships that share a node.");
            }
            work.reserve(BYTES_PER_TURN, "the turns of the graph");
            Turn turn = fromToTurns
                    .computeIfAbsent(StoreIds.of(from), id -> new HashMap<>(4))
                    .computeIfAbsent(StoreIds.of(to), id -> new Turn());
            turn.cost = Math.max(turn.cost, cost(row.get(COST), from, to));
        });
    }

    private static Relationship relationship(Map<String, Object> row, String column) {
        if (row.get(column) instanceof Relationship relationship && StoreIds.of(relationship) >= 0) {
            return relationship;
        }
        throw Arguments.invalid(
                "the column " + column + " of the " + Turns.QUERY, row.get(column), "a stored relationship");
    }

    private static double cost(@Nullable Object value, Relationship from, Relationship to) {
        double cost = value == null ? Double.POSITIVE_INFINITY : Amounts.of(value);
        if (!(cost >= 0) || (cost > Graph.MAX_WEIGHT && cost < Double.POSITIVE_INFINITY)) {
            throw Arguments.invalid(
                    "the cost of the turn from " + Text.quote(from) + " to " + Text.quote(to),
                    value,
                    "a number from 0 to " + Graph.MAX_WEIGHT + ", a duration, or null to forbid the turn");
        }
        return cost;
    }

    private long relationshipAt(int node, int edge) {
        return reading.relationshipAt(
                roads.nodes().key(node),
                reading.projection().tagOf(roads.edges(), roads.edges().key(edge), edge));
    }

    @Override
    public boolean mayRestrict(int edge, int node) {
        return uTurnCost > 0 || fromToTurns.containsKey(relationshipAt(node, edge));
    }

    /** A row of the query goes before the general price of U-turns. */
    @Override
    public double cost(int from, int node, int to) {
        Turn turn =
                fromToTurns.getOrDefault(relationshipAt(node, from), Map.of()).get(relationshipAt(node, to));
        if (turn == null) {
            return roads.otherEnd(from, node) == roads.otherEnd(to, node) ? uTurnCost : 0;
        }
        turn.applies = true;
        return turn.cost;
    }

    /** Call after the expansion. */
    Summary summary() {
        List<Turn> all = fromToTurns.values().stream()
                .flatMap(turns -> turns.values().stream())
                .toList();
        return new Summary(
                roads.nodeCount(),
                roads.edgeCount(),
                all.size(),
                all.stream().filter(turn -> !turn.applies).count());
    }
}
