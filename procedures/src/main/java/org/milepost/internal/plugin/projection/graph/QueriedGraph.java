package org.milepost.internal.plugin.projection.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.config.Config;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.live.Elements;
import org.milepost.internal.live.KeyIndex;
import org.milepost.internal.live.RowKeys;
import org.milepost.internal.plugin.catalog.Content;
import org.milepost.internal.plugin.freshness.Watch;
import org.milepost.internal.plugin.projection.ProjectionQuery;
import org.milepost.internal.plugin.store.StoreIds;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Path;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.config.Setting;

/** The graph that a Cypher query returns, an edge a row. */
public final class QueriedGraph extends GraphProjection {
    private final ProjectionQuery query;
    private final EdgeRule rule;
    private final @Nullable Turns turns;

    public QueriedGraph(@Nullable String cypher, Config config) {
        super(config);
        query = new ProjectionQuery(cypher, config);
        rule = EdgeRule.DEFAULT.overriddenBy(config);
        turns = Turns.parse(config, List.of(), List.of());
    }

    @Override
    public Watch watch() {
        return query.watch();
    }

    @Override
    @Nullable
    Turns turns() {
        return turns;
    }

    @Override
    public Content read(Transaction transaction, Setting setting, Work work) {
        tokens.checkPropertyKeys(transaction, rule.properties());
        Rows rows = new Rows(work);
        query.forEachRow(
                transaction, setting, EdgeRow.REQUIRED, Config.keys(EdgeRow.OPTIONAL, sums.names()), work, rows::add);
        return rows.finish(transaction, setting);
    }

    @Override
    Elements keyEdges(Graph graph, Elements nodes, long[] tags, long[][] sumColumns, Work work) {
        long[][] columns = Arrays.copyOf(sumColumns, sumColumns.length + 1);
        columns[sumColumns.length] = tags;
        return new Elements(RowKeys.of(graph, nodes, tags, work), columns);
    }

    @Override
    long tagOf(Elements edges, long roadKey, int edge) {
        return edges.value(edge, sums.names().size());
    }

    @Override
    long relationshipId(long tag) {
        return Math.max(tag, NO_RELATIONSHIP);
    }

    /** Edges are held by node id until the last row, since only then can the nodes be numbered. */
    private final class Rows {
        private final Work work;
        private final KeyIndex.Builder nodes;
        private final Omissions omissions = new Omissions();
        private final PathTable paths = new PathTable();
        private final EdgeCollector edges;
        private long rowCount;

        Rows(Work work) {
            this.work = work;
            nodes = new KeyIndex.Builder(work);
            edges = newCollector(work);
        }

        void add(Map<String, Object> columns) {
            Node source = EdgeRow.node(columns, EdgeRow.SOURCE);
            nodes.add(StoreIds.of(source));
            if (columns.get(EdgeRow.TARGET) == null) {
                return;
            }
            EdgeRow row = new EdgeRow(columns, rule);
            nodes.add(StoreIds.of(row.target));
            boolean closed = row.isClosedBy(nodeRule.closure());
            double weight = closed ? Double.POSITIVE_INFINITY : row.weight();
            double reverse = closed ? Double.POSITIVE_INFINITY : row.reverseWeight();
            if (Math.min(weight, reverse) == Double.POSITIVE_INFINITY) {
                omissions.closeRow();
                return;
            }
            edges.spool(StoreIds.of(source));
            edges.spool(StoreIds.of(row.target));
            edges.spool(tagOf(row));
            edges.spool(Double.doubleToLongBits(weight));
            if (rule.reverseProperty() != null) {
                edges.spool(Double.doubleToLongBits(reverse));
            }
            sums.names().forEach(name -> edges.spool(Double.doubleToLongBits(row.sum(name, sums))));
            rowCount++;
        }

        private long tagOf(EdgeRow row) {
            Path path = row.path;
            if (path == null || row.relationships.size() < 2) {
                return row.relationships.isEmpty() ? NO_RELATIONSHIP : StoreIds.of(row.relationships.get(0));
            }
            if (!isOnHeap()) {
                throw new MilepostException(
                        "The column path applies only with storage: 'heap'. Change the storage, or remove the column.");
            }
            return paths.add(path, work);
        }

        Content finish(Transaction transaction, Setting setting) {
            KeyIndex index = nodes.build();
            LongSupplier spooled = edges.replay();
            long[] values = new long[sums.names().size()];
            for (long row = 0; row < rowCount; row++) {
                work.tick(row);
                int source = index.indexOf(spooled.getAsLong());
                int target = index.indexOf(spooled.getAsLong());
                long tag = spooled.getAsLong();
                double weight = Double.longBitsToDouble(spooled.getAsLong());
                double reverse = rule.reverseProperty() == null
                        ? Double.POSITIVE_INFINITY
                        : Double.longBitsToDouble(spooled.getAsLong());
                Arrays.setAll(values, i -> spooled.getAsLong());
                edges.add(source, target, tag, weight, rule, false, values);
                edges.add(source, target, tag, reverse, rule, true, values);
            }
            Elements elements = nodeRule.read(index, transaction, tokens, omissions, work);
            return QueriedGraph.this.finish(edges, elements, omissions, paths, transaction, setting, work);
        }
    }
}
