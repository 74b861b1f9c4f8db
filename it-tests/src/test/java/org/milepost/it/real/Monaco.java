package org.milepost.it.real;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.milepost.it.Harness;
import org.milepost.tools.data.Network;
import org.milepost.tools.data.Network.Road;
import org.milepost.tools.data.NetworkLoader;
import org.milepost.tools.data.NetworkReader;
import org.milepost.tools.data.Progress;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.types.Point;
import org.neo4j.driver.types.Relationship;

/** The streets of Monaco: stored, projected as {@code roads}, and held as a plain graph on the junctions' indexes. */
abstract class Monaco extends RealData {
    static final double ROUNDING = 1e-6;

    Network network;
    PlainGraph plain;
    private List<String> elementIds;
    private final Map<String, Integer> indexes = new HashMap<>();

    Monaco() {
        super("osm-monaco");
    }

    @Override
    void load() throws IOException {
        network = NetworkReader.read(directory, notice -> {});
        plain = new PlainGraph(network.junctions().size(), network.roads());
        elementIds = NetworkLoader.load(Harness.driver(), network, Progress.NONE);
        elementIds.forEach(id -> indexes.put(id, indexes.size()));
        run("""
                CALL milepost.graph.project('roads', 'Junction', 'ROAD',
                  {relationshipWeightProperty: 'length', positionProperty: 'location'})""");
    }

    /** Runs a query in which {@code a} is the given junction. */
    List<Record> from(int junction, String cypher) {
        return run("MATCH (a) WHERE elementId(a) = $a " + cypher, "a", elementIds.get(junction));
    }

    int index(Value node) {
        return indexes.get(node.asNode().elementId());
    }

    List<Integer> junctions(String cypher, Object... parameters) {
        return run(cypher, parameters).stream().map(row -> index(row.get(0))).toList();
    }

    Road road(Relationship stored) {
        return new Road(
                indexes.get(stored.startNodeElementId()),
                indexes.get(stored.endNodeElementId()),
                stored.get("length").asDouble(),
                stored.get("name").asString(null));
    }

    List<Road> roads(String cypher) {
        return run(cypher).stream()
                .map(row -> road(row.get(0).asRelationship()))
                .toList();
    }

    Point location(int junction) {
        return network.junctions().get(junction).location();
    }

    /** A junction on a flat map, in metres. */
    Point2D onMap(int junction) {
        Point at = location(junction);
        return new Point2D.Double((at.x() - 7.42) * 80_400, (at.y() - 43.73) * 111_300);
    }

    static void assertDistance(Value actual, double expected) {
        assertThat(actual.asDouble(Double.POSITIVE_INFINITY)).isCloseTo(expected, within(ROUNDING));
    }
}
