package org.milepost.internal.plugin.cypher;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.config.Config;
import org.milepost.internal.disk.DiskTraversals;
import org.milepost.internal.disk.forest.ForestMethod;
import org.milepost.internal.disk.store.DiskGraph;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** The minimum spanning forest, on the heap or on disk. */
public final class ForestProcedure extends CypherSurface {
    private static final String METHOD = "method";

    /** A relationship of the forest. */
    public record ForestRow(Relationship relationship, double weight) {}

    @Procedure(name = "milepost.spanningForest", mode = Mode.READ)
    @Description("Yields a minimum spanning forest, lightest first. Ignores direction and loops.")
    public Stream<ForestRow> spanningForest(
            @Name("graphName") String graphName,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Config options = Config.of(config, List.of(METHOD));
        ForestMethod method = options.choice(METHOD, ForestMethod.SEMI_EXTERNAL);
        return withGraph(
                graphName,
                graph -> stream(1, work -> {
                            if (!options.has(METHOD)) {
                                return graph.traversals(DiskTraversals.BfsMethod.AUTO)
                                        .spanningForest(work);
                            }
                            DiskGraph disk = graph.onDisk(method);
                            return method.edges(disk, disk.open(work));
                        })
                        .map(edge ->
                                new ForestRow(graph.relationship(caller.transaction(), edge.edge()), edge.weight())));
    }
}
