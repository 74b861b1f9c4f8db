package org.milepost.it.real;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.milepost.tools.data.Network.Road;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.Values;

/** Networks on the junctions' positions, and walks in a polygon whose corners are junctions. */
class MonacoGeometryIT extends Monaco {
    private static final int CARTESIAN = 7203;

    /** Metres between the points at which a goal is sampled, and so the most by which a sampled walk is too long. */
    private static final double STEP = 1;

    private List<Point2D> places;
    private Set<Set<Integer>> delaunay;
    private List<Point2D> corners;
    private PlainPolygon polygon;
    private List<Point2D> inside;

    @Override
    void load() throws IOException {
        super.load();
        places = plain.nodes().mapToObj(this::onMap).toList();
        delaunay = new HashSet<>();
        plain.nodes()
                .forEach(a -> IntStream.range(0, a)
                        .filter(b -> haveAnEmptyCircle(a, b))
                        .forEach(b -> delaunay.add(Set.of(a, b))));

        // Joined in order of their bearing from their own centre, any points make a simple polygon.
        List<Point2D> sample = plain.nodes()
                .filter(node -> node % 14 == 0)
                .mapToObj(places::get)
                .toList();
        double x = sample.stream().mapToDouble(Point2D::getX).average().orElseThrow();
        double y = sample.stream().mapToDouble(Point2D::getY).average().orElseThrow();
        corners = sample.stream()
                .sorted(Comparator.comparingDouble(at -> Math.atan2(at.getY() - y, at.getX() - x)))
                .toList();
        polygon = new PlainPolygon(corners);
        List<Point2D> all = places.stream()
                .filter(at -> !corners.contains(at) && polygon.contains(at))
                // The walks start at the first, which lies deep in a spike, and must turn corners to reach the others.
                .sorted(Comparator.comparingDouble(at -> -at.distance(x, y)))
                .toList();
        inside = IntStream.range(0, 40)
                .mapToObj(i -> all.get(i * all.size() / 40))
                .toList();
    }

    /** Each other place bounds, from one side, where on the bisector the centre may lie. */
    private boolean haveAnEmptyCircle(int first, int second) {
        Point2D a = places.get(first);
        Point2D b = places.get(second);
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        for (int other = 0; other < places.size() && low < high; other++) {
            double ax = a.getX() - places.get(other).getX();
            double ay = a.getY() - places.get(other).getY();
            double bx = b.getX() - places.get(other).getX();
            double by = b.getY() - places.get(other).getY();
            double side = ax * by - ay * bx;
            if (side > 0) {
                high = Math.min(high, (ax * bx + ay * by) / side);
            } else if (side < 0) {
                low = Math.max(low, (ax * bx + ay * by) / side);
            }
        }
        return low < high;
    }

    @Test
    void delaunayJoinsThePairsWithAnEmptyCircle() {
        PlainGraph found = network("CALL milepost.geometry.delaunay($points)", places);

        assertThat(found.roads).hasSameSizeAs(delaunay);
        assertThat(found.links()).isEqualTo(delaunay);
    }

    @Test
    void theTriangulationIsPlanarUntilTheRoadsAreAdded() {
        Set<Set<Integer>> both = new HashSet<>(delaunay);
        both.addAll(plain.links());

        assertThat(isPlanar(delaunay)).isTrue();
        assertThat(both).as("more than Euler's formula allows").hasSizeGreaterThan(3 * plain.size - 6);
        assertThat(isPlanar(both)).isFalse();
    }

    private boolean isPlanar(Set<Set<Integer>> links) {
        Record entry = row(
                """
                CALL milepost.graph.projectQuery('drawn',
                  'UNWIND $ids AS ids MATCH (source:Junction {id: ids[0]}), (target:Junction {id: ids[1]}) RETURN source, target',
                  {parameters: {ids: $ids}, replace: true})""",
                "ids",
                links.stream()
                        .map(link -> link.stream()
                                .map(end -> network.junctions().get(end).id())
                                .toList())
                        .toList());
        assertThat(entry.get("relationshipCount").asInt()).isEqualTo(links.size());
        return (boolean) value("RETURN milepost.planar('drawn')");
    }

    @Test
    void spannerHasTheEdgesOfTheGreedyRule() {
        List<Point2D> some = places.subList(0, 80);
        List<Road> pairs = new ArrayList<>();
        for (int a = 0; a < some.size(); a++) {
            for (int b = 0; b < a; b++) {
                pairs.add(new Road(a, b, some.get(a).distance(some.get(b)), null));
            }
        }
        pairs.sort(Comparator.comparingDouble(Road::length));
        List<Road> kept = new ArrayList<>();
        for (Road pair : pairs) {
            if (new PlainGraph(some.size(), kept).twoWay().distances(pair.source())[pair.target()]
                    > 1.5 * pair.length()) {
                kept.add(pair);
            }
        }

        assertThat(network("CALL milepost.geometry.spanner($points, 1.5)", some).links())
                .isEqualTo(new PlainGraph(some.size(), kept).links());
    }

    private static PlainGraph network(String cypher, List<Point2D> places) {
        List<Road> edges = run(cypher, "points", points(places)).stream()
                .map(row -> new Road(
                        row.get(0).asInt(), row.get(1).asInt(), row.get(2).asDouble(), null))
                .toList();
        edges.forEach(edge -> assertThat(edge.length())
                .isCloseTo(places.get(edge.source()).distance(places.get(edge.target())), within(ROUNDING)));
        return new PlainGraph(places.size(), edges);
    }

    @Test
    void routesFollowTheTriangulationWithinTheirBound() {
        for (int target = 20; target < plain.size; target += 50) {
            Record route = row(
                    "CALL milepost.geometry.route($points, 0, $target)", "points", points(places), "target", target);
            List<Integer> visited = route.get("indexes").asList(Value::asInt);
            double length = length(visited.stream().map(places::get).toList());

            assertThat(visited).startsWith(0).endsWith(target);
            assertThat(IntStream.range(1, visited.size()))
                    .allMatch(i -> delaunay.contains(Set.of(visited.get(i - 1), visited.get(i))));
            assertDistance(route.get("length"), length);
            assertThat(route.get("ratio").asDouble())
                    .isCloseTo(length / places.get(0).distance(places.get(target)), within(ROUNDING))
                    .isLessThan(5.9);
        }
    }

    @Test
    void walksToSegmentsMatchAVisibilityGraph() {
        List<List<Point2D>> segments = IntStream.range(2, inside.size())
                .mapToObj(i -> inside.subList(i - 1, i + 1))
                .filter(ends -> polygon.sees(ends.get(0), ends.get(1)))
                .toList();
        List<Record> walks = walks(
                "CALL milepost.geometry.pathToSegment([$ring], $start, $goals)",
                segments.stream().map(MonacoGeometryIT::points).toList());

        for (Record walk : walks) {
            Point2D a = segments.get(walk.get("index").asInt()).get(0);
            Point2D b = segments.get(walk.get("index").asInt()).get(1);
            List<Point2D> waypoints = waypoints(walk);
            assertThat(new Line2D.Double(a, b).ptSegDist(waypoints.get(waypoints.size() - 1)))
                    .isLessThan(1e-3);
            assertShortest(
                    walk,
                    IntStream.rangeClosed(0, (int) (a.distance(b) / STEP))
                            .mapToObj(steps -> PlainPolygon.along(a, b, steps * STEP)));
        }
    }

    @Test
    void walksToSeeATargetMatchAVisibilityGraph() {
        List<Point2D> hidden = inside.stream()
                .skip(1)
                .filter(at -> !polygon.sees(inside.get(0), at))
                .toList();

        for (Record walk :
                walks("CALL milepost.geometry.quickestVisibility([$ring], $start, $goals)", points(hidden))) {
            assertShortest(
                    walk, polygon.firstSights(hidden.get(walk.get("index").asInt()), STEP));
        }
    }

    private List<Record> walks(String cypher, List<?> goals) {
        List<Record> walks =
                run(cypher, "ring", points(corners), "start", points(inside).get(0), "goals", goals);
        assertThat(walks)
                .hasSameSizeAs(goals)
                .as("some turn a corner")
                .anyMatch(walk -> waypoints(walk).size() > 2);
        return walks;
    }

    private void assertShortest(Record walk, Stream<Point2D> goal) {
        double sampled =
                goal.mapToDouble(polygon.walksFrom(inside.get(0))).min().orElseThrow();
        assertThat(walk.get("length").asDouble()).isBetween(sampled - STEP, sampled + ROUNDING);
        assertThat(waypoints(walk)).startsWith(inside.get(0));
        assertDistance(walk.get("length"), length(waypoints(walk)));
    }

    private static List<Point2D> waypoints(Record walk) {
        return walk.get("waypoints")
                .asList(at -> new Point2D.Double(at.asPoint().x(), at.asPoint().y()));
    }

    private static double length(List<Point2D> line) {
        return IntStream.range(1, line.size())
                .mapToDouble(i -> line.get(i - 1).distance(line.get(i)))
                .sum();
    }

    private static List<Value> points(List<Point2D> places) {
        return places.stream()
                .map(at -> Values.point(CARTESIAN, at.getX(), at.getY()))
                .toList();
    }
}
