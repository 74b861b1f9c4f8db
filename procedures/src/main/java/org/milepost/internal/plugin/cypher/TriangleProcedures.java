package org.milepost.internal.plugin.cypher;

import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.analysis.triangles.Triangles;
import org.milepost.internal.config.Config;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** Triangles, on the heap or on disk. */
public final class TriangleProcedures extends CypherSurface {
    /** The corners of a triangle. */
    public record TriangleRow(Node a, Node b, Node c) {}

    /** One node's triangles. */
    public record CountRow(Node node, long triangles, double clusteringCoefficient) {}

    @Procedure(name = "milepost.triangles", mode = Mode.READ)
    @Description("Yields each triangle once. Ignores direction, loops and parallel relationships.")
    public Stream<TriangleRow> triangles(
            @Name("graphName") String graphName,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        int concurrency = Config.concurrencyOf(config);
        Transaction transaction = caller.transaction();
        return withGraph(
                graphName,
                graph -> stream(concurrency, graph.triangles()::list)
                        .map(found -> new TriangleRow(
                                graph.node(transaction, found.a()),
                                graph.node(transaction, found.b()),
                                graph.node(transaction, found.c()))));
    }

    @Procedure(name = "milepost.triangles.count", mode = Mode.READ)
    @Description(
            "Yields each node's number of triangles and clustering coefficient. Ignores direction, loops and parallel relationships.")
    public Stream<CountRow> count(
            @Name("graphName") String graphName,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        int concurrency = Config.concurrencyOf(config);
        Transaction transaction = caller.transaction();
        return withGraph(
                graphName,
                graph -> stream(concurrency, work -> {
                    Triangles.Counts counts = graph.triangles().count(work);
                    return IntStream.range(0, counts.triangles().length)
                            .mapToObj(node -> new CountRow(
                                    graph.node(transaction, node),
                                    counts.triangles()[node],
                                    counts.clusteringCoefficient(node)));
                }));
    }
}
