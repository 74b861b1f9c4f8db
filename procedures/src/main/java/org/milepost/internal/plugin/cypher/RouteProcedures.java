package org.milepost.internal.plugin.cypher;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.config.Amounts;
import org.milepost.internal.config.Arguments;
import org.milepost.internal.config.Config;
import org.milepost.internal.graph.Route;
import org.milepost.internal.live.Answerer;
import org.milepost.internal.plugin.platform.Points;
import org.milepost.internal.plugin.projection.graph.GraphSnapshot;
import org.milepost.internal.plugin.projection.graph.Obstacles;
import org.milepost.internal.plugin.projection.graph.RoadMap;
import org.milepost.internal.plugin.store.StoreIds;
import org.milepost.internal.route.Roads;
import org.milepost.internal.route.RouteRequest;
import org.milepost.internal.route.Routes;
import org.milepost.internal.route.Stop;
import org.milepost.internal.route.Trip;
import org.milepost.internal.route.snap.Snap;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Path;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.spatial.Point;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.Procedure;

/** Routes under constraints, between nodes or points. */
public final class RouteProcedures extends CypherSurface {
    private static final String VIA = "via";
    private static final String TIES = "ties";
    private static final String MAX_DISTANCE = "maxDistance";
    private static final List<String> KEYS =
            List.of(Obstacles.KEY, VIA, "k", TIES, "alternatives", MAX_DISTANCE, "maxHops");

    /** So many rows are made before the first is yielded, while a commit that deletes part of one can still be caught up with. */
    private static final int EAGER_ROWS = 16;

    /** One route. */
    public record RouteRow(
            long index,
            double distance,
            Path path,
            Map<String, Object> sums,
            @Nullable List<Point> line) {}

    /** The place on a relationship that is nearest to a point. */
    public record SnapRow(Relationship relationship, double fraction, Point point, double distance, Node node) {}

    @Procedure(name = "milepost.routes", mode = Mode.READ)
    @Description(
            "Yields routes between nodes or points, shortest first. Keys: avoid, via, k, ties, alternatives, maxDistance, maxHops.")
    public Stream<RouteRow> routes(
            @Name("name") String name,
            @Name("source") @Nullable Object source,
            @Name("target") @Nullable Object target,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Config keys = Config.of(config, KEYS);
        Obstacles obstacles = new Obstacles(keys);
        boolean ties = keys.flag(TIES, false);
        RouteRequest request = RouteRequest.through()
                .shortest(keys.whole("k", 1, ties ? Long.MAX_VALUE : 1), ties)
                .withAlternatives((int) Math.min(Integer.MAX_VALUE, keys.whole("alternatives", 0, 0)))
                .within(Amounts.atLeastZero(keys, MAX_DISTANCE, Double.POSITIVE_INFINITY), (int)
                        Math.min(RouteRequest.ANY_HOPS, keys.whole("maxHops", 0, RouteRequest.ANY_HOPS)));
        Map<String, Object> stops = stopsOf(source, keys.value(VIA), target);
        if (stops.isEmpty()) {
            return Stream.empty();
        }
        return ask(
                name,
                graph -> stream(1, work -> new Query(name, graph.onHeap(), obstacles, work).rows(stops, request)));
    }

    /** By the names that errors give them. Empty if one is null. */
    private static Map<String, Object> stopsOf(@Nullable Object source, @Nullable Object via, @Nullable Object target) {
        Map<String, Object> stops = new LinkedHashMap<>();
        stops.put("source", source);
        for (Object stop :
                via instanceof List<?> list ? list : Stream.ofNullable(via).toList()) {
            stops.put(VIA + "[" + (stops.size() - 1) + "]", stop);
        }
        stops.put("target", target);
        stops.forEach((argument, stop) -> {
            if (stop != null && !(stop instanceof Node) && !(stop instanceof Point)) {
                throw Arguments.invalid(argument, stop, "a node or a point");
            }
        });
        return stops.containsValue(null) ? Map.of() : stops;
    }

    /** One call, on one state of the graph. */
    private final class Query {
        private final String name;
        private final GraphSnapshot graph;
        private final Obstacles obstacles;
        private final IntPredicate usable;
        private final RoadMap map;
        private final Work work;
        private final Map<Stop, Snap> snapped = new HashMap<>();

        Query(String name, GraphSnapshot graph, Obstacles obstacles, Work work) {
            this.name = name;
            this.graph = graph;
            this.obstacles = obstacles;
            this.work = work;
            usable = obstacles.usableIn(graph);
            map = graph.map();
        }

        Stream<RouteRow> rows(Map<String, Object> given, RouteRequest request) {
            graph.refuseNegative();
            Answerer answerer = graph.forDistances();
            List<Stop> stops = new ArrayList<>();
            given.forEach((argument, stop) -> stopAt(stop, argument).ifPresent(stops::add));
            if (given.values().stream().anyMatch(stop -> stop instanceof Node node && obstacles.include(node))) {
                return Stream.empty();
            }
            if (stops.size() < given.size()) {
                return Set.copyOf(given.values()).size() == 1 && given.get("source") instanceof Node isolated
                        ? Stream.of(new RouteRow(0, 0, StoredPath.at(isolated), sums(property -> 0), null))
                        : Stream.empty();
            }
            Iterator<Trip> trips = Routes.find(
                            graph.roads(), answerer, request.via(stops).using(usable), work)
                    .iterator();
            Queue<RouteRow> ready = new ArrayDeque<>();
            while (ready.size() < EAGER_ROWS && trips.hasNext()) {
                ready.add(row(ready.size(), trips.next()));
            }
            return LongStream.iterate(0, index -> !ready.isEmpty() || trips.hasNext(), index -> index + 1)
                    .mapToObj(index -> ready.isEmpty() ? row(index, trips.next()) : ready.remove());
        }

        private Optional<Stop> stopAt(Object given, String argument) {
            if (given instanceof Node node) {
                int index = locate(graph, node, name);
                return index == ABSENT ? Optional.empty() : Optional.of(Stop.at(index));
            }
            return Optional.ofNullable(map.snap(given, argument, Double.POSITIVE_INFINITY, usable, work))
                    .map(snap -> {
                        Stop stop = Stop.between(snap.from(), snap.to(), snap.fraction());
                        snapped.put(stop, snap);
                        return stop;
                    });
        }

        private RouteRow row(long index, Trip trip) {
            return new RouteRow(
                    index,
                    trip.distance(),
                    StoredPath.along(
                            new Route(trip.distance(), trip.edges()), trip.firstNode(), graph, caller.transaction()),
                    sums(property -> trip.sum(graph.summand(property))),
                    line(trip));
        }

        private Map<String, Object> sums(ToDoubleFunction<String> total) {
            Map<String, Object> sums = new LinkedHashMap<>();
            graph.summedProperties().forEach(property -> sums.put(property, total.applyAsDouble(property)));
            return sums;
        }

        private @Nullable List<Point> line(Trip trip) {
            List<Point> line = new ArrayList<>();
            for (Stop stop : trip.waypoints()) {
                Snap snap = stop.isNode() ? null : snapped.get(stop);
                double x = snap == null ? map.coordinate(stop.from(), 0) : snap.x();
                if (Double.isNaN(x)) {
                    return null;
                }
                line.add(Points.of(map.isGeographic(), x, snap == null ? map.coordinate(stop.from(), 1) : snap.y()));
            }
            return line;
        }
    }

    @Procedure(name = "milepost.snap", mode = Mode.READ)
    @Description("Yields the place on an open relationship that is nearest to a point. Keys: maxDistance, avoid.")
    public Stream<SnapRow> snap(
            @Name("name") String name,
            @Name("point") @Nullable Point point,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        Config keys = Config.of(config, List.of(MAX_DISTANCE, Obstacles.KEY));
        double maxDistance = Amounts.atLeastZero(keys, MAX_DISTANCE, Double.POSITIVE_INFINITY);
        Obstacles obstacles = new Obstacles(keys);
        return point == null
                ? Stream.empty()
                : ask(name, graph -> {
                    GraphSnapshot snapshot = graph.onHeap();
                    IntPredicate usable = obstacles.usableIn(snapshot);
                    Snap snap = compute(1, work -> snapshot.map().snap(point, "point", maxDistance, usable, work));
                    return snap == null ? Stream.empty() : Stream.of(rowOf(snap, snapshot, usable));
                });
    }

    /** Of several relationships between the same two nodes, that with the lowest id stands for all. */
    private SnapRow rowOf(Snap snap, GraphSnapshot graph, IntPredicate usable) {
        Transaction transaction = caller.transaction();
        Node from = graph.node(transaction, snap.from());
        Node to = graph.node(transaction, snap.to());
        Roads roads = graph.roads();
        List<Relationship> along = IntStream.concat(
                        Arrays.stream(roads.roadsBetween(snap.from(), snap.to())),
                        Arrays.stream(roads.roadsBetween(snap.to(), snap.from())))
                .filter(usable)
                .mapToObj(edge -> graph.relationships(transaction, edge, from))
                .min(Comparator.comparingLong(relationships -> StoreIds.of(relationships.get(0))))
                .orElseThrow();
        // A row that stands for a path is one straight line, along which its relationships take equal shares.
        int step = (int) Math.min(along.size() - 1, snap.fraction() * along.size());
        Node behind = from;
        for (Relationship passed : along.subList(0, step)) {
            behind = passed.getOtherNode(behind);
        }
        double fraction = snap.fraction() * along.size() - step;
        return new SnapRow(
                along.get(step),
                StoreIds.start(along.get(step)) == StoreIds.of(behind) ? fraction : 1 - fraction,
                Points.of(graph.map().isGeographic(), snap.x(), snap.y()),
                snap.distance(),
                snap.fraction() <= 0.5 ? from : to);
    }
}
