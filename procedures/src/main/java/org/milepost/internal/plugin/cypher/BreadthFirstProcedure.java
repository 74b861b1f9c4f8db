package org.milepost.internal.plugin.cypher;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.disk.DiskTraversals;
import org.milepost.internal.plugin.config.Config;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** Breadth-first search, on the heap or on disk. */
public final class BreadthFirstProcedure extends VisitProcedure {
    private static final String METHOD = "method";

    @Procedure(name = "milepost.bfs", mode = Mode.READ)
    @Description("Yields the nodes that source reaches, breadth-first, with their hops from it. Ignores weights.")
    public Stream<VisitRow> bfs(
            @Name("graphName") String graphName,
            @Name("source") @Nullable Node source,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        DiskTraversals.BfsMethod method =
                Config.of(config, List.of(METHOD)).choice(METHOD, DiskTraversals.BfsMethod.AUTO);
        return visits(graphName, source, graph -> graph.traversals(method)::breadthFirst);
    }
}
