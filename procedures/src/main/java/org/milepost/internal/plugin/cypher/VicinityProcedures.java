package org.milepost.internal.plugin.cypher;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.config.Amounts;
import org.milepost.internal.config.Arguments;
import org.milepost.internal.config.Config;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.live.Answerer;
import org.milepost.internal.plugin.catalog.LabelSets;
import org.milepost.internal.plugin.projection.graph.GraphSnapshot;
import org.milepost.internal.plugin.projection.graph.Obstacles;
import org.milepost.internal.plugin.projection.graph.ProjectedGraph;
import org.milepost.internal.route.Catchments;
import org.milepost.internal.route.Roads;
import org.milepost.internal.route.SignedVicinity;
import org.milepost.internal.route.nearest.Candidates;
import org.milepost.internal.search.Neighbor;
import org.milepost.internal.search.PlainSearch;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** What is near a node, and which of several nodes is nearest. */
public final class VicinityProcedures extends CypherSurface {
    private static final String DIRECTION = "direction";
    private static final String MAX_DISTANCE = "maxDistance";

    /** A candidate near the source. */
    public record NeighborRow(Node node, double distance) {}

    /** A node near the source, and its relationship on the way. */
    public record WithinRow(
            Node node, double distance, @Nullable Relationship relationship) {}

    /** A node, its nearest source, and its relationship on the way. */
    public record CatchmentRow(
            Node node,
            Node source,
            double distance,
            @Nullable Relationship relationship) {}

    @Procedure(name = "milepost.nearest", mode = Mode.READ)
    @Description("Yields the k candidates nearest to source, nearest first. They are a list of nodes, or a label.")
    public Stream<NeighborRow> nearest(
            @Name("name") String name,
            @Name("source") @Nullable Node source,
            @Name("candidates") @Nullable Object candidates,
            @Name(value = "k", defaultValue = "1") @Nullable Long k,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        if (k == null || k < 1) {
            throw Arguments.invalid("k", k, "a whole number of at least 1");
        }
        Direction direction = Config.of(config, List.of(DIRECTION)).choice(DIRECTION, Direction.OUTGOING);
        if (source == null || candidates == null) {
            return Stream.empty();
        }
        int count = (int) Math.min(k, Integer.MAX_VALUE);
        List<@Nullable Node> listed = candidates instanceof String
                ? List.of()
                : nodesIn(candidates, "candidates", "a list of nodes, or a label");
        return ask(name, graph -> {
            // Refuses an entry that cannot answer, even for a source that is absent.
            graph.distances();
            int from = locate(graph, source, name);
            if (from == ABSENT) {
                boolean isCandidate = candidates instanceof String label
                        ? source.hasLabel(Label.label(label))
                        : listed.contains(source);
                return isCandidate ? Stream.of(new NeighborRow(source, 0)) : Stream.empty();
            }
            String label = candidates instanceof String text ? text : null;
            Wanted wanted = new Wanted(label, present(locate(graph, listed, name)), count, direction);
            List<Neighbor> found = compute(
                    1,
                    work -> graph.isOnDisk()
                            ? nearestOnDisk(graph, from, wanted, work)
                            : nearestOnHeap(graph.onHeap(), name, from, wanted, work));
            return found.stream()
                    .map(near -> new NeighborRow(graph.node(caller.transaction(), near.node()), near.distance()));
        });
    }

    /** The nearest {@code count} of a label's nodes, or else of those listed. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Wanted(@Nullable String label, int[] listed, int count, Direction direction) {}

    private List<Neighbor> nearestOnHeap(GraphSnapshot snapshot, String name, int from, Wanted wanted, Work work) {
        Roads roads = snapshot.roads();
        Direction direction = wanted.direction;
        IntUnaryOperator foundAt = node -> roads.start(node, direction.opposite());
        int start = roads.start(from, direction);
        return wanted.label != null
                ? labelled(wanted.label, name, snapshot, direction, foundAt, work)
                        .nearest(start, wanted.count, direction, work)
                : snapshot.forDistances()
                        .nearest(
                                start,
                                Arrays.stream(wanted.listed).map(foundAt).toArray(),
                                wanted.count,
                                direction,
                                work);
    }

    private List<Neighbor> nearestOnDisk(ProjectedGraph graph, int from, Wanted wanted, Work work) {
        int[] candidates = wanted.listed;
        if (wanted.label != null) {
            LabelSets.Members members = caller.catalog().labelSets().membersOf(wanted.label, false, caller, work);
            candidates = present(members.ids().mapToInt(graph::find).toArray());
            if (members.ids().findAny().isEmpty()) {
                graph.tokens().checkLabels(caller.transaction(), List.of(wanted.label));
            }
        }
        return graph.distancesOnDisk(work).nearest(from, candidates, wanted.count, wanted.direction);
    }

    /** The label's nodes that are in the projection. The index is kept for as long as neither they nor the graph change. */
    private Candidates labelled(
            String label,
            String name,
            GraphSnapshot snapshot,
            Direction direction,
            IntUnaryOperator foundAt,
            Work work) {
        LabelSets.Members members =
                caller.catalog().labelSets().membersOf(label, snapshot.seesOwnWrites(), caller, work);
        Answerer answerer = snapshot.forDistances();
        return members.memo(List.of(name, direction), Candidates.class, kept -> kept.answerer() == answerer, ids -> {
            if (ids.length == 0) {
                snapshot.tokens().checkLabels(caller.transaction(), List.of(label));
            }
            return new Candidates(
                    answerer,
                    Arrays.stream(ids)
                            .mapToInt(snapshot::find)
                            .filter(node -> node != ABSENT)
                            .map(foundAt)
                            .toArray());
        });
    }

    @Procedure(name = "milepost.within", mode = Mode.READ)
    @Description(
            "Yields every node at most maxDistance from source, the source included, nearest first. Keys: direction, avoid.")
    public Stream<WithinRow> within(
            @Name("name") String name,
            @Name("source") @Nullable Node source,
            @Name("maxDistance") @Nullable Double maxDistance,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        if (maxDistance == null || !(maxDistance >= 0)) {
            throw Arguments.invalid(MAX_DISTANCE, maxDistance, "a number of at least 0");
        }
        Config keys = Config.of(config, List.of(DIRECTION, Obstacles.KEY));
        Direction direction = keys.choice(DIRECTION, Direction.OUTGOING);
        Obstacles obstacles = new Obstacles(keys);
        if (source == null) {
            return Stream.empty();
        }
        return ask(name, graph -> {
            Answerer answerer = graph.isOnDisk() ? null : graph.onHeap().forSearches();
            int from = locate(graph, source, name);
            if (from == ABSENT || obstacles.include(source)) {
                return obstacles.include(source) ? Stream.empty() : Stream.of(new WithinRow(source, 0, null));
            }
            if (answerer == null) {
                return stream(
                                1,
                                work -> graph.distancesOnDisk(work)
                                        .within(from, maxDistance, direction, obstacles.usableOnDisk(graph)))
                        .map(reached -> withinRow(graph, reached.node(), reached.distance(), reached.edge()));
            }
            Roads roads = graph.onHeap().roads();
            IntPredicate usable = obstacles.usableIn(graph.onHeap());
            return stream(
                            1,
                            work -> answerer.graph().hasNegativeWeights()
                                    ? new SignedVicinity(roads, answerer, direction, usable, work)
                                            .around(from, maxDistance).stream()
                                    : new Catchments(roads, answerer.search(), direction, maxDistance, usable, work)
                                            .around(from))
                    .map(reached -> withinRow(graph, reached.node(), reached.distance(), reached.edge()));
        });
    }

    private WithinRow withinRow(ProjectedGraph graph, int node, double distance, int edge) {
        return new WithinRow(graph.node(caller.transaction(), node), distance, relationship(graph, node, edge));
    }

    @Procedure(name = "milepost.catchments", mode = Mode.READ)
    @Description("Yields each node's nearest source, nearest first. Keys: maxDistance, direction, avoid.")
    public Stream<CatchmentRow> catchments(
            @Name("name") String name,
            @Name("sources") @Nullable List<Node> sources,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Config keys = Config.of(config, List.of(MAX_DISTANCE, DIRECTION, Obstacles.KEY));
        double maxDistance = Amounts.atLeastZero(keys, MAX_DISTANCE, Double.POSITIVE_INFINITY);
        Direction direction = keys.choice(DIRECTION, Direction.OUTGOING);
        Obstacles obstacles = new Obstacles(keys);
        if (sources == null) {
            return Stream.empty();
        }
        List<Node> open = nodesIn(sources, "sources", "a list of nodes").stream()
                .filter(source -> source != null && !obstacles.include(source))
                .distinct()
                .toList();
        return ask(name, graph -> {
            GraphSnapshot snapshot = graph.onHeap();
            PlainSearch search = snapshot.search();
            Map<Integer, Node> indexToSource = new HashMap<>();
            List<CatchmentRow> isolated = new ArrayList<>();
            for (Node source : open) {
                int index = locate(snapshot, source, name);
                if (index == ABSENT) {
                    isolated.add(new CatchmentRow(source, source, 0, null));
                } else {
                    indexToSource.put(index, source);
                }
            }
            int[] from = indexToSource.keySet().stream()
                    .mapToInt(index -> index)
                    .sorted()
                    .toArray();
            return stream(1, work -> {
                List<Catchments.Reached> all = new Catchments(
                                snapshot.roads(), search, direction, maxDistance, obstacles.usableIn(snapshot), work)
                        .of(from);
                return IntStream.range(-isolated.size(), all.size())
                        .mapToObj(row -> row < 0
                                ? isolated.get(row + isolated.size())
                                : new CatchmentRow(
                                        snapshot.node(
                                                caller.transaction(),
                                                all.get(row).node()),
                                        Objects.requireNonNull(
                                                indexToSource.get(all.get(row).source())),
                                        all.get(row).distance(),
                                        relationship(
                                                snapshot,
                                                all.get(row).node(),
                                                all.get(row).edge())));
            });
        });
    }

    private @Nullable Relationship relationship(ProjectedGraph graph, int node, int edge) {
        return edge == Catchments.NO_EDGE ? null : graph.relationshipAt(caller.transaction(), edge, node);
    }
}
