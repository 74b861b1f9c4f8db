package org.milepost.tools.benchmark.routes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.roads.Unwound;
import org.milepost.tools.data.Network;
import org.milepost.tools.data.Network.Road;

/** What banned turns cost an oracle, in time and size. */
final class TurnMeasures {
    private static final String PROJECT = """
            CALL milepost.graph.project('turns', 'Junction', 'ROAD',
                    {relationshipWeightProperty: 'length', turnQuery: $query, parameters: {bans: $bans}, persist: false})
            YIELD details
            RETURN details.turnCount AS turns""";
    private static final String BANNED = """
            UNWIND $bans AS ban
            MATCH (a:Junction)-[entering:ROAD]->(:Junction {id: ban[1]})-[leaving:ROAD]->(b:Junction)
            WHERE a.id = ban[0] AND b.id = ban[2]
            RETURN entering AS `from`, leaving AS `to`, null AS cost""";
    private static final String DISTANCE = "milepost.distance";
    private static final int JUNCTIONS_PER_BAN = 20;

    private final Client client;
    private final Network network;
    private final Report report;
    private final Random random = new Random(1);

    TurnMeasures(Client client, Network network, Report report) {
        this.client = client;
        this.network = network;
        this.report = report;
    }

    void take(Quantity sizeWithoutTurns) {
        report.announce("Distances with banned turns");
        List<List<Object>> bans = bans();
        long turns = client.rows(PROJECT, Map.of("query", BANNED, "bans", bans))
                .get(0)
                .get("turns")
                .asLong();
        Quantity size = client.buildLabels("turning", "turns");
        Rivals times = Rivals.of(
                1,
                3,
                () -> Unwound.secondsPerPair(client.session(), DISTANCE, "turning"),
                () -> Unwound.secondsPerPair(client.session(), DISTANCE, "fast"));
        report.add(times.atMost("`distance` inside `UNWIND`, a ban at one junction in twenty", "without turns", 3));
        report.add(Measure.atMost("Size of that oracle", size, "without turns", sizeWithoutTurns, 6));
        report.note(
                "One random turn is banned at each of %,d junctions that offer another way on; the projection counts %,d turns.",
                bans.size(), turns);
        // Its query watches every commit, so later writes would have it built again.
        client.run("CALL milepost.drop('turns')");
    }

    /** The ids before, at and after each banned turn. None is a U-turn, or at a mere bend, where it would close the road. */
    private List<List<Object>> bans() {
        List<Road> roads = network.roads().stream()
                .filter(road -> road.source() != road.target())
                .toList();
        Map<Integer, List<Road>> leaving = roads.stream().collect(Collectors.groupingBy(Road::source));
        List<Road> entering = new ArrayList<>(roads);
        Collections.shuffle(entering, random);
        Map<Integer, List<Object>> bans = new TreeMap<>();
        for (Road road : entering) {
            int[] onward = leaving.getOrDefault(road.target(), List.of()).stream()
                    .mapToInt(Road::target)
                    .filter(node -> node != road.source())
                    .distinct()
                    .toArray();
            if (onward.length >= 2) {
                bans.putIfAbsent(
                        road.target(),
                        List.of(idOf(road.source()), idOf(road.target()), idOf(onward[random.nextInt(onward.length)])));
            }
            if (bans.size() >= network.junctions().size() / JUNCTIONS_PER_BAN) {
                break;
            }
        }
        return List.copyOf(bans.values());
    }

    private Object idOf(int node) {
        return network.junctions().get(node).id();
    }
}
