package org.milepost.internal.plugin.cypher;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.analysis.allpairs.CycleException;
import org.milepost.internal.analysis.structure.Components;
import org.milepost.internal.analysis.structure.LongestPath;
import org.milepost.internal.config.Config;
import org.milepost.internal.plugin.projection.graph.GraphSnapshot;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Path;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** Components and longest paths. */
public final class StructureProcedures extends CypherSurface {
    private static final String SOURCE = "source";
    private static final String TARGET = "target";
    private static final List<String> ENDS = List.of(SOURCE, TARGET);

    /** A node, with the number and the size of its component. */
    public record ComponentRow(Node node, long component, long size) {}

    /** A path and its weight. */
    public record LongestPathRow(double distance, Path path) {}

    @Procedure(name = "milepost.components", mode = Mode.READ)
    @Description("Yields each node's component, numbered from the largest. Key: kind, strong or weak.")
    public Stream<ComponentRow> components(
            @Name("graphName") String graphName,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Components.Kind kind = Config.of(config, List.of("kind")).choice("kind", Components.Kind.STRONG);
        GraphSnapshot snapshot = graph(graphName);
        return stream(1, work -> {
            Components components = Components.of(snapshot.graph(), kind, work);
            return IntStream.range(0, snapshot.graph().nodeCount()).mapToObj(node -> {
                int component = components.componentOf(node);
                return new ComponentRow(
                        snapshot.node(caller.transaction(), node), component, components.size(component));
            });
        });
    }

    @Procedure(name = "milepost.longestPath", mode = Mode.READ)
    @Description("Yields the heaviest path of a graph without cycles. Keys: source, target.")
    public Stream<LongestPathRow> longestPath(
            @Name("graphName") String graphName,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Config keys = Config.of(config, ENDS);
        // A null end is a node that was not found. Leaving that end free would answer another question.
        if (config != null && ENDS.stream().anyMatch(end -> config.containsKey(end) && !keys.has(end))) {
            return Stream.empty();
        }
        return withGraph(graphName, graph -> {
            GraphSnapshot snapshot = graph.onHeap();
            List<Object> ends = ENDS.stream()
                    .flatMap(end -> Stream.ofNullable(keys.value(end)))
                    .distinct()
                    .toList();
            for (Object end : ends) {
                if (end instanceof Node node && locate(snapshot, node, graphName) == ABSENT) {
                    return ends.size() == 1 ? Stream.of(new LongestPathRow(0, StoredPath.at(node))) : Stream.empty();
                }
            }
            return longestPath(
                    snapshot, end(keys, SOURCE, snapshot, graphName), end(keys, TARGET, snapshot, graphName));
        });
    }

    private Stream<LongestPathRow> longestPath(GraphSnapshot snapshot, int source, int target) {
        try {
            return compute(1, work -> Stream.ofNullable(LongestPath.of(snapshot.graph(), source, target, work)))
                    .map(found -> new LongestPathRow(
                            found.route().distance(),
                            StoredPath.along(found.route(), found.source(), snapshot, caller.transaction())))
                    // Read now, while a deleted relationship can still lead to another try.
                    .toList()
                    .stream();
        } catch (CycleException e) {
            throw Cycles.refusal(
                    "A longest path",
                    e,
                    snapshot,
                    Arrays.stream(e.edges()).anyMatch(snapshot.graph()::isUndirected)
                            ? "An undirected relationship leads there and back, so project with orientation: 'NATURAL'."
                            : "Remove one of those relationships, or leave it out of the projection.");
        }
    }

    private static int end(Config keys, String key, GraphSnapshot snapshot, String graphName) {
        if (keys.value(key) instanceof Node node) {
            return snapshot.indexOf(node, graphName);
        }
        if (keys.has(key)) {
            throw keys.invalid(key, "a node");
        }
        return LongestPath.ANY;
    }
}
