package org.milepost.internal.plugin.cypher;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.config.Config;
import org.milepost.internal.plugin.catalog.EntryRow;
import org.milepost.internal.plugin.projection.graph.OracleDerivation;
import org.milepost.internal.plugin.recipe.CreatingCall;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** Projecting graphs and building oracles on them. */
public final class GraphProcedures extends CypherSurface {
    @NotThreadSafe
    @Procedure(name = "milepost.graph.project", mode = Mode.READ)
    @Description("Copies the nodes with these labels, and the relationships of these types between them, into a graph.")
    public Stream<EntryRow> project(
            @Name("name") @Nullable String name,
            @Name("nodes") @Nullable Object nodes,
            @Name("relationships") @Nullable Object relationships,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        return create(name, CreatingCall.GRAPH_PROJECT, config, nodes, relationships);
    }

    @NotThreadSafe
    @Procedure(name = "milepost.graph.projectQuery", mode = Mode.READ)
    @Description(
            "Makes a graph from a read-only query that returns source, target, and optionally relationship and weight.")
    public Stream<EntryRow> projectQuery(
            @Name("name") @Nullable String name,
            @Name("query") @Nullable String query,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        return create(name, CreatingCall.GRAPH_PROJECT_QUERY, config, query);
    }

    @NotThreadSafe
    @Procedure(name = "milepost.oracle.build", mode = Mode.READ)
    @Description("Builds an oracle on a graph. By default it answers distances, by the fastest exact method that fits.")
    public Stream<EntryRow> build(
            @Name("name") @Nullable String name,
            @Name("graphName") @Nullable String graphName,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        return create(name, CreatingCall.ORACLE_BUILD, config, graphName);
    }

    /** One method's size. */
    public record EstimateRow(
            String method,
            @Nullable Long requiredBytes,
            @Nullable Boolean fits,
            String reason) {}

    @Procedure(name = "milepost.oracle.estimate", mode = Mode.READ)
    @Description("Tells how large each oracle method would be on a graph, and whether it fits, without keeping any.")
    public Stream<EstimateRow> estimate(
            @Name("graphName") @Nullable String graphName,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Config keys = Config.of(config, OracleDerivation.KEYS, List.of(Config.CONCURRENCY));
        OracleDerivation oracle = new OracleDerivation(keys);
        return withGraph(graphName, graph -> compute(keys.concurrency(), work -> oracle.estimate(graph, work))).stream()
                .map(row -> new EstimateRow(row.method(), row.requiredBytes(), row.fits(), row.reason()));
    }
}
