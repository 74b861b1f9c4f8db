package org.milepost.it.geometry;

import static org.milepost.it.geometry.Shapes.ROOM;
import static org.milepost.it.geometry.Shapes.SQUARE;
import static org.milepost.it.geometry.Shapes.places;
import static org.milepost.it.geometry.Shapes.points;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.milepost.it.EmptyDatabase;

class GeometryErrorsIT extends EmptyDatabase {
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
                                "quickestVisibility([[i IN range(0, 10000) | point({x: i, y: i * i})], []], " + inside
                                        + ", [])",
                                "the limit is 10000 with holes"),
                        Map.entry("pathToSegment(" + ROOM + ", " + inside + ", [[" + inside + "]])", "two points"))
                .forEach((call, reason) ->
                        refusal("CALL milepost.geometry." + call).hasMessageContaining(reason));
    }
}
