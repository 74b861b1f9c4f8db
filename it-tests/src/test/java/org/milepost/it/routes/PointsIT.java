package org.milepost.it.routes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.Values;

class PointsIT extends Streets {
    private static Value xy(double x, double y) {
        return Values.point(7203, x, y);
    }

    private static Value lonLat(double longitude, double latitude) {
        return Values.point(4326, longitude, latitude);
    }

    /** A one-way ring, anticlockwise from the origin, whose sides are 10 long and weigh 100. */
    private static void createRing(Object... more) {
        create("ab 100, bc 100, cd 100, da 100");
        Map.of("a", xy(0, 0), "b", xy(10, 0), "c", xy(10, 10), "d", xy(0, 10)).forEach((id, at) -> set(id, "at", at));
        project(Stream.concat(Stream.of("positionProperty", "at", "closedProperty", "closed"), Stream.of(more))
                .toArray());
    }

    @Test
    void snapsToTheNearestOpenRoad() {
        createRing();
        assertThat(snap("g", xy(3, 1))).containsExactly("ab 0.3 3 0 1 a");
        assertThat(snap("g", xy(-2, 1))).containsExactly("da 0.9 0 1 2 a");
        assertThat(snap("g", xy(3, 1), "maxDistance", 1)).hasSize(1);
        assertThat(snap("g", xy(3, 1), "maxDistance", 0.9)).isEmpty();
        assertThat(snap("g", xy(3, 1), "avoid", list("ab"))).containsExactly("da 0.9 0 1 3 a");
        assertThat(snap("g", null)).isEmpty();
        set("ab", "closed", true);
        assertThat(snap("g", xy(3, 1))).containsExactly("da 0.9 0 1 3 a");
        set("d", "closed", true);
        assertThat(snap("g", xy(3, 1))).containsExactly("bc 0.1 10 1 7 b");
        refused(() -> snap("g", lonLat(3, 1))).hasMessageContaining("coordinate system");
    }

    @ParameterizedTest
    @ValueSource(strings = {"g", "labels", "hierarchy"})
    void routesCountThePartialPieces(String method) {
        createRing("summedProperties", list("w"));
        String name = entry(method);
        Record route = routeRows(name, xy(2.5, -1), xy(11, 5)).get(0);
        assertThat(route.asMap())
                .containsEntry("nodes", "abc")
                .containsEntry("distance", 125.0)
                .containsEntry("sums", Map.of("w", 125.0));
        assertThat(route.get("line").values()).containsExactly(xy(2.5, 0), xy(10, 0), xy(10, 5));
        assertThat(routeRows(name, "a", "b").get(0).get("line").values()).containsExactly(xy(0, 0), xy(10, 0));
        assertThat(routes(name, xy(2, 1), "c")).containsExactly("abc 180");
        assertThat(routes(name, "d", xy(2, 1))).containsExactly("dab 120");
        assertThat(routes(name, xy(2, 1), xy(7, 1))).containsExactly("ab 50");
        assertThat(routes(name, xy(7, 1), xy(2, 1))).containsExactly("abcdab 350");
        assertThat(routes(name, xy(7, 1), xy(7, -1))).containsExactly("ab 0");
        assertThat(routes(name, "a", "b", "via", list(xy(5, 11)))).containsExactly("abcdab 500");
        assertThat(routes(name, xy(3, 1), "a", "avoid", list("ab"))).containsExactly("da 10");
        assertThat(routes(name, xy(2, 1), xy(7, 1), "maxDistance", 49)).isEmpty();
        set("cd", "closed", true);
        assertThat(routes(name, xy(7, 1), xy(2, 1))).isEmpty();
    }

    @Test
    void aTwoWayRoadIsTakenEitherWayAtItsOwnWeight() {
        create("xy 1");
        set("xy", "back", 1);
        createRing("reverseWeightProperty", "back");
        set("ab", "back", 200);
        assertThat(routes("g", xy(7, 1), xy(2, 1))).containsExactly("ba 100");
        assertThat(snap("g", xy(7, 1))).containsExactly("ab 0.7 7 0 1 b");
        assertThat(routeRows("g", "x", "y").get(0).get("line").isNull()).isTrue();
        project("positionProperty", "at", "orientation", "UNDIRECTED");
        assertThat(routes("g", xy(7, 1), xy(2, 1), "k", 2)).containsExactly("ba 50", "abcdab 350");
        project("positionProperty", "at", "orientation", "REVERSE");
        assertThat(snap("g", xy(7, 1))).containsExactly("ab 0.7 7 0 1 b");
    }

    @Test
    void followsNodesThatMoveAndRoadsThatAppear() {
        createRing("ownWrites", true);
        String name = entry("labels");
        assertThat(snap(name, xy(15, -1))).singleElement().asString().endsWith(" 10 0 5.09902 b");
        set("b", "at", xy(20, 0));
        assertThat(snap(name, xy(15, -1))).containsExactly("ab 0.75 15 0 1 b");
        assertThat(routes(name, "a", xy(15, -1))).containsExactly("ab 75");
        create("ac 10");
        assertThat(snap(name, xy(4, 4))).containsExactly("ac 0.4 4 4 0 a");
        assertThat(value("""
                MATCH (b:P {id: 'b'}) SET b.at = point({x: 60, y: 0}) WITH count(*) AS moved
                CALL milepost.snap('g', point({x: 15, y: -1})) YIELD fraction RETURN fraction""")).isEqualTo(0.25);
    }

    @ParameterizedTest
    @CsvSource({"7.41,7.43,7.415,43.7", "179.99,-179.99,179.995,-16.8", "-179.99,179.99,-179.995,70"})
    void measuresOnTheEarthAsNeo4jDoes(double start, double end, double quarter, double latitude) {
        create("ab 100, cd 100");
        Map.of(
                        "a",
                        lonLat(start, latitude),
                        "b",
                        lonLat(end, latitude),
                        "c",
                        lonLat(0, latitude),
                        "d",
                        lonLat(1, latitude))
                .forEach((id, at) -> set(id, "at", at));
        project("positionProperty", "at");
        Value beside = lonLat(quarter, latitude + 0.001);
        Record found = snapRows("g", beside).get(0);
        assertThat(found.asMap()).containsEntry("road", "ab").containsEntry("node", "a");
        assertThat(found.get("fraction").asDouble()).isCloseTo(0.25, Offset.offset(1e-4));
        assertThat(found.get("x").asDouble()).isCloseTo(quarter, Offset.offset(1e-6));
        assertThat(found.get("distance").asDouble())
                .isCloseTo(found.get("byNeo4j").asDouble(), Offset.offset(1e-6))
                .isBetween(111.0, 111.6);
        Record route = routeRows("g", beside, "b").get(0);
        assertThat(route.get("distance").asDouble()).isCloseTo(75, Offset.offset(0.01));
        assertThat(route.get("line").get(1)).isEqualTo(lonLat(end, latitude));
    }
}
