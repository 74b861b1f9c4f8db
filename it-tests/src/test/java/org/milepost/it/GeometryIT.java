package org.milepost.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeometryIT extends EmptyDatabase {
    private static String points(String pairs) {
        return "[p IN " + pairs + " | point({x: p[0], y: p[1]})]";
    }

    private static String places(String pairs) {
        return "[p IN " + pairs + " | point({longitude: p[0], latitude: p[1]})]";
    }

    private static final String SQUARE = points("[[0, 0], [10, 0], [10, 10], [0, 10]]");
    private static final String ROOM = "[" + SQUARE + ", " + points("[[3, 4], [3, 6], [7, 6], [7, 4], [3, 4]]") + "]";

    @Test
    void repeatedAndCollinearPointsFormAPath() {
        String line = points("[[0, 0], [6, 8], [3, 4], [0, 0]]");
        for (String call : List.of("delaunay(" + line + ")", "spanner(" + line + ", 2)")) {
            assertThat(table("CALL milepost.geometry." + call))
                    .containsExactlyInAnyOrder(List.of(0L, 2L, 5.0), List.of(0L, 3L, 0.0), List.of(1L, 2L, 5.0));
        }
        assertThat(table("CALL milepost.geometry.route(" + line + ", 3, 1)"))
                .containsExactly(List.of(List.of(3L, 0L, 2L, 1L), 10.0, 1.0));
        assertThat(run("CALL milepost.geometry.delaunay([])")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"delaunay(points)", "spanner(points, 1.1)"})
    void geographicLengthsAreCyphersMetres(String call) {
        assertThat(
                        column(
                                "WITH " + places("[[179.5, 60], [-179.5, 60], [179.9, 61]]")
                                        + " AS points CALL milepost.geometry." + call
                                        + " YIELD source, target, length RETURN abs(length - point.distance(points[source], points[target])) < 1e-6"))
                .containsExactly(true, true, true);
    }

    @Test
    void walksGoRoundAHole() {
        assertThat(
                        table(
                                "CALL milepost.geometry.pathToSegment(" + ROOM + ", point({x: 6, y: 0}), ["
                                        + points("[[3, 9], [7, 9]]") + ", " + points("[[0, 5], [10, 5]]")
                                        + "]) YIELD index, waypoints, length RETURN index, last(waypoints).x, last(waypoints).y, round(length, 3)"))
                .containsExactly(List.of(0L, 7.0, 9.0, 9.123), List.of(1L, 7.0, 5.0, 5.123));
        assertThat(table("CALL milepost.geometry.quickestVisibility(" + ROOM + ", point({x: 6, y: 0}), "
                        + points("[[1, 1], [5, 6]]")
                        + ") YIELD waypoints, length RETURN size(waypoints), round(length, 3)"))
                .containsExactly(List.of(1L, 0.0), List.of(3L, 6.123));
    }

    @Test
    void geographicWalksAreInMetres() {
        assertThat(
                        table(
                                "WITH point({longitude: 179.9995, latitude: 50.0002}) AS start CALL milepost.geometry.pathToSegment(["
                                        + places(
                                                "[[179.999, 50], [-179.999, 50], [-179.999, 50.001], [179.999, 50.001]]")
                                        + "], start, [" + places("[[-179.999, 50], [-179.999, 50.001]]")
                                        + "]) YIELD waypoints, length"
                                        + " RETURN waypoints[0] = start, round(waypoints[1].longitude, 6), round(length), round(point.distance(start, waypoints[1]))"))
                .containsExactly(List.of(true, -179.999, 107.0, 107.0));
    }

    @Test
    void badInputIsNamed() {
        String inside = "point({x: 1, y: 1})";
        Map.ofEntries(
                        Map.entry(
                                "delaunay([" + inside + ", point({longitude: 1, latitude: 1})])",
                                "Mixed coordinate systems"),
                        Map.entry("delaunay([" + inside + ", null])", "points[1]"),
                        Map.entry("delaunay([point({x: 1, y: 1, z: 1})])", "without a z"),
                        Map.entry("delaunay(" + places("[[0, 0], [1, 0], [180, 0]]") + ")", "hemisphere"),
                        Map.entry("spanner(" + SQUARE + ", 1)", "above 1"),
                        Map.entry("spanner(range(0, 1000000), 2)", "the limit is 1000000"),
                        Map.entry("route(" + SQUARE + ", 0, 4)", "4 for target"),
                        Map.entry(
                                "quickestVisibility([" + points("[[0, 0], [4, 4], [4, 0], [0, 4]]") + "], " + inside
                                        + ", [])",
                                "(2.0, 2.0)"),
                        Map.entry(
                                "quickestVisibility([" + points("[[0, 0], [4, 4], [2, 2]]") + "], " + inside + ", [])",
                                "cross or touch"),
                        Map.entry(
                                "quickestVisibility(reverse(" + ROOM + "), " + inside + ", [])",
                                "outer boundary first"),
                        Map.entry("quickestVisibility([[]], " + inside + ", [])", "rings[0] has fewer"),
                        Map.entry(
                                "quickestVisibility(" + ROOM + ", point({x: 5, y: 5}), [])",
                                "start is at (5.0, 5.0), outside"),
                        Map.entry(
                                "quickestVisibility(" + ROOM + ", " + inside + ", " + points("[[1, 1], [11, 1]]") + ")",
                                "targets[1]"),
                        Map.entry(
                                "quickestVisibility([[i IN range(0, 10000) | point({x: i, y: i * i})]], " + inside
                                        + ", [])",
                                "the limit is 10000"),
                        Map.entry("pathToSegment(" + ROOM + ", " + inside + ", [[" + inside + "]])", "two points"))
                .forEach((call, reason) ->
                        refusal("CALL milepost.geometry." + call).hasMessageContaining(reason));
    }
}
