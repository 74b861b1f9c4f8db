package org.milepost.tools.benchmark.routes;

import com.graphhopper.routing.Path;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.storage.index.LocationIndex;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.live.Answerer;
import org.milepost.internal.live.Elements;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.live.LiveGraph;
import org.milepost.internal.live.LiveOracle;
import org.milepost.internal.live.ManualUpkeep;
import org.milepost.internal.live.Upkeep;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.route.Roads;
import org.milepost.internal.route.RouteRequest;
import org.milepost.internal.route.Routes;
import org.milepost.internal.route.Stop;
import org.milepost.internal.route.Trip;
import org.milepost.internal.route.nearest.Candidates;
import org.milepost.internal.route.snap.Placement;
import org.milepost.internal.route.snap.Snapper;
import org.milepost.internal.search.Distances;
import org.milepost.internal.search.Neighbor;
import org.milepost.internal.work.Work;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Timed;
import org.milepost.tools.benchmark.roads.Agreement;
import org.milepost.tools.benchmark.roads.GraphHopperPeer;
import org.milepost.tools.benchmark.roads.Networks;
import org.milepost.tools.data.Network;
import org.neo4j.driver.types.Point;

/** The measurements in this JVM, on one thread. */
final class LibraryMeasures {
    private static final int ALTERNATIVES = 3;
    private static final int PAIRS = 200;
    private static final int POINTS = 50_000;
    private static final int CANDIDATES = 1000;
    private static final int SOURCES = 200_000;
    private static final int CHECKED_SOURCES = 200;
    private static final int WGS_84 = 4326;

    /** About 50 m. */
    private static final double DEGREES_OFF_ROAD = 0.0005;

    /** GraphHopper rounds positions, measures in a plane, and prefers a junction that is nearly as close. */
    private static final double SNAP_SLACK_METRES = 0.5;

    private final Network network;
    private final Report report;
    private final Work work = Work.unlimited();
    private final Upkeep upkeep = new ManualUpkeep(work.budget());
    private final SplittableRandom random = new SplittableRandom(1);
    private final Graph graph;
    private final Answerer answerer;
    private final GraphHopperPeer peer;

    private record Position(double x, double y) {}

    LibraryMeasures(Network network, Report report) {
        this.network = network;
        this.report = report;
        graph = Networks.graph(network);
        LiveGraph live = new LiveGraph(KeyedGraph.of(graph, work), upkeep);
        LiveOracle oracle = new LiveOracle(live, OracleOptions.of("labels"), null, upkeep);
        oracle.build(Work.unlimited());
        answerer = oracle.answerer();
        peer = new GraphHopperPeer(network);
    }

    void take() {
        measureAlternatives();
        if (network.junctions().stream()
                .map(Network.Junction::location)
                .allMatch(location -> location != null && location.srid() == WGS_84)) {
            measureSnap();
        } else {
            report.note("`snap` is left out, as it needs a longitude and a latitude for every junction.");
        }
        measureNearest();
    }

    private void measureAlternatives() {
        report.announce("Alternatives");
        int[] sources = randomNodes(PAIRS);
        int[] targets = randomNodes(PAIRS);
        int oursWithOne = 0;
        int theirsWithOne = 0;
        // This pass is also the warm-up.
        for (int pair = 0; pair < PAIRS; pair++) {
            List<Trip> ours = withAlternatives(sources[pair], targets[pair]);
            List<Path> theirs = peer.withAlternatives(sources[pair], targets[pair], ALTERNATIVES);
            Agreement.check(
                    "GraphHopper",
                    idOf(sources[pair]),
                    idOf(targets[pair]),
                    ours.isEmpty() ? Double.POSITIVE_INFINITY : ours.get(0).distance(),
                    peer.distance(theirs.get(0)),
                    peer.roundingSlack(theirs.get(0)));
            oursWithOne += ours.size() > 1 ? 1 : 0;
            theirsWithOne += theirs.size() > 1 ? 1 : 0;
        }
        Rivals times = Rivals.of(
                0,
                3,
                () -> secondsEach(
                        PAIRS,
                        pair -> withAlternatives(sources[pair], targets[pair]).size()),
                () -> secondsEach(
                        PAIRS,
                        pair -> peer.withAlternatives(sources[pair], targets[pair], ALTERNATIVES)
                                .size()));
        String peerName = "GraphHopper `AlternativeRouteCH`";
        report.add(times.atMost("Three alternatives, in the library", peerName, 1));
        report.add(Measure.beside(
                "Pairs that get at least one",
                Quantity.share(oursWithOne, PAIRS),
                peerName,
                Quantity.share(theirsWithOne, PAIRS)));
        report.note(
                "Alternatives are means over %d pairs, on whose best route both sides agree. Both allow 25%% more length"
                        + " and 80%% sharing; GraphHopper also applies its default test of local optimality.",
                PAIRS);
    }

    private List<Trip> withAlternatives(int source, int target) {
        RouteRequest request =
                RouteRequest.through(Stop.at(source), Stop.at(target)).withAlternatives(ALTERNATIVES);
        try (Work query = Work.unlimited()) {
            return Routes.find(Roads.withoutTurns(answerer.graph()), answerer, request, query)
                    .toList();
        }
    }

    private void measureSnap() {
        report.announce("Snapping");
        double[] x = coordinates(Point::x);
        double[] y = coordinates(Point::y);
        KeyedGraph keyed = answerer.graph();
        KeyedGraph placed = new KeyedGraph(graph, new Elements(keyed.nodes().base(), bits(x), bits(y)), keyed.edges());
        Snapper snapper = Snapper.of(new LiveGraph(placed, upkeep), new Placement(0, true), false);
        snapper.build(work);
        Roads roads = Roads.withoutTurns(placed);
        LocationIndex index = peer.indexLocations(x, y);

        List<Position> points =
                IntStream.range(0, POINTS).mapToObj(point -> nearARoad(x, y)).toList();
        IntToDoubleFunction ours = point -> Objects.requireNonNull(snapper.snap(
                        roads,
                        points.get(point).x(),
                        points.get(point).y(),
                        Double.POSITIVE_INFINITY,
                        edge -> true,
                        work))
                .distance();
        IntToDoubleFunction theirs = point -> index.findClosest(
                        points.get(point).y(), points.get(point).x(), EdgeFilter.ALL_EDGES)
                .getQueryDistance();
        int agreeing = 0;
        for (int point = 0; point < POINTS; point++) {
            double excess = theirs.applyAsDouble(point) - ours.applyAsDouble(point);
            if (excess < -SNAP_SLACK_METRES) {
                throw new IllegalStateException(
                        "GraphHopper finds a road " + -excess + " m nearer to " + points.get(point) + ".");
            }
            agreeing += excess <= SNAP_SLACK_METRES ? 1 : 0;
        }
        report.add(Rivals.of(1, 3, () -> secondsEach(POINTS, ours), () -> secondsEach(POINTS, theirs))
                .atMost("`snap`, in the library", "GraphHopper `findClosest`", 1));
        report.note(
                "`snap` takes %,d points within about 50 m of a road. GraphHopper's distance is the same, to half a"
                        + " metre, for %,d of them, and never smaller.",
                POINTS, agreeing);
    }

    private Position nearARoad(double[] x, double[] y) {
        Network.Road road = network.roads().get(random.nextInt(network.roads().size()));
        double fraction = random.nextDouble();
        ToDoubleFunction<double[]> along = axis -> axis[road.source()]
                + fraction * (axis[road.target()] - axis[road.source()])
                + random.nextDouble(-DEGREES_OFF_ROAD, DEGREES_OFF_ROAD);
        return new Position(along.applyAsDouble(x), along.applyAsDouble(y));
    }

    private double[] coordinates(ToDoubleFunction<Point> axis) {
        return network.junctions().stream()
                .mapToDouble(junction -> axis.applyAsDouble(Objects.requireNonNull(junction.location())))
                .toArray();
    }

    private static long[] bits(double[] values) {
        return Arrays.stream(values).mapToLong(Double::doubleToRawLongBits).toArray();
    }

    private void measureNearest() {
        report.announce("Nearest candidates");
        int[] nodes = random.ints(0, graph.nodeCount())
                .distinct()
                .limit(Math.min(CANDIDATES, graph.nodeCount()))
                .toArray();
        Candidates candidates = new Candidates(answerer, nodes);
        Distances distances = answerer.distances();
        int[] sources = randomNodes(SOURCES);
        int[] targets = randomNodes(SOURCES);
        IntToDoubleFunction nearest = query -> {
            List<Neighbor> found = candidates.nearest(sources[query], 1, Direction.OUTGOING, work);
            return found.isEmpty() ? Double.POSITIVE_INFINITY : found.get(0).distance();
        };
        Rivals times = Rivals.of(
                2,
                3,
                () -> secondsEach(SOURCES, nearest),
                () -> secondsEach(SOURCES, query -> distances.distance(sources[query], targets[query], work)));
        for (int query = 0; query < CHECKED_SOURCES; query++) {
            int source = sources[query];
            double least = Arrays.stream(nodes)
                    .mapToDouble(node -> distances.distance(source, node, work))
                    .min()
                    .orElseThrow();
            Agreement.check(
                    "a `distance` to each",
                    idOf(source),
                    "the nearest candidate",
                    nearest.applyAsDouble(query),
                    least,
                    0);
        }
        report.add(times.atMost(
                "`nearest` of " + Quantity.count(nodes.length) + " indexed candidates, in the library",
                "one `distance`",
                30));
    }

    /** The answers are used, so that the JIT cannot remove the queries. */
    private static double secondsEach(int count, IntToDoubleFunction query) {
        Timed<Double> all = Timed.of(() -> {
            double sum = 0;
            for (int i = 0; i < count; i++) {
                sum += Math.min(1, query.applyAsDouble(i));
            }
            return sum;
        });
        if (all.result() == 0) {
            throw new IllegalStateException("Every answer was empty, so nothing was measured.");
        }
        return all.seconds() / count;
    }

    private int[] randomNodes(int count) {
        return random.ints(count, 0, graph.nodeCount()).toArray();
    }

    private Object idOf(int node) {
        return network.junctions().get(node).id();
    }
}
