package org.milepost.it.real;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.milepost.tools.data.Network.Road;
import org.neo4j.driver.Record;
import org.neo4j.driver.types.Relationship;

/** Distances and traversals, against the published distances and plain searches. */
class MonacoDistancesIT extends Monaco {
    private static final int START = 0;

    @Override
    void load() throws IOException {
        super.load();
        run("CALL milepost.oracle.build('fast', 'roads', {method: 'labels'})");
    }

    @Test
    void pairsMatchThePublishedDistances() throws IOException {
        List<String[]> expected = published("expected-distances.csv");
        List<Record> rows = run(
                """
                UNWIND $pairs AS pair MATCH (a:Junction {id: pair[0]}), (b:Junction {id: pair[1]})
                WITH a, b, milepost.label('fast', a) AS from, milepost.label('fast', b) AS to
                RETURN a, b, milepost.distance('fast', a, b) AS distance, milepost.reachable('fast', a, b) AS reachable,
                  milepost.labels.distance(from, to) AS byLabels, milepost.labels.reachable(from, to) AS reachableByLabels,
                  milepost.path('fast', a, b) AS path""",
                "pairs",
                expected.stream()
                        .map(pair -> List.of(Long.valueOf(pair[0]), Long.valueOf(pair[1])))
                        .toList());

        assertThat(rows).hasSize(1000);
        for (int i = 0; i < rows.size(); i++) {
            Record row = rows.get(i);
            boolean reachable = !expected.get(i)[2].isEmpty();
            double distance = reachable ? Double.parseDouble(expected.get(i)[2]) : Double.POSITIVE_INFINITY;
            assertDistance(row.get("distance"), distance);
            assertDistance(row.get("byLabels"), distance);
            assertThat(List.of(
                            row.get("reachable").asBoolean(),
                            row.get("reachableByLabels").asBoolean(),
                            !row.get("path").isNull()))
                    .containsOnly(reachable);
            if (reachable) {
                assertThat(drive(row)).isCloseTo(distance, within(ROUNDING));
            }
        }
    }

    /** The length of the row's path, which must lead from a to b and respect one-way streets. */
    private double drive(Record row) {
        int at = index(row.get("a"));
        double length = 0;
        for (Relationship step : row.get("path").asPath().relationships()) {
            Road road = road(step);
            assertThat(road.source()).isEqualTo(at);
            at = road.target();
            length += road.length();
        }
        assertThat(at).isEqualTo(index(row.get("b")));
        return length;
    }

    @Test
    void matrixMatchesDijkstra() {
        List<Record> rows = run("""
                MATCH (n:Junction) WITH collect(n) AS targets
                CALL milepost.matrix('fast', targets[..5], targets) YIELD source, distances RETURN source, distances, targets""");

        assertThat(rows).hasSize(5);
        for (Record row : rows) {
            double[] expected = plain.distances(index(row.get("source")));
            plain.nodes()
                    .forEach(i -> assertDistance(
                            row.get("distances").get(i),
                            expected[index(row.get("targets").get(i))]));
        }
    }

    @Test
    void nearestAndWithinMatchDijkstra() {
        double[] expected = plain.distances(START);
        List<Integer> byDistance = plain.nodes()
                .boxed()
                .sorted(Comparator.comparingDouble(node -> expected[node]))
                .toList();
        List<Record> nearest = from(START, """
                CALL milepost.nearest('fast', a, COLLECT { MATCH (n:Junction) WHERE n <> a RETURN n }, 25)
                YIELD node, distance RETURN node, distance""");
        List<Record> close = from(
                START,
                "CALL milepost.within('fast', a, 900) YIELD node, distance WHERE node <> a RETURN node, distance");

        assertThat(nearest).map(row -> index(row.get(0))).isEqualTo(byDistance.subList(1, 26));
        assertThat(close)
                .hasSizeGreaterThan(25)
                .map(row -> index(row.get(0)))
                .containsExactlyInAnyOrderElementsOf(byDistance.stream()
                        .skip(1)
                        .filter(node -> expected[node] <= 900)
                        .toList());
        Stream.concat(nearest.stream(), close.stream())
                .forEach(row -> assertDistance(row.get(1), expected[index(row.get(0))]));
    }

    @Test
    void allPairsMatchDijkstra() {
        List<Record> rows = run(
                "CALL milepost.allPairs('roads') YIELD source, distance RETURN source, count(*) + 1, sum(distance)");

        assertThat(rows).hasSize((int)
                plain.nodes().filter(node -> !plain.successors(node).isEmpty()).count());
        for (Record row : rows) {
            double[] reached = Arrays.stream(plain.distances(index(row.get(0))))
                    .filter(Double::isFinite)
                    .toArray();
            assertThat(row.get(1).asInt()).isEqualTo(reached.length);
            assertDistance(row.get(2), Arrays.stream(reached).sum());
        }
    }

    @Test
    void backboneKeepsEveryDistanceWithFewerRoads() {
        PlainGraph backbone = new PlainGraph(plain.size, roads("CALL milepost.backbone('roads')"));

        assertThat(backbone.roads).hasSizeLessThan(plain.roads.size());
        plain.roads.forEach(road ->
                assertThat(backbone.distances(road.source())[road.target()]).isLessThan(road.length() + ROUNDING));
    }

    @Test
    void spannerKeepsOnlyTheRoadsThatTheStretchNeeds() {
        PlainGraph spanner = new PlainGraph(plain.size, roads("CALL milepost.spanner('roads', 3)"));

        plain.roads.forEach(road ->
                assertThat(spanner.distances(road.source())[road.target()]).isLessThan(3 * road.length() + ROUNDING));
        for (Road road : spanner.roads) {
            PlainGraph earlier = spanner.keeping(other -> other.length() < road.length());
            assertThat(earlier.distances(road.source())[road.target()]).isGreaterThan(3 * road.length() - ROUNDING);
        }
    }

    @Test
    void spanningForestWeighsTheSameAsKruskals() {
        int[] tree = plain.nodes().toArray();
        List<Double> expected = new ArrayList<>();
        for (Road road : plain.roads.stream()
                .sorted(Comparator.comparingDouble(Road::length))
                .toList()) {
            int kept = tree[road.source()];
            int merged = tree[road.target()];
            if (kept != merged) {
                Arrays.setAll(tree, node -> tree[node] == merged ? kept : tree[node]);
                expected.add(road.length());
            }
        }
        List<Road> forest = roads(
                "CALL milepost.spanningForest('roads') YIELD relationship, weight WHERE weight = relationship.length RETURN relationship");

        assertThat(forest).map(Road::length).isEqualTo(expected);
        assertThat(new PlainGraph(plain.size, forest).twoWay().componentCount())
                .isEqualTo(plain.twoWay().componentCount());
    }

    @Test
    void breadthFirstCountsHops() {
        double[] hops = plain.unweighted().distances(START);
        List<Record> visits =
                from(START, "CALL milepost.bfs('roads', a) YIELD node, depth, parent RETURN node, depth, parent");

        assertThat(visits).map(visit -> index(visit.get(0))).containsExactlyInAnyOrderElementsOf(reached());
        assertThat(visits).map(visit -> visit.get(1).asInt()).isSorted();
        for (Record visit : visits.subList(1, visits.size())) {
            int node = index(visit.get(0));
            int parent = index(visit.get(2));
            assertThat(visit.get(1).asDouble()).isEqualTo(hops[node]).isEqualTo(hops[parent] + 1);
            assertThat(plain.successors(parent)).contains(node);
        }
    }

    @Test
    void depthFirstTurnsBackOnlyWhenNothingIsLeft() {
        List<Record> visits =
                from(START, "CALL milepost.dfs('roads', a) YIELD node, depth, parent RETURN node, depth, parent");
        Deque<Integer> trail = new ArrayDeque<>(List.of(START));
        Set<Integer> seen = new HashSet<>(trail);

        assertThat(visits).map(visit -> index(visit.get(0))).containsExactlyInAnyOrderElementsOf(reached());
        for (Record visit : visits.subList(1, visits.size())) {
            while (seen.containsAll(plain.successors(trail.element()))) {
                trail.pop();
            }
            int node = index(visit.get(0));
            assertThat(visit.get(1).asInt()).isEqualTo(trail.size());
            assertThat(index(visit.get(2))).isEqualTo(trail.element());
            assertThat(plain.successors(trail.element())).contains(node);
            seen.add(node);
            trail.push(node);
        }
    }

    @Test
    void diameterIsTheMostHops() {
        PlainGraph hops = plain.unweighted();
        double most = hops.nodes()
                .mapToObj(hops::distances)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .max()
                .orElseThrow();
        Record found = row("CALL milepost.diameter('roads')");

        assertThat(found.get("hops").asDouble()).isEqualTo(most);
        assertThat(hops.distances(index(found.get("source")))[index(found.get("target"))])
                .isEqualTo(most);
    }

    private List<Integer> reached() {
        double[] distances = plain.distances(START);
        return plain.nodes()
                .filter(node -> Double.isFinite(distances[node]))
                .boxed()
                .toList();
    }
}
