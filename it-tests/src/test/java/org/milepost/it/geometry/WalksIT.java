package org.milepost.it.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.milepost.it.geometry.Shapes.ROOM;
import static org.milepost.it.geometry.Shapes.places;
import static org.milepost.it.geometry.Shapes.points;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.milepost.it.EmptyDatabase;

class WalksIT extends EmptyDatabase {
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
    void walksPassWhereRingsTouch() {
        String rings = "[" + Shapes.SQUARE + ", " + points("[[5, 0], [6, 4], [4, 4]]") + ", "
                + points("[[6, 4], [8, 8], [4, 8]]") + "]";
        assertThat(table("CALL milepost.geometry.pathToSegment(" + rings + ", point({x: 2, y: 4}), ["
                        + points("[[8, 0], [8, 0]]") + ", " + points("[[9, 4], [9, 4]]")
                        + "]) YIELD length RETURN round(length, 3)"))
                .containsExactly(List.of(8.0), List.of(7.0));
        refusal("CALL milepost.geometry.quickestVisibility([" + Shapes.SQUARE + ", "
                        + points("[[5, 0], [6, 5], [5, 10]]") + "], point({x: 1, y: 1}), [])")
                .hasMessageContaining("cuts no part off");
    }

    @Test
    void aPolygonWithoutHolesMayBeLarge() {
        assertThat(table("CALL milepost.geometry.quickestVisibility([[i IN range(0, 10000) | point({x: i, y: i * i})]],"
                        + " point({x: 1, y: 1}), [point({x: 100, y: 10000})]) YIELD length RETURN length"))
                .containsExactly(List.of(0.0));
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
}
