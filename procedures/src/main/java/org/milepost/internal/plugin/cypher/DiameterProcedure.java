package org.milepost.internal.plugin.cypher;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.analysis.traversal.Span;
import org.milepost.internal.analysis.traversal.WeightedDiameter;
import org.milepost.internal.config.Config;
import org.milepost.internal.disk.DiskTraversals;
import org.milepost.internal.disk.bfs.ClusteredAllPairs;
import org.milepost.internal.disk.distances.DiskDistances;
import org.milepost.internal.disk.regions.RegionIndex;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.graph.Route;
import org.milepost.internal.plugin.projection.graph.ProjectedGraph;
import org.milepost.internal.search.PairDistances;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** The longest of all shortest paths, on the heap or on disk. */
public final class DiameterProcedure extends CypherSurface {
    private static final String AUTO = "auto";
    private static final String CLUSTERED = "clustered";
    private static final String REGIONS = "regions";

    /** The pair that is farthest apart, and its distance if weights were asked for. */
    public record DiameterRow(
            long hops, Node source, Node target, @Nullable Double distance) {}

    @Procedure(name = "milepost.diameter", mode = Mode.READ)
    @Description(
            "Yields the most hops that any shortest path takes, and its ends. Ignores unreachable pairs. Keys: weighted, method.")
    public Stream<DiameterRow> diameter(
            @Name("graphName") String graphName,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Config keys = Config.of(config, List.of("weighted", "method"));
        boolean weighted = keys.flag("weighted", false);
        String method = keys.choice("method", List.of(AUTO, CLUSTERED, REGIONS), AUTO);
        if (method.equals(weighted ? CLUSTERED : REGIONS)) {
            throw new MilepostException("The method '" + method + "' " + (weighted ? "counts hops" : "adds up weights")
                    + ". Remove it, or set weighted: " + !weighted + ".");
        }
        return withGraphOrRegions(graphName, graph -> {
            if (graph.nodeCount() == 0) {
                return Stream.empty();
            }
            DiameterRow row =
                    compute(1, work -> weighted ? byWeight(graph, method, work) : byHops(graph, method, work));
            return Stream.of(row);
        });
    }

    private DiameterRow byHops(ProjectedGraph graph, String method, Work work) {
        Span span;
        if (method.equals(CLUSTERED)) {
            DiskGraph onDisk = graph.onDisk(method);
            span = new ClusteredAllPairs(onDisk, onDisk.open(work)).diameter();
        } else {
            span = graph.traversals(DiskTraversals.BfsMethod.AUTO).diameter(work);
        }
        return row(graph, span.hops(), span.source(), span.target(), null);
    }

    private DiameterRow byWeight(ProjectedGraph graph, String method, Work work) {
        WeightedDiameter.Ends ends;
        PairDistances paths;
        if (method.equals(REGIONS)) {
            DiskGraph onDisk = graph.nonNegativeOnDisk(method);
            RegionIndex index = DiskDistances.indexOf(onDisk, graph.regions(), work);
            ends = new DiskDistances(onDisk, index, work).diameter();
            paths = index;
        } else {
            ends = graph.isOnDisk()
                    ? graph.distancesOnDisk(work).diameter()
                    : WeightedDiameter.of(graph.onHeap().nonNegativeGraph(), work);
            paths = graph.distances();
        }
        Route route = Objects.requireNonNull(paths.route(ends.source(), ends.target(), work));
        return row(graph, route.edges().length, ends.source(), ends.target(), ends.distance());
    }

    private DiameterRow row(ProjectedGraph graph, int hops, int source, int target, @Nullable Double distance) {
        return new DiameterRow(
                hops, graph.node(caller.transaction(), source), graph.node(caller.transaction(), target), distance);
    }
}
