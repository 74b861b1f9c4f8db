package org.milepost.internal.plugin.cypher;

import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.analysis.traversal.Span;
import org.milepost.internal.disk.DiskTraversals;
import org.milepost.internal.plugin.config.Config;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** The longest of all shortest paths, on the heap or on disk. */
public final class DiameterProcedure extends CypherSurface {
    /** The pair that is the most hops apart. */
    public record DiameterRow(long hops, Node source, Node target) {}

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
            Span span = compute(
                    1, work -> graph.traversals(DiskTraversals.BfsMethod.AUTO).diameter(work));
            return Stream.of(new DiameterRow(
                    span.hops(),
                    graph.node(caller.transaction(), span.source()),
                    graph.node(caller.transaction(), span.target())));
        });
    }
}
