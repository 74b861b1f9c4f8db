package org.milepost.tools.demo;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.milepost.tools.data.Network;
import org.milepost.tools.data.Network.Road;
import org.milepost.tools.demo.Guide.Answer;
import org.neo4j.driver.Record;

/** The tour of a loaded road network: project, build, each kind of query, and then changes. */
final class RoadTour {
    private static final int SAMPLED_ROADS = 30;
    private static final int STOPS = 4;
    private static final double TOLERANCE = 1e-9;

    private final Guide guide;
    private final Network network;

    RoadTour(Guide guide, Network network) {
        this.guide = guide;
        this.network = network;
    }

    void give() {
        build();
        guide.heading("Choose two junctions that are far apart, and some stops");
        guide.parameters(choosePlaces());
        compareWithApoc();
        showPath();
        showOtherRoutes();
        showNeighbourhood();
        showManyDistances();
        new ChangesTour(guide).give();
    }

    private void build() {
        guide.heading("Project the roads");
        guide.showOnce("""
                CALL milepost.graph.project('roads', 'Junction', 'ROAD', {relationshipWeightProperty: 'length', closedProperty: 'closed'})
                YIELD nodeCount, relationshipCount""");
        guide.heading("Build the oracle");
        guide.showOnce("CALL milepost.oracle.build('fast', 'roads') YIELD method, sizeInBytes, buildMillis");
    }

    /** Takes the ends of sampled roads, so that some pair is connected however broken up the network is. */
    private Map<String, Object> choosePlaces() {
        List<Object> sample = new Random(1)
                .ints(SAMPLED_ROADS, 0, network.roads().size())
                .mapToObj(network.roads()::get)
                .flatMap(this::endIds)
                .distinct()
                .toList();
        Record trip = guide.run("""
                        MATCH (a:Junction) WHERE a.id IN $sample
                        MATCH (b:Junction) WHERE b.id IN $sample
                        WITH a, b, milepost.distance('fast', a, b) AS distance WHERE distance IS NOT NULL
                        RETURN a.id AS source, b.id AS target, distance
                        ORDER BY distance DESC, a = b, source, target LIMIT 1""", Map.of("sample", sample)).rows().get(0);
        Map<String, Object> places = new LinkedHashMap<>();
        places.put("source", trip.get("source").asObject());
        places.put("target", trip.get("target").asObject());
        // Every other id, as neighbours in the sample are the two ends of one road.
        places.put(
                "stops",
                Stream.iterate(0, index -> index < sample.size(), index -> index + 2)
                        .limit(STOPS)
                        .map(sample::get)
                        .toList());
        places.put("radius", trip.get("distance").asDouble() / 10);
        return places;
    }

    private Stream<Object> endIds(Road road) {
        return Stream.of(road.source(), road.target())
                .map(index -> network.junctions().get(index).id());
    }

    private void compareWithApoc() {
        guide.heading("The distance between them");
        Answer ours = guide.show("""
                MATCH (a:Junction {id: $source}), (b:Junction {id: $target})
                RETURN coalesce(a.name, a.id) AS source, coalesce(b.name, b.id) AS target,
                       milepost.distance('fast', a, b) AS distance""");
        guide.heading("The same from APOC, which searches");
        Answer apoc = guide.show("""
                MATCH (a:Junction {id: $source}), (b:Junction {id: $target})
                CALL apoc.algo.dijkstra(a, b, 'ROAD>', 'length') YIELD weight
                RETURN weight AS distance""");
        double distance = ours.rows().get(0).get("distance").asDouble();
        List<Double> searched =
                apoc.rows().stream().map(row -> row.get("distance").asDouble()).toList();
        if (searched.isEmpty() || Math.abs(distance - searched.get(0)) > TOLERANCE * distance) {
            throw new IllegalStateException("Milepost found " + distance + " but APOC found " + searched
                    + ". Please report this with the network.");
        }
        guide.remark(String.format(
                Locale.ROOT,
                "The answers agree. Best times, round trip included: Milepost %,.1f ms, apoc.algo.dijkstra %,.1f ms.",
                ours.millis(),
                apoc.millis()));
    }

    private void showPath() {
        guide.heading("The way there (RETURN path draws it in Browser)");
        boolean named = network.roads().stream().anyMatch(road -> road.name() != null);
        String way = named
                ? "UNWIND relationships(path) AS road\nRETURN count(road) AS roads, collect(DISTINCT road.name) AS via"
                : "RETURN length(path) AS roads, [junction IN nodes(path) | coalesce(junction.name, junction.id)] AS via";
        guide.show("""
                MATCH (a:Junction {id: $source}), (b:Junction {id: $target})
                WITH milepost.path('fast', a, b) AS path
                """ + way);
    }

    private void showOtherRoutes() {
        guide.heading("A detour round the road in the middle of the way, for this query alone");
        Answer detour = guide.show("""
                MATCH (a:Junction {id: $source}), (b:Junction {id: $target})
                WITH a, b, relationships(milepost.path('fast', a, b)) AS roads
                WITH a, b, roads[size(roads) / 2] AS road
                CALL milepost.routes('fast', a, b, {avoid: [road]}) YIELD distance
                RETURN coalesce(road.name, elementId(road)) AS avoided, distance,
                       round(distance - milepost.distance('fast', a, b), 2) AS extra""");
        if (detour.rows().isEmpty()) {
            guide.remark("There is no way round that road.");
        }
        guide.heading("The best route and up to two alternatives (RETURN path draws them in Browser)");
        Answer routes = guide.show("""
                MATCH (a:Junction {id: $source}), (b:Junction {id: $target})
                WITH a, b, milepost.distance('fast', a, b) AS shortest, relationships(milepost.path('fast', a, b)) AS best
                CALL milepost.routes('fast', a, b, {alternatives: 2}) YIELD index, distance, path
                RETURN index, distance, round(distance - shortest, 2) AS extra, length(path) AS roads,
                       size([road IN relationships(path) WHERE road IN best]) AS shared""");
        if (routes.rows().size() == 1) {
            guide.remark("No other route was found that is at most 25% longer and shares at most 80% of the way.");
        }
    }

    private void showNeighbourhood() {
        guide.heading("A distance matrix between the stops");
        guide.show("""
                MATCH (stop:Junction) WHERE stop.id IN $stops
                WITH collect(stop) AS stops
                CALL milepost.matrix('fast', stops, stops) YIELD source, distances
                RETURN coalesce(source.name, source.id) AS stop, distances""");
        guide.heading("The two nearest stops");
        guide.show("""
                MATCH (a:Junction {id: $source}), (stop:Junction) WHERE stop.id IN $stops
                WITH a, collect(stop) AS stops
                CALL milepost.nearest('fast', a, stops, 2) YIELD node, distance
                RETURN coalesce(node.name, node.id) AS stop, distance""");
        guide.heading("Everything within a radius");
        guide.show("""
                MATCH (a:Junction {id: $source})
                CALL milepost.within('fast', a, $radius) YIELD distance
                RETURN count(*) AS junctions, max(distance) AS farthest""");
    }

    private void showManyDistances() {
        guide.heading("Distances between 100,000 random pairs");
        guide.show("""
                MATCH (junction:Junction)
                WITH collect(junction) AS junctions, count(*) AS n
                UNWIND range(1, 100000) AS pair
                WITH milepost.distance('fast', junctions[toInteger(rand() * n)], junctions[toInteger(rand() * n)]) AS distance
                RETURN count(distance) AS reachable, round(avg(distance), 2) AS mean""");
    }
}
