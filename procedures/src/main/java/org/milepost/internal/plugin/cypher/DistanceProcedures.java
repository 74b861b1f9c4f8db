package org.milepost.internal.plugin.cypher;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.plugin.config.Arguments;
import org.milepost.internal.plugin.config.Config;
import org.milepost.internal.plugin.projection.graph.ProjectedGraph;
import org.milepost.internal.search.Neighbor;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** Distances from a node to many. */
public final class DistanceProcedures extends CypherSurface {
    private static final String DIRECTION = "direction";

    /** One source's distances, in the order of the targets. */
    public record MatrixRow(Node source, List<Double> distances) {}

    /** A node near the source. */
    public record NeighborRow(Node node, double distance) {}

    @Procedure(name = "milepost.matrix", mode = Mode.READ)
    @Description("Yields a row for each source, with its distances in the order of targets; null where unreachable.")
    public Stream<MatrixRow> matrix(
            @Name("name") String name,
            @Name("sources") @Nullable List<Node> sources,
            @Name("targets") @Nullable List<Node> targets) {
        return ask(name, snapshot -> {
            int[] from = snapshot.indexesOf(sources, "sources", name);
            int[] to = snapshot.indexesOf(targets, "targets", name);
            return stream(1, work -> {
                Iterator<double[]> rows = snapshot.onHeap().forDistances().matrix(from, to, work);
                return Arrays.stream(from)
                        .mapToObj(source ->
                                new MatrixRow(snapshot.node(caller.transaction(), source), boxed(rows.next())));
            });
        });
    }

    private static List<Double> boxed(double[] distances) {
        Double[] boxed = new Double[distances.length];
        for (int i = 0; i < boxed.length; i++) {
            if (distances[i] < Double.POSITIVE_INFINITY) {
                boxed[i] = distances[i];
            }
        }
        return Arrays.asList(boxed);
    }

    @Procedure(name = "milepost.nearest", mode = Mode.READ)
    @Description("Yields the k candidates nearest to source, nearest first. Unreachable ones are left out.")
    public Stream<NeighborRow> nearest(
            @Name("name") String name,
            @Name("source") @Nullable Node source,
            @Name("candidates") @Nullable List<Node> candidates,
            @Name(value = "k", defaultValue = "1") @Nullable Long k,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        if (k == null || k < 1) {
            throw Arguments.invalid("k", k, "a whole number of at least 1");
        }
        Direction direction = direction(config);
        return ask(name, snapshot -> {
            int from = snapshot.indexOf(Arguments.required("source", source, "a node"), name);
            int[] among = snapshot.indexesOf(candidates, "candidates", name);
            int count = (int) Math.min(k, among.length);
            return rows(
                    snapshot,
                    work -> snapshot.onHeap().distances().nearest(from, among, count, direction, work).stream());
        });
    }

    @Procedure(name = "milepost.within", mode = Mode.READ)
    @Description("Yields every node at most maxDistance from source, the source included, nearest first.")
    public Stream<NeighborRow> within(
            @Name("name") String name,
            @Name("source") @Nullable Node source,
            @Name("maxDistance") @Nullable Double maxDistance,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        if (maxDistance == null || !(maxDistance >= 0)) {
            throw Arguments.invalid("maxDistance", maxDistance, "a number of at least 0");
        }
        Direction direction = direction(config);
        return ask(name, snapshot -> {
            int from = snapshot.indexOf(Arguments.required("source", source, "a node"), name);
            return rows(snapshot, work -> snapshot.onHeap().search().within(from, maxDistance, direction, work));
        });
    }

    private static Direction direction(@Nullable Map<String, Object> config) {
        return Config.of(config, List.of(DIRECTION)).choice(DIRECTION, Direction.OUTGOING);
    }

    private Stream<NeighborRow> rows(ProjectedGraph snapshot, Function<Work, Stream<Neighbor>> search) {
        return stream(1, search)
                .map(found -> new NeighborRow(snapshot.node(caller.transaction(), found.node()), found.distance()));
    }
}
