package org.milepost.it.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.milepost.it.geometry.Shapes.places;
import static org.milepost.it.geometry.Shapes.points;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.it.EmptyDatabase;

class PointNetworksIT extends EmptyDatabase {
    @Test
    void repeatedAndCollinearPointsFormAPath() {
        String line = points("[[0, 0], [6, 8], [3, 4], [0, 0]]");
        for (String call : List.of(
                "delaunay(" + line + ")",
                "spanner(" + line + ", 2)",
                "spanner(" + line + ", 2, {method: 'wellSeparated'})")) {
            assertThat(table("CALL milepost.geometry." + call))
                    .containsExactlyInAnyOrder(List.of(0L, 2L, 5.0), List.of(0L, 3L, 0.0), List.of(1L, 2L, 5.0));
        }
        assertThat(table("CALL milepost.geometry.route(" + line + ", 3, 1)"))
                .containsExactly(List.of(List.of(3L, 0L, 2L, 1L), 10.0, 1.0));
        assertThat(run("CALL milepost.geometry.delaunay([])")).isEmpty();
    }

    @Test
    void anUnknownMethodIsRefused() {
        refusal("CALL milepost.geometry.spanner([], 2, {method: 'theta'})")
                .hasMessageContainingAll("bridges", "wellSeparated");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"delaunay(points)", "spanner(points, 1.1)", "spanner(points, 1.1, {method: 'wellSeparated'})"})
    void geographicLengthsAreCyphersMetres(String call) {
        assertThat(
                        column(
                                "WITH " + places("[[179.5, 60], [-179.5, 60], [179.9, 61]]")
                                        + " AS points CALL milepost.geometry." + call
                                        + " YIELD source, target, length RETURN abs(length - point.distance(points[source], points[target])) < 1e-6"))
                .containsExactly(true, true, true);
    }
}
