package org.milepost.internal.plugin.projection.graph;

import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.plugin.catalog.Content;
import org.milepost.internal.plugin.catalog.Projection;
import org.milepost.internal.plugin.config.Arguments;
import org.milepost.internal.plugin.config.Config;
import org.milepost.internal.plugin.config.Text;
import org.milepost.internal.plugin.freshness.Deletions;
import org.milepost.internal.plugin.freshness.Watch;
import org.milepost.internal.plugin.projection.ProjectionQuery;
import org.milepost.internal.plugin.projection.Tokens;
import org.milepost.internal.plugin.store.StoreIds;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** The graph that a Cypher query returns, an edge a row. */
public final class QueriedGraph implements Projection {
    public static final List<String> KEYS = Config.keys(StoredGraph.KEYS, ProjectionQuery.KEYS);

    private static final String SOURCE = "source";
    private static final String TARGET = "target";
    private static final String RELATIONSHIP = "relationship";
    private static final String WEIGHT = "weight";

    private final ProjectionQuery query;
    private final EdgeRule rule;
    private final Storage storage;

    public QueriedGraph(@Nullable String cypher, Config config) {
        query = new ProjectionQuery(cypher, config);
        rule = EdgeRule.DEFAULT.overriddenBy(config);
        storage = Storage.parse(config);
    }

    @Override
    public Watch watch() {
        return query.watch();
    }

    @Override
    public Content read(Transaction transaction, Deletions deletions, Work work) {
        Tokens.checkPropertyKeys(
                transaction, Stream.ofNullable(rule.weightProperty()).toList());
        Rows rows = new Rows(work);
        query.forEachRow(transaction, List.of(SOURCE, TARGET), List.of(RELATIONSHIP, WEIGHT), work, rows::add);
        return rows.finish(transaction, deletions);
    }

    /** Edges are held by node id until the last row, since only then can the nodes be numbered. */
    private final class Rows {
        private final Work work;
        private final NodeIndex.Builder nodes;
        private final EdgeCollector edges;
        private long edgeCount;

        Rows(Work work) {
            this.work = work;
            nodes = new NodeIndex.Builder(work);
            edges = storage.newCollector(work);
        }

        void add(Map<String, Object> row) {
            Node source = node(row, SOURCE);
            nodes.add(StoreIds.of(source));
            if (row.get(TARGET) == null) {
                return;
            }
            Node target = node(row, TARGET);
            nodes.add(StoreIds.of(target));
            Relationship relationship = relationship(row, source, target);
            edges.spool(StoreIds.of(source));
            edges.spool(StoreIds.of(target));
            edges.spool(relationship == null ? ProjectedGraph.NO_RELATIONSHIP : StoreIds.of(relationship));
            edges.spool(Double.doubleToLongBits(weight(row, relationship)));
            edgeCount++;
        }

        ProjectedGraph finish(Transaction transaction, Deletions deletions) {
            NodeIndex index = nodes.build();
            LongSupplier spooled = edges.replay();
            for (long edge = 0; edge < edgeCount; edge++) {
                work.tick(edge);
                edges.add(
                        index.indexOf(spooled.getAsLong()),
                        index.indexOf(spooled.getAsLong()),
                        spooled.getAsLong(),
                        Double.longBitsToDouble(spooled.getAsLong()),
                        rule.orientation());
            }
            return edges.finish(new Reading(index, ElementIds.learnFrom(transaction), 0, deletions), transaction);
        }
    }

    private static Node node(Map<String, Object> row, String column) {
        if (row.get(column) instanceof Node node && StoreIds.of(node) >= 0) {
            return node;
        }
        throw Arguments.invalid("the column " + column, row.get(column), "a stored node, not its id");
    }

    private static @Nullable Relationship relationship(Map<String, Object> row, Node source, Node target) {
        Object value = row.get(RELATIONSHIP);
        if (value == null) {
            return null;
        }
        if (value instanceof Relationship relationship
                && StoreIds.joins(relationship, StoreIds.of(source), StoreIds.of(target))) {
            return relationship;
        }
        throw Arguments.invalid(
                "the column " + RELATIONSHIP,
                value,
                "null, or a stored relationship that joins " + Text.quote(source) + " and " + Text.quote(target));
    }

    private double weight(Map<String, Object> row, @Nullable Relationship relationship) {
        boolean hasColumn = row.containsKey(WEIGHT);
        if (hasColumn && rule.weightProperty() != null) {
            throw new MilepostException("The query returns a weight, and the config names the "
                    + EdgeRule.WEIGHT_PROPERTY + " " + Text.quote(rule.weightProperty()) + ". Remove one of the two.");
        }
        if (!hasColumn && relationship != null) {
            return rule.weight(relationship);
        }
        if (!hasColumn && rule.weightProperty() == null) {
            return rule.constantWeight();
        }
        return rule.weight(
                row.get(WEIGHT),
                () -> relationship != null
                        ? "The weight of " + Text.quote(relationship)
                        : "The weight from " + Text.quote(row.get(SOURCE)) + " to " + Text.quote(row.get(TARGET)));
    }
}
