package org.milepost.internal.plugin.cypher;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.analysis.traversal.Span;
import org.milepost.internal.analysis.traversal.Traversals;
import org.milepost.internal.analysis.traversal.Visit;
import org.milepost.internal.disk.DiskTraversals;
import org.milepost.internal.plugin.config.Config;
import org.milepost.internal.plugin.projection.graph.ProjectedGraph;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** The calls that work alike on the heap and on disk. */
public final class TraversalProcedures extends CypherSurface {
    private static final String METHOD = "method";

    /** A node as a traversal reaches it. */
    public record VisitRow(Node node, long depth, @Nullable Node parent) {}

    /** A relationship of the forest. */
    public record ForestRow(Relationship relationship, double weight) {}

    /** The pair that is the most hops apart. */
    public record DiameterRow(long hops, Node source, Node target) {}

    @Procedure(name = "milepost.bfs", mode = Mode.READ)
    @Description("Yields the nodes that source reaches, breadth-first, with their hops from it. Ignores weights.")
    public Stream<VisitRow> bfs(
            @Name("graphName") String graphName,
            @Name("source") @Nullable Node source,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        DiskTraversals.BfsMethod method =
                Config.of(config, List.of(METHOD)).choice(METHOD, DiskTraversals.BfsMethod.AUTO);
        return visits(graphName, source, method, (traversals, start) -> work -> traversals.breadthFirst(start, work));
    }

    @Procedure(name = "milepost.dfs", mode = Mode.READ)
    @Description(
            "Yields the nodes that source reaches, depth-first, with their depth in the search tree. Ignores weights.")
    public Stream<VisitRow> dfs(
            @Name("graphName") String graphName,
            @Name("source") @Nullable Node source,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Config.of(config);
        return visits(
                graphName,
                source,
                DiskTraversals.BfsMethod.AUTO,
                (traversals, start) -> work -> traversals.depthFirst(start, work));
    }

    @Procedure(name = "milepost.spanningForest", mode = Mode.READ)
    @Description("Yields a minimum spanning forest, lightest first. Ignores direction and loops.")
    public Stream<ForestRow> spanningForest(
            @Name("graphName") String graphName,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Config.of(config);
        return withGraph(
                graphName,
                graph -> stream(1, work -> traversals(graph).spanningForest(work))
                        .map(edge ->
                                new ForestRow(graph.relationship(caller.transaction(), edge.edge()), edge.weight())));
    }

    @Procedure(name = "milepost.diameter", mode = Mode.READ)
    @Description(
            "Yields the most hops that any shortest path takes, and its ends. Ignores weights and unreachable pairs.")
    public Stream<DiameterRow> diameter(
            @Name("graphName") String graphName,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Config.of(config);
        return withGraph(graphName, graph -> {
            if (graph.nodeCount() == 0) {
                return Stream.empty();
            }
            Span span = compute(1, work -> traversals(graph).diameter(work));
            return Stream.of(new DiameterRow(
                    span.hops(),
                    graph.node(caller.transaction(), span.source()),
                    graph.node(caller.transaction(), span.target())));
        });
    }

    private static Traversals traversals(ProjectedGraph graph) {
        return graph.traversals(DiskTraversals.BfsMethod.AUTO);
    }

    private Stream<VisitRow> visits(
            String graphName,
            @Nullable Node source,
            DiskTraversals.BfsMethod method,
            BiFunction<Traversals, Integer, Function<Work, Stream<Visit>>> traversal) {
        return source == null
                ? Stream.empty()
                : withGraph(graphName, graph -> {
                    Traversals traversals = graph.traversals(method);
                    int start = locate(graph, source, graphName);
                    return start == ABSENT
                            ? Stream.of(new VisitRow(source, 0, null))
                            : rows(graph, traversal.apply(traversals, start));
                });
    }

    private Stream<VisitRow> rows(ProjectedGraph graph, Function<Work, Stream<Visit>> traversal) {
        Transaction transaction = caller.transaction();
        return stream(1, traversal)
                .map(visit -> new VisitRow(
                        graph.node(transaction, visit.node()),
                        visit.depth(),
                        visit.parent() < 0 ? null : graph.node(transaction, visit.parent())));
    }
}
