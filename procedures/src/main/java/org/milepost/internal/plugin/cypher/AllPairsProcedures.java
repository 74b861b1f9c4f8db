package org.milepost.internal.plugin.cypher;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.analysis.allpairs.AllPairs;
import org.milepost.internal.analysis.allpairs.Backbone;
import org.milepost.internal.analysis.allpairs.CycleException;
import org.milepost.internal.analysis.allpairs.Hagerup;
import org.milepost.internal.config.Config;
import org.milepost.internal.disk.distances.DiskAllPairs;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Route;
import org.milepost.internal.plugin.projection.graph.GraphSnapshot;
import org.milepost.internal.plugin.projection.graph.ProjectedGraph;
import org.milepost.internal.work.Streams;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** Distances between all pairs. */
public final class AllPairsProcedures extends CypherSurface {

    private static final List<String> METHODS = Stream.of(AllPairs.Method.values(), DiskAllPairs.Method.values())
            .flatMap(Arrays::stream)
            .map(Object::toString)
            .distinct()
            .toList();

    /** A reachable pair. */
    public record PairRow(Node source, Node target, double distance) {}

    @Procedure(name = "milepost.allPairs", mode = Mode.READ)
    @Description("Yields the distance of every reachable pair of different nodes. Keys: method, among, k, concurrency.")
    public Stream<PairRow> allPairs(
            @Name("graphName") String graphName,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Config keys = Config.of(config, List.of("method", "among", "k", Config.CONCURRENCY));
        String method = keys.choice("method", METHODS, AllPairs.Method.AUTO.toString());
        int k = (int) Math.min(Integer.MAX_VALUE, keys.whole("k", 1, Integer.MAX_VALUE));
        AllPairs.Method onHeap = named(method, AllPairs.Method.values());
        DiskAllPairs.Method onDisk = named(method, DiskAllPairs.Method.values());
        return withGraphOrRegions(graphName, graph -> {
            if (onDisk != null && (onHeap == null || graph.isOnDisk())) {
                return pairsOnDisk(graph, graphName, onDisk, k, keys);
            }
            return pairs(graph.onHeap(), graphName, Objects.requireNonNull(onHeap), k, keys);
        });
    }

    private static <M> @Nullable M named(String name, M[] methods) {
        return Arrays.stream(methods)
                .filter(method -> method.toString().equals(name))
                .findFirst()
                .orElse(null);
    }

    private @Nullable BitSet among(ProjectedGraph graph, String graphName, Config keys) {
        Object listed = keys.value("among");
        return listed != null
                ? Arrays.stream(present(locate(graph, nodesIn(listed, "among", "a list of nodes"), graphName)))
                        .collect(BitSet::new, BitSet::set, BitSet::or)
                : null;
    }

    private Stream<PairRow> pairsOnDisk(
            ProjectedGraph graph, String graphName, DiskAllPairs.Method method, int k, Config keys) {
        DiskGraph file = graph.nonNegativeOnDisk(method);
        BitSet among = among(graph, graphName, keys);
        return stream(keys.concurrency(), work -> {
            DiskAllPairs call = new DiskAllPairs(file, graph.regions(), among, k, work);
            if (method == DiskAllPairs.Method.CLUSTERED) {
                call.weightedEdge().ifPresent(edge -> {
                    throw new MilepostException("The method 'clustered' counts hops, and the weight of "
                            + graph.describe(edge) + " is not 1. Project without weights, or use method: 'regions'.");
                });
            }
            return call.pairs(method)
                    .map(pair -> new PairRow(
                            graph.node(caller.transaction(), pair.source()),
                            graph.node(caller.transaction(), pair.target()),
                            pair.distance()));
        });
    }

    private Stream<PairRow> pairs(
            GraphSnapshot snapshot, String graphName, AllPairs.Method method, int k, Config keys) {
        Graph graph = method.needsNonNegativeWeights() ? snapshot.nonNegativeGraph() : snapshot.graph();
        if (method == AllPairs.Method.HAGERUP) {
            Hagerup.refuseUnfitWeights(graph, snapshot::describe);
        }
        BitSet among = among(snapshot, graphName, keys);
        try {
            return stream(keys.concurrency(), work -> {
                IntFunction<Node> nodes = snapshot.cachedNodes(caller.transaction(), work);
                return Streams.flatten(AllPairs.rows(graph, method, among, k, work), row -> pairs(row, nodes));
            });
        } catch (CycleException e) {
            throw explain(e, method, snapshot);
        }
    }

    private static Iterator<PairRow> pairs(AllPairs.Row row, IntFunction<Node> nodes) {
        PairRow[] pairs = new PairRow[row.targets().length];
        Arrays.setAll(
                pairs, i -> new PairRow(nodes.apply(row.source()), nodes.apply(row.targets()[i]), row.distances()[i]));
        return Arrays.asList(pairs).iterator();
    }

    private static MilepostException explain(CycleException cycle, AllPairs.Method method, GraphSnapshot snapshot) {
        double weight = Route.along(snapshot.graph(), cycle.edges()).distance();
        if (cycle.isNegative() || weight < 0) {
            return new MilepostException("Distances are undefined, because a negative cycle weighs " + weight + ": "
                    + Cycles.list(cycle, snapshot) + ". Correct one of those weights.");
        }
        String subject = method == AllPairs.Method.PHASED
                ? "Unless all weights are zero or more, the method 'phased'"
                : "The method 'dag'";
        return Cycles.refusal(subject, cycle, snapshot, "Use method: 'auto'.");
    }

    @Procedure(name = "milepost.backbone", mode = Mode.READ)
    @Description("Yields a subset of the relationships that keeps every distance.")
    public Stream<Rows.OfRelationship> backbone(
            @Name("graphName") String graphName,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        int concurrency = Config.concurrencyOf(config);
        GraphSnapshot snapshot = graph(graphName);
        return relationships(snapshot, compute(concurrency, work -> Backbone.of(snapshot.nonNegativeGraph(), work)));
    }
}
