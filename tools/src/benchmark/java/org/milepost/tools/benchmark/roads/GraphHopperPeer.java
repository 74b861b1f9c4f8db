package org.milepost.tools.benchmark.roads;

import com.graphhopper.routing.AlternativeRouteCH;
import com.graphhopper.routing.Path;
import com.graphhopper.routing.ch.CHRoutingAlgorithmFactory;
import com.graphhopper.routing.ch.PrepareContractionHierarchies;
import com.graphhopper.routing.ev.DecimalEncodedValue;
import com.graphhopper.routing.ev.DecimalEncodedValueImpl;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.routing.weighting.SpeedWeighting;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.CHConfig;
import com.graphhopper.storage.RAMDirectory;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.storage.RoutingCHGraphImpl;
import com.graphhopper.storage.index.LocationIndex;
import com.graphhopper.storage.index.LocationIndexTree;
import com.graphhopper.util.PMap;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Timed;
import org.milepost.tools.data.Network;
import org.milepost.tools.data.Network.Road;

/** GraphHopper's node-based contraction hierarchy with its default settings. Every speed is 1, so weight is length. */
public final class GraphHopperPeer {
    /** GraphHopper stores lengths and shortcut weights in thousandths. */
    private static final double RESOLUTION = 1e-3;

    private final PMap noHints = new PMap();
    private final double scale;
    private final BaseGraph graph;
    private final RoutingCHGraph hierarchy;
    private final CHRoutingAlgorithmFactory algorithms;
    private final Quantity preparationTime;

    private record Arc(int source, int target, double length) {}

    public GraphHopperPeer(Network network) {
        scale = scaleFor(network);
        DecimalEncodedValue speed = new DecimalEncodedValueImpl("speed", 1, 1, true);
        graph = store(network, speed, scale);
        CHConfig config = CHConfig.nodeBased("length", new SpeedWeighting(speed));
        Timed<PrepareContractionHierarchies.Result> prepared = Timed.of(
                () -> PrepareContractionHierarchies.fromGraph(graph, config).doWork());
        preparationTime = prepared.time();
        hierarchy = RoutingCHGraphImpl.fromGraph(graph, prepared.result().getCHStorage(), config);
        algorithms = new CHRoutingAlgorithmFactory(hierarchy);
    }

    Quantity preparationTime() {
        return preparationTime;
    }

    /** GraphHopper's plainest query, which always unpacks the path. */
    Path route(int source, int target) {
        return algorithms.createAlgo(noHints).calcPath(source, target);
    }

    /** The best path first. The limits on length and sharing are Milepost's. */
    public List<Path> withAlternatives(int source, int target, int alternatives) {
        PMap hints = new PMap()
                .putObject("alternative_route.max_paths", alternatives + 1)
                .putObject("alternative_route.max_weight_factor", 1.25)
                .putObject("alternative_route.max_share_factor", 0.8);
        return new AlternativeRouteCH(hierarchy, hints).calcPaths(source, target);
    }

    /** Builds the spatial index, with its default settings. The arrays are by junction. */
    public LocationIndex indexLocations(double[] longitudes, double[] latitudes) {
        for (int node = 0; node < graph.getNodes(); node++) {
            graph.getNodeAccess().setNode(node, latitudes[node], longitudes[node]);
        }
        return new LocationIndexTree(graph, new RAMDirectory()).prepareIndex();
    }

    public double distance(Path path) {
        return path.isFound() ? path.getWeight() / scale : Double.POSITIVE_INFINITY;
    }

    public double roundingSlack(Path path) {
        return path.getEdgeCount() * RESOLUTION / scale;
    }

    /** The power of ten that makes the mean length 100 to 1,000, like the metres that its fixed-point weights expect. */
    private static double scaleFor(Network network) {
        double mean =
                network.roads().stream().mapToDouble(Road::length).average().orElse(0);
        return mean == 0 ? 1 : Math.pow(10, 2 - Math.floor(Math.log10(mean)));
    }

    /** Stores a two-way road as one edge, as GraphHopper's own import does, and leaves out loops, which it refuses. */
    private static BaseGraph store(Network network, DecimalEncodedValue speed, double scale) {
        BaseGraph graph =
                new BaseGraph.Builder(EncodingManager.start().add(speed).build()).create();
        graph.getNodeAccess().ensureNode(network.junctions().size() - 1);
        Set<Arc> unstored = new HashSet<>();
        network.roads().forEach(road -> unstored.add(new Arc(road.source(), road.target(), road.length())));
        for (Road road : network.roads()) {
            if (road.source() != road.target()
                    && unstored.remove(new Arc(road.source(), road.target(), road.length()))) {
                boolean twoWay = unstored.remove(new Arc(road.target(), road.source(), road.length()));
                graph.edge(road.source(), road.target())
                        .setDistance(road.length() * scale)
                        .set(speed, 1, twoWay ? 1 : 0);
            }
        }
        graph.freeze();
        return graph;
    }
}
