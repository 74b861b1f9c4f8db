package org.milepost.internal.plugin.cypher;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.analysis.independent.IndependentSets;
import org.milepost.internal.analysis.spanner.GraphSpanner;
import org.milepost.internal.config.Arguments;
import org.milepost.internal.config.Config;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.plugin.projection.graph.GraphSnapshot;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** Subsets of a graph that stand for the whole. */
public final class SubsetProcedures extends CypherSurface {
    @Procedure(name = "milepost.spanner", mode = Mode.READ)
    @Description("Yields the greedy subset of the relationships that keeps every distance within a factor of stretch.")
    public Stream<Rows.OfRelationship> spanner(
            @Name("graphName") String graphName, @Name("stretch") @Nullable Double stretch) {
        if (stretch == null || !(stretch >= 1) || stretch.isInfinite()) {
            throw Arguments.invalid("stretch", stretch, "a finite number of at least 1");
        }
        GraphSnapshot snapshot = graph(graphName);
        return relationships(snapshot, compute(1, work -> GraphSpanner.of(snapshot.nonNegativeGraph(), stretch, work)));
    }

    @Procedure(name = "milepost.independentSet", mode = Mode.READ)
    @Description(
            "Yields a maximal set of nodes of which no two are neighbours. Keys: method, seed, concurrency. Ignores direction, loops and parallel relationships.")
    public Stream<Rows.OfNode> independentSet(
            @Name("graphName") String graphName,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Config keys = Config.of(config, List.of("method", Config.SEED, Config.CONCURRENCY));
        IndependentSets.Method method = keys.choice("method", IndependentSets.Method.GREEDY);
        long seed = keys.seed(0);
        GraphSnapshot snapshot = graph(graphName);
        return nodes(
                snapshot,
                compute(
                        keys.concurrency(),
                        work -> IndependentSets.of(Skeleton.reserved(snapshot.graph(), work), method, seed, work)));
    }
}
