package org.milepost.internal.plugin.projection.graph;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.graph.Fingerprint;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.live.Elements;
import org.milepost.internal.live.KeyIndex;
import org.milepost.internal.plugin.catalog.Content;
import org.milepost.internal.plugin.config.Arguments;
import org.milepost.internal.plugin.config.Config;
import org.milepost.internal.plugin.config.Text;
import org.milepost.internal.plugin.freshness.Watch;
import org.milepost.internal.plugin.projection.ProjectionQuery;
import org.milepost.internal.plugin.projection.Tokens;
import org.milepost.internal.plugin.store.StoreIds;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.config.Setting;

/** The graph that a Cypher query returns, an edge a row. */
public final class QueriedGraph extends GraphProjection {
    public static final List<String> KEYS = Config.keys(GraphProjection.KEYS, ProjectionQuery.KEYS);

    private static final String SOURCE = "source";
    private static final String TARGET = "target";
    private static final String RELATIONSHIP = "relationship";
    private static final String WEIGHT = "weight";

    private final ProjectionQuery query;
    private final EdgeRule rule;

    public QueriedGraph(@Nullable String cypher, Config config) {
        super(config);
        query = new ProjectionQuery(cypher, config);
        rule = EdgeRule.DEFAULT.overriddenBy(config);
    }

    @Override
    public Watch watch() {
        return query.watch();
    }

    @Override
    public Content read(Transaction transaction, Setting setting, Work work) {
        Tokens.checkPropertyKeys(
                transaction, Stream.ofNullable(rule.weightProperty()).toList());
        Rows rows = new Rows(work);
        query.forEachRow(transaction, setting, List.of(SOURCE, TARGET), List.of(RELATIONSHIP, WEIGHT), work, rows::add);
        return rows.finish(transaction, setting);
    }

    /**
     * A row has no id of its own, so its key is a hash of its ends, its relationship, and how many such rows came before.
     * Another read then gives the same row the same key, which is all that finding the difference needs.
     */
    @Override
    Elements keyEdges(Graph graph, Elements nodes, long[] tags, Work work) {
        work.reserve((long) Long.BYTES * tags.length, "the relationships of the graph");
        long[] keys = work.withScratch(32L * tags.length, "the relationships of the graph", () -> {
            Long2IntOpenHashMap uses = new Long2IntOpenHashMap(tags.length);
            long[] distinct = new long[tags.length];
            for (int edge = 0; edge < tags.length; edge++) {
                work.tick(edge);
                long row = Fingerprint.extend(
                        Fingerprint.extend(
                                Fingerprint.extend(0, nodes.key(graph.source(edge))), nodes.key(graph.target(edge))),
                        tags[edge]);
                distinct[edge] = row;
                for (int repeats = uses.addTo(row, 1); repeats > 0; repeats = uses.addTo(distinct[edge], 1)) {
                    distinct[edge] = Fingerprint.extend(distinct[edge], repeats);
                }
            }
            return distinct;
        });
        return new Elements(new KeyIndex(keys, work), tags);
    }

    @Override
    long tagOf(Elements edges, int edge) {
        return edges.value(edge, 0);
    }

    @Override
    long relationshipId(long tag) {
        return tag;
    }

    /** Edges are held by node id until the last row, since only then can the nodes be numbered. */
    private final class Rows {
        private final Work work;
        private final KeyIndex.Builder nodes;
        private final Omissions omissions = new Omissions();
        private final EdgeCollector edges;
        private long edgeCount;

        Rows(Work work) {
            this.work = work;
            nodes = new KeyIndex.Builder(work);
            edges = newCollector(work);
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
            Closure closure = nodeRule.closure();
            boolean closed = closure.closes(source)
                    || closure.closes(target)
                    || (relationship != null && closure.closes(relationship));
            double weight = closed ? Double.POSITIVE_INFINITY : weight(row, relationship);
            if (weight == Double.POSITIVE_INFINITY) {
                omissions.closeRow();
                return;
            }
            edges.spool(StoreIds.of(source));
            edges.spool(StoreIds.of(target));
            edges.spool(relationship == null ? NO_RELATIONSHIP : StoreIds.of(relationship));
            edges.spool(Double.doubleToLongBits(weight));
            edgeCount++;
        }

        Content finish(Transaction transaction, Setting setting) {
            KeyIndex index = nodes.build();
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
            Reading reading =
                    new Reading(QueriedGraph.this, ElementIds.learnFrom(transaction), omissions, setting.deletions());
            return edges.finish(nodeRule.read(index, transaction, omissions, work), reading, setting.upkeep());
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
