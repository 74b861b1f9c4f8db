package org.milepost.internal.plugin.cypher;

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

/** Depth-first search, on the heap or on disk. */
public final class DepthFirstProcedure extends VisitProcedure {
    @Procedure(name = "milepost.dfs", mode = Mode.READ)
    @Description(
            "Yields the nodes that source reaches, depth-first, with their depth in the search tree. Ignores weights.")
    public Stream<VisitRow> dfs(
            @Name("graphName") String graphName,
            @Name("source") @Nullable Node source,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Config.of(config);
        return visits(graphName, source, graph -> graph.traversals(DiskTraversals.BfsMethod.AUTO)::depthFirst);
    }
}
