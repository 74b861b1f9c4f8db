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
