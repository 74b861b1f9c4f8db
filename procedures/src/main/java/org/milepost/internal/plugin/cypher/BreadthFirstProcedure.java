package org.milepost.internal.plugin.cypher;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.config.Config;
import org.milepost.internal.config.Text;
import org.milepost.internal.disk.DiskTraversals;
import org.milepost.internal.disk.DiskTraversals.BfsMethod;
import org.milepost.internal.disk.bfs.Clustering;
import org.milepost.internal.disk.bfs.UnbalancedException;
import org.milepost.internal.plugin.projection.graph.ProjectedGraph;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** Breadth-first search, on the heap or on disk. */
public final class BreadthFirstProcedure extends VisitProcedure {
    private static final String METHOD = "method";
    private static final String CLUSTERING = "clustering";

    @Procedure(name = "milepost.bfs", mode = Mode.READ)
    @Description("Yields the nodes that source reaches, breadth-first, with their hops from it. Ignores weights.")
    public Stream<VisitRow> bfs(
            @Name("graphName") String graphName,
            @Name("source") @Nullable Node source,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Config keys = Config.of(config, List.of(METHOD, CLUSTERING));
        BfsMethod method = keys.choice(METHOD, BfsMethod.AUTO);
        Clustering clustering = keys.choice(CLUSTERING, Clustering.RANDOM);
        if (keys.has(CLUSTERING) && method != BfsMethod.CLUSTERED) {
            throw new MilepostException("The key clustering is for method: 'clustered', and the method is '" + method
                    + "'. Set that method, or remove the key.");
        }
        return visits(
                graphName,
                source,
                graph -> method == BfsMethod.AUTO
                        ? graph.traversals(method)::breadthFirst
                        : onDisk(graph, method, clustering));
    }

    private Traversal onDisk(ProjectedGraph graph, BfsMethod method, Clustering clustering) {
        DiskTraversals traversals = new DiskTraversals(graph.onDisk(method), method, clustering);
        return (start, work) -> {
            try {
                return traversals.breadthFirst(start, work);
            } catch (UnbalancedException e) {
                throw e.naming(node -> Text.quote(graph.node(caller.transaction(), node)));
            }
        };
    }
}
