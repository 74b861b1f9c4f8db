package org.milepost.it.server;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.exceptions.Neo4jException;

/**
 * The part of a soak's graph that one thread owns. The thread keeps a plain copy of it, so it knows every right answer while
 * the other threads keep the projection changing.
 */
final class Island {
    static final int PLACES = 10;
    private static final String PLACE = "MATCH (a:Place {key: $a}) ";
    private static final String ROAD = PLACE + "MATCH (a)-[r:R {key: $road}]->() ";

    private record Road(long from, long to, double weight, boolean closed) {}

    private final long firstKey;
    private final SplittableRandom random;
    private final Set<Long> projected = new HashSet<>();
    private final Set<Long> closed = new HashSet<>();
    private final TreeMap<Long, Road> roads = new TreeMap<>();
    private final Set<String> elementIds = new HashSet<>();
    private long nextRoad;
    long reusedIds;
    long wrongAnswers;
    long answers;

    Island(int number) {
        firstKey = 100L * number;
        random = new SplittableRandom(number);
    }

    /** After a crash only the store knows which commits stand. */
    void load(Session session) {
        Map<String, Object> keys = Map.of("first", firstKey, "last", firstKey + PLACES - 1);

        String places = "MATCH (a:Place) WHERE $first <= a.key <= $last ";
        projected.clear();
        closed.clear();
        roads.clear();
        for (Record place : session.run(places + "RETURN a.key, a:P, coalesce(a.closed, false)", keys)
                .list()) {
            set(projected, place.get(0).asLong(), place.get(1).asBoolean());
            set(closed, place.get(0).asLong(), place.get(2).asBoolean());
        }
        for (Record road : session.run(
                        places + "MATCH (a)-[r:R]->(b) RETURN r.key, a.key, b.key, r.w, coalesce(r.closed, false)",
                        keys)
                .list()) {
            roads.put(
                    road.get(0).asLong(),
                    new Road(
                            road.get(1).asLong(),
                            road.get(2).asLong(),
                            road.get(3).asDouble(),
                            road.get(4).asBoolean()));
        }
    }

    private static void set(Set<Long> set, long key, boolean member) {
        if (member) {
            set.add(key);
        } else {
            set.remove(key);
        }
    }

    /** One transaction: a commit, a rollback or a checked query. */
    void step(Session session) {
        int choice = random.nextInt(24);
        long a = firstKey + random.nextInt(PLACES);
        if (choice >= 12) {
            check(session, a, choice % 3);
        } else if (choice < 2 ? roads.size() < 2 * PLACES : roads.isEmpty()) {
            createRoad(session, a);
        } else if (choice < 8) {
            changeRoad(session, choice);
        } else {
            changePlace(session, a, choice);
        }
    }

    private double anyWeight() {
        return random.nextInt(12) / (random.nextInt(5) == 0 ? 8.0 : 1.0);
    }

    private void createRoad(Session session, long a) {
        Road road = new Road(a, firstKey + random.nextInt(PLACES), anyWeight(), false);
        long key = nextRoad++;
        noteId(session.run(
                        PLACE
                                + "MATCH (b:Place {key: $b}) CREATE (a)-[r:R {key: $road, w: $w}]->(b) RETURN elementId(r)",
                        Map.of("a", a, "b", road.to, "road", key, "w", road.weight))
                .single());
        roads.put(key, road);
    }

    private void noteId(Record created) {
        reusedIds += elementIds.add(created.get(0).asString()) ? 0 : 1;
    }

    private void changeRoad(Session session, int choice) {
        long key = List.copyOf(roads.keySet()).get(random.nextInt(roads.size()));
        Road road = roads.get(key);
        double weight = anyWeight();
        Map<String, Object> values = Map.of("a", road.from, "road", key, "w", weight, "closed", !road.closed);
        switch (choice) {
            case 2 -> {
                session.run(ROAD + "DELETE r", values).consume();
                roads.remove(key);
            }
            case 3 -> {
                session.run(ROAD + "SET r.closed = $closed", values).consume();
                roads.put(key, new Road(road.from, road.to, road.weight, !road.closed));
            }
            case 4 -> {
                try (var rolledBack = session.beginTransaction()) {
                    rolledBack.run(ROAD + "DETACH DELETE a", values).consume();
                }
            }
            // A trigger refuses this one in the middle of its commit.
            case 5 ->
                assertThatThrownBy(() -> session.run(ROAD + "SET r.w = $w, r.veto = true", values)
                                .consume())
                        .isInstanceOf(Neo4jException.class);
            default -> {
                // A trigger copies "km" to the weight.
                session.run(ROAD + (choice == 6 ? "SET r.km = [$w, rand()]" : "SET r.w = $w"), values)
                        .consume();
                roads.put(key, new Road(road.from, road.to, weight, road.closed));
            }
        }
    }

    private void changePlace(Session session, long a, int choice) {
        boolean leaves = random.nextInt(4) == 0;
        Map<String, Object> values = Map.of("a", a, "closed", leaves);
        if (choice == 8 && leaves) {
            noteId(session.run(PLACE + "DETACH DELETE a CREATE (b:Place:P {key: $a}) RETURN elementId(b)", values)
                    .single());
            roads.values().removeIf(road -> road.from == a || road.to == a);
            projected.add(a);
            closed.remove(a);
        } else if (choice == 9) {
            session.run(PLACE + "SET a.closed = $closed", values).consume();
            set(closed, a, leaves);
        } else {
            session.run(PLACE + (leaves ? "REMOVE a:P" : "SET a:P"), values).consume();
            set(projected, a, !leaves);
        }
    }

    private void check(Session session, long source, int oracle) {
        if (!projected.contains(source)) {
            return;
        }
        Map<Long, Double> expected = bellmanFord(source);
        List<Record> rows = session.run(
                        PLACE + """
                MATCH (b:Place:P) WHERE $first <= b.key < $first + 100
                RETURN b.key, milepost.distance($oracle, a, b), milepost.reachable('reach', a, b),
                  reduce(sum = 0.0, r IN relationships(milepost.path($oracle, a, b)) | sum + r.w)""",
                        Map.of(
                                "a",
                                source,
                                "first",
                                firstKey,
                                "oracle",
                                List.of("labels", "hierarchy", "hubs").get(oracle)))
                .list();
        for (Record row : rows) {
            Double distance = expected.get(row.get(0).asLong());
            answers += 3;
            wrongAnswers += Objects.equals(distance, row.get(1).asObject()) ? 0 : 1;
            wrongAnswers += (distance != null) == row.get(2).asBoolean() ? 0 : 1;
            wrongAnswers += Objects.equals(distance, row.get(3).asObject()) ? 0 : 1;
        }
    }

    private Map<Long, Double> bellmanFord(long source) {
        Map<Long, Double> distances = new HashMap<>(Map.of(source, 0.0));
        for (int round = 0; round < PLACES; round++) {
            for (Road road : roads.values()) {
                if (!road.closed && isOpen(road.from) && isOpen(road.to) && distances.containsKey(road.from)) {
                    distances.merge(road.to, distances.get(road.from) + road.weight, Math::min);
                }
            }
        }
        return distances;
    }

    private boolean isOpen(long place) {
        return projected.contains(place) && !closed.contains(place);
    }
}
