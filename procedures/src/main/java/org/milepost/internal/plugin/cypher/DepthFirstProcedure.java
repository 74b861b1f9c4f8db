package org.milepost.internal.plugin.cypher;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.config.Config;
import org.milepost.internal.disk.DiskTraversals;
import org.milepost.internal.disk.planar.PlanarDepthFirst;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.plugin.projection.graph.ProjectedGraph;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** Depth-first search, on the heap or on disk. */
public final class DepthFirstProcedure extends VisitProcedure {
    private static final String METHOD = "method";
    private static final String AUTO = "auto";
    private static final String SEPARATOR = "separator";
    private static final String LAYERS = "layers";

    @Procedure(name = "milepost.dfs", mode = Mode.READ)
    @Description(
            "Yields the nodes that source reaches, depth-first, with their depth in the search tree. Key: method. Ignores weights.")
    public Stream<VisitRow> dfs(
            @Name("graphName") String graphName,
            @Name("source") @Nullable Node source,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        String method = Config.of(config, List.of(METHOD)).choice(METHOD, List.of(AUTO, SEPARATOR, LAYERS), AUTO);
        return visits(graphName, source, graph -> traversal(graph, method));
    }

    private static Traversal traversal(ProjectedGraph graph, String method) {
        if (method.equals(AUTO)) {
            return graph.traversals(DiskTraversals.BfsMethod.AUTO)::depthFirst;
        }
        DiskGraph onDisk = graph.onDisk(method);
        return (source, work) -> {
            PlanarDepthFirst planar = new PlanarDepthFirst(onDisk, onDisk.open(work));
            return method.equals(SEPARATOR) ? planar.bySeparators(source) : planar.byLayers(source);
        };
    }
}
