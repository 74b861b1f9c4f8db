package org.milepost.internal.plugin.cypher;

import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.planarity.Planarity;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.UserFunction;

/** Yes-or-no questions about the shape of a whole graph. */
public final class StructureFunctions extends CypherSurface {
    @UserFunction("milepost.planar")
    @Description(
            "Returns whether the graph can be drawn without crossings. Ignores direction, loops and parallel relationships.")
    public @Nullable Boolean planar(@Name("graphName") @Nullable String graphName) {
        if (graphName == null) {
            return null;
        }
        Graph graph = graph(graphName).graph();
        return compute(1, work -> {
            work.reserve(Skeleton.bytesToBuild(graph), "the undirected skeleton");
            return Planarity.isPlanar(Skeleton.of(graph, work), work);
        });
    }
}
