package org.milepost.internal.plugin.cypher;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.analysis.nullmodel.NullModels;
import org.milepost.internal.config.Arguments;
import org.milepost.internal.config.Config;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.plugin.projection.graph.GraphSnapshot;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** Random graphs to compare a real one with. */
public final class NullModelProcedures extends CypherSurface {
    /** An edge between two indexes of the list of degrees. */
    public record IndexRow(long source, long target) {}

    /** An edge that is not stored. */
    public record NodeRow(Node source, Node target) {}

    private record Settings(long swapsPerEdge, long seed) {
        private static final String SWAPS = "swapsPerEdge";
        private static final long MAX_SWAPS = 1_000_000;

        static Settings parse(@Nullable Map<String, Object> config) {
            Config keys = Config.of(config, List.of(SWAPS, Config.SEED));
            long swaps = keys.whole(SWAPS, 1, 10);
            if (swaps > MAX_SWAPS) {
                throw keys.invalid(SWAPS, "a whole number from 1 to " + MAX_SWAPS);
            }
            return new Settings(swaps, keys.seed(ThreadLocalRandom.current().nextLong()));
        }
    }

    @Procedure(name = "milepost.random.graph", mode = Mode.READ)
    @Description(
            "Yields the edges of a random simple connected graph with these degrees, as indexes into the list. Keys: seed, swapsPerEdge.")
    public Stream<IndexRow> randomGraph(
            @Name("degrees") @Nullable List<Object> degrees,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Settings settings = Settings.parse(config);
        int[] wanted = Arguments.counts("degrees", degrees);
        return stream(1, work -> NullModels.withDegrees(wanted, settings.swapsPerEdge, settings.seed, work))
                .map(edge -> new IndexRow(edge.source(), edge.target()));
    }

    @Procedure(name = "milepost.random.rewire", mode = Mode.READ)
    @Description(
            "Yields the graph's edges shuffled, keeping degrees and connected components. Keys: seed, swapsPerEdge. Ignores direction, loops and parallel relationships.")
    public Stream<NodeRow> rewire(
            @Name("graphName") String graphName,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Settings settings = Settings.parse(config);
        GraphSnapshot snapshot = graph(graphName);
        return stream(1, work -> {
            IntFunction<Node> nodes = snapshot.cachedNodes(caller.transaction(), work);
            return NullModels.rewire(
                            Skeleton.reserved(snapshot.graph(), work), settings.swapsPerEdge, settings.seed, work)
                    .map(edge -> new NodeRow(nodes.apply(edge.source()), nodes.apply(edge.target())));
        });
    }
}
