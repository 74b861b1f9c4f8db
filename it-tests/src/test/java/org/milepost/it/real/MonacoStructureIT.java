package org.milepost.it.real;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.milepost.tools.data.Network.Road;
import org.neo4j.driver.Record;
import org.neo4j.driver.types.Point;

/** The structure of a street network, against the definitions. */
class MonacoStructureIT extends Monaco {
    private int[] components;
    private int[][] componentsWithout;

    @Override
    void load() throws IOException {
        super.load();
        components = plain.components();
        componentsWithout = plain.nodes()
                .mapToObj(lost -> plain.avoiding(lost).components())
                .toArray(int[][]::new);
    }

    @Test
    void criticalNodesAndRoadsSplitAComponent() {
        long before = plain.componentCount();
        // The lost node itself remains as one more component.
        List<Integer> nodes = plain.nodes()
                .filter(lost ->
                        Arrays.stream(componentsWithout[lost]).distinct().count() > before + 1)
                .boxed()
                .toList();
        List<Road> roads = new ArrayList<>();
        for (Road lost : plain.roads) {
            List<Road> rest = new ArrayList<>(plain.roads);
            rest.remove(lost);
            if (new PlainGraph(plain.size, rest).componentCount() > before) {
                roads.add(lost);
            }
        }

        assertThat(junctions("CALL milepost.critical.nodes('roads')"))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(nodes);
        assertThat(roads("CALL milepost.critical.relationships('roads')"))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(roads);
    }

    @Test
    void componentsAreKosarajusLargestFirst() {
        Map.of("strong", components, "weak", plain.twoWay().components()).forEach((kind, expected) -> {
            List<Record> rows = run("""
                    CALL milepost.components('roads', {kind: $kind}) YIELD node, component, size
                    RETURN component, size, collect(node) AS nodes ORDER BY component""", "kind", kind);
            assertThat(rows).map(row -> -row.get("size").asInt()).isSorted().hasSize((int)
                    Arrays.stream(expected).distinct().count());
            for (Record row : rows) {
                List<Integer> nodes = row.get("nodes").asList(this::index);
                assertThat(nodes)
                        .hasSize(row.get("size").asInt())
                        .containsExactlyInAnyOrderElementsOf(plain.nodes()
                                .filter(node -> expected[node] == expected[nodes.get(0)])
                                .boxed()
                                .toList());
            }
        });
    }

    @Test
    void theLongestDriveEastwardsIsFoundByASweep() {
        refusal("CALL milepost.longestPath('roads')").hasMessageContaining("without cycles");
        run("""
                CALL milepost.graph.projectQuery('east', 'MATCH (source)-[r:ROAD]->(target)
                  WHERE source.location.x < target.location.x RETURN source, target, r AS relationship, r.length AS weight')""");
        PlainGraph east = plain.keeping(
                road -> location(road.source()).x() < location(road.target()).x());
        double[] longest = new double[plain.size];
        east.roads.stream()
                .sorted(Comparator.comparingDouble(
                        road -> location(road.source()).x()))
                .forEach(road -> longest[road.target()] =
                        Math.max(longest[road.target()], longest[road.source()] + road.length()));
        Record found = row("""
                CALL milepost.longestPath('east') YIELD distance, path
                RETURN distance, reduce(sum = 0.0, r IN relationships(path) | sum + r.length)""");
        run("CALL milepost.drop('east')");
        found.values()
                .forEach(length ->
                        assertDistance(length, Arrays.stream(longest).max().orElseThrow()));
    }

    @Test
    void blocksHoldExactlyThePairsThatNoLossParts() {
        Set<Set<Integer>> inBlocks = new HashSet<>();
        run("CALL milepost.critical.blocks('roads')")
                .forEach(row -> inBlocks.addAll(pairs(row.get(0).asList(this::index), (a, b) -> true)));

        assertThat(inBlocks).isNotEmpty().isEqualTo(pairs(plain.nodes().boxed().toList(), this::survives));
    }

    @Test
    void aWeakLinkPartsEachPairThatIsNotResilient() {
        run("CALL milepost.oracle.build('safe', 'roads', {answers: 'resilience'})");
        List<Record> rows = run("""
                MATCH (a:Junction)-[:ROAD*2]->(b) WHERE a <> b
                RETURN a, b, milepost.resilient('safe', a, b), milepost.weakLink('safe', a, b)""");

        assertThat(rows).map(row -> row.get(2).asBoolean()).contains(true, false);
        for (Record row : rows) {
            int a = index(row.get(0));
            int b = index(row.get(1));
            assertThat(row.get(2).asBoolean()).isEqualTo(survives(a, b));
            assertThat(row.get(3).isNull()).isEqualTo(survives(a, b) || components[a] != components[b]);
            assertThat(row.get(3).isNull() || parts(index(row.get(3)), a, b)).isTrue();
        }
    }

    @Test
    void aWeakRoadPartsEachPairThatIsNotTwoEdgeConnected() {
        run("CALL milepost.oracle.build('doubled', 'roads', {answers: 'resilience'})");
        Map<Road, int[]> without = new HashMap<>();
        for (Road lost : plain.roads) {
            List<Road> rest = new ArrayList<>(plain.roads);
            rest.remove(lost);
            without.put(lost, new PlainGraph(plain.size, rest).components());
        }
        List<Record> rows = run("""
                MATCH (a:Junction)-[:ROAD*2]->(b) WHERE a <> b
                RETURN a, b, milepost.resilient('doubled', a, b, {kind: 'twoEdge'}), milepost.weakRelationship('doubled', a, b)""");

        assertThat(rows).map(row -> row.get(2).asBoolean()).contains(true, false);
        for (Record row : rows) {
            int a = index(row.get(0));
            int b = index(row.get(1));
            boolean survives = without.values().stream().allMatch(left -> left[a] == left[b]);
            assertThat(row.get(2).asBoolean()).isEqualTo(survives);
            assertThat(row.get(3).isNull()).isEqualTo(survives || components[a] != components[b]);
            if (!row.get(3).isNull()) {
                int[] left = without.get(road(row.get(3).asRelationship()));
                assertThat(left[a]).isNotEqualTo(left[b]);
            }
        }
    }

    private boolean survives(int a, int b) {
        return components[a] == components[b] && plain.nodes().noneMatch(lost -> parts(lost, a, b));
    }

    private boolean parts(int lost, int a, int b) {
        return lost != a && lost != b && componentsWithout[lost][a] != componentsWithout[lost][b];
    }

    @Test
    void trianglesAreNeighboursOfNeighbours() {
        PlainGraph twoWay = plain.twoWay();
        Set<Set<Integer>> links = plain.links();
        Set<Set<Integer>> triangles = new HashSet<>();
        List<Record> counts = run("CALL milepost.triangles.count('roads')");

        assertThat(counts).hasSize(plain.size);
        for (Record row : counts) {
            int node = index(row.get("node"));
            List<Integer> around = twoWay.successors(node);
            Set<Set<Integer>> closed = pairs(around, (a, b) -> links.contains(Set.of(a, b)));
            closed.stream().map(List::copyOf).forEach(pair -> triangles.add(Set.of(node, pair.get(0), pair.get(1))));
            assertThat(row.get("triangles").asInt()).isEqualTo(closed.size());
            assertThat(row.get("clusteringCoefficient").asDouble())
                    .isCloseTo(
                            2.0 * closed.size() / Math.max(1, around.size() * (around.size() - 1)), within(ROUNDING));
        }
        assertThat(run("CALL milepost.triangles('roads') YIELD a, b, c RETURN [a, b, c]"))
                .map(row -> Set.copyOf(row.get(0).asList(this::index)))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(triangles);
    }

    @Test
    void independentSetsCannotBeExtended() {
        PlainGraph twoWay = plain.twoWay();
        for (String method : List.of("greedy", "luby", "ghaffari")) {
            Set<Integer> chosen =
                    Set.copyOf(junctions("CALL milepost.independentSet('roads', {method: $method})", "method", method));
            assertThat(plain.nodes())
                    .as(method)
                    .allMatch(node -> chosen.contains(node) == Collections.disjoint(chosen, twoWay.successors(node)));
        }
    }

    @Test
    void bagsAreATreeDecompositionOfTheStatedWidth() {
        Record bounds = row("CALL milepost.treewidth('roads')");
        Map<Long, List<Integer>> bags = new HashMap<>();
        List<Integer> introduced = new ArrayList<>();
        for (Record row : run("CALL milepost.treewidth.bags('roads')")) {
            List<Integer> nodes = row.get("nodes").asList(this::index);
            List<Integer> above = row.get("parent").isNull()
                    ? List.of()
                    : bags.get(row.get("parent").asLong());
            nodes.stream().filter(node -> !above.contains(node)).forEach(introduced::add);
            bags.put(row.get("bag").asLong(), nodes);
        }
        int width = bags.values().stream().mapToInt(List::size).max().orElseThrow() - 1;

        // A node's bags are connected if just one of them has a parent without it.
        assertThat(introduced).hasSize(plain.size).doesNotHaveDuplicates();
        assertThat(plain.links()).allMatch(link -> bags.values().stream().anyMatch(bag -> bag.containsAll(link)));
        assertThat(bounds.get("upperBound").asInt()).isEqualTo(width).isLessThan((int) Math.sqrt(plain.size));
        assertThat(bounds.get("lowerBound").asInt()).isBetween(2, width);
    }

    @Test
    void crossingsMatchATestOfEveryPair() {
        List<Set<Integer>> links = List.copyOf(plain.links());
        Map<Set<Integer>, Line2D> lines = links.stream().collect(Collectors.toMap(link -> link, this::line));
        List<Set<Set<Integer>>> found = new ArrayList<>();
        for (Record row : run("CALL milepost.crossings('roads')")) {
            List<Set<Integer>> pair = Stream.of("a", "b")
                    .map(column -> road(row.get(column).asRelationship()))
                    .map(road -> Set.of(road.source(), road.target()))
                    .toList();
            Point at = row.get("point").asPoint();
            assertThat(pair).allMatch(link -> lines.get(link).ptSegDist(at.x(), at.y()) < 1e-8);
            found.add(Set.copyOf(pair));
        }

        assertThat(found)
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(pairs(
                        links, (a, b) -> lines.get(a).intersectsLine(lines.get(b)) && Collections.disjoint(a, b)));
    }

    private Line2D line(Set<Integer> link) {
        List<Point> ends = link.stream().map(this::location).toList();
        return new Line2D.Double(
                ends.get(0).x(), ends.get(0).y(), ends.get(1).x(), ends.get(1).y());
    }

    @Test
    void randomGraphsKeepTheDegreesAndLittleElse() {
        List<Integer> degrees = degrees(plain);
        Stream<Road> rewired = run("CALL milepost.random.rewire('roads', {seed: 1})").stream()
                .map(row -> new Road(index(row.get(0)), index(row.get(1)), 1, null));
        Stream<Road> drawn = run("CALL milepost.random.graph($degrees, {seed: 1})", "degrees", degrees).stream()
                .map(row -> new Road(row.get(0).asInt(), row.get(1).asInt(), 1, null));

        List<Road> shuffled = rewired.toList();
        for (List<Road> roads : List.of(shuffled, drawn.toList())) {
            PlainGraph random = new PlainGraph(plain.size, roads);
            assertThat(roads).hasSameSizeAs(plain.links());
            assertThat(degrees(random)).isEqualTo(degrees);
            assertThat(random.twoWay().componentCount())
                    .isEqualTo(roads.equals(shuffled) ? plain.twoWay().componentCount() : 1);
            assertThat(random.links()).filteredOn(plain.links()::contains).hasSizeLessThan(roads.size() / 10);
        }
    }

    private static List<Integer> degrees(PlainGraph graph) {
        return graph.nodes()
                .mapToObj(graph.twoWay()::successors)
                .map(List::size)
                .toList();
    }

    private static <T> Set<Set<T>> pairs(List<T> items, BiPredicate<T, T> related) {
        Set<Set<T>> pairs = new HashSet<>();
        for (int i = 0; i < items.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (related.test(items.get(i), items.get(j))) {
                    pairs.add(Set.of(items.get(i), items.get(j)));
                }
            }
        }
        return pairs;
    }
}
