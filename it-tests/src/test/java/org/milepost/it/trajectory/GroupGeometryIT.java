package org.milepost.it.trajectory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.milepost.it.Harness;
import org.neo4j.driver.Record;
import org.neo4j.driver.Values;
import org.neo4j.graphdb.Transaction;

class GroupGeometryIT extends TrackFixtures {
    private static JsonNode features(String config) throws IOException {
        String text = (String) value("RETURN milepost.groups.geoJson('g', " + config + ")");
        assertThat(text).matches("[ -~]+").doesNotContain("<");
        JsonNode collection = new ObjectMapper().readTree(text);
        assertThat(collection.get("type").asText()).isEqualTo("FeatureCollection");
        return collection.get("features");
    }

    /** Rows of entity, time, longitude, latitude and perhaps height. */
    private static void createOnEarth(String rows, double distance) {
        run("UNWIND " + rows + """
                 AS row CREATE (:Fix {who: row[0], at: row[1], pos: CASE size(row)
                  WHEN 4 THEN point({longitude: row[2], latitude: row[3]})
                  ELSE point({longitude: row[2], latitude: row[3], height: row[4]}) END})""");
        group("", distance);
    }

    private static String members(Object... config) {
        return groups(config).stream().map(row -> row.get(0)).toList().toString();
    }

    @Test
    void membersAndCondenseNarrowTheList() {
        createRelay();

        assertThat(members("members", List.of("d", "b"))).isEqualTo("[[a, b, c, d]]");
        assertThat(members("members", List.of("d"), "member", "b")).isEqualTo("[[a, b, c, d]]");
        assertThat(groups("members", List.of())).isEqualTo(groups());
        assertThat(members("condense", 0.6)).isEqualTo("[[a, b, c], [a, b, c, d], [a, c, d]]");
        // The groups of three are left out, so they no longer hide the pair.
        assertThat(members("condense", 0.3)).isEqualTo("[[a, c], [a, b, c, d]]");
        assertThat(members("condense", 0.3, "minDuration", 3)).isEqualTo("[[a, b, c], [a, c, d]]");
    }

    @Test
    void geometryIsNullUnlessAskedFor() throws IOException {
        createRelay();

        assertThat(column("CALL milepost.groups('g') YIELD centre, line RETURN DISTINCT coalesce(centre, line)"))
                .containsOnlyNulls();
        assertThat(column("""
                        CALL milepost.contacts('g') YIELD closestDistance, closestTime, closestPoint
                        RETURN coalesce(closestDistance, closestTime, closestPoint)""")).containsOnlyNulls();
        assertThat(features("{minSize: 4}").get(0).get("geometry"))
                .hasToString("{\"type\":\"Point\",\"coordinates\":[1.0,0.0]}");
        assertThat(features("{minSize: 5}")).isEmpty();
        assertThat(value("RETURN milepost.groups.geoJson(null)")).isNull();
    }

    @Test
    void linesAreCutAtTheDateLine() throws IOException {
        createOnEarth("[['a',0,179,0.001], ['a',10,-179,0.001], ['b',0,179,-0.001], ['b',10,-179,-0.001]]", 500);

        assertThat(value("CALL milepost.groups('g', {geometry: true}) YIELD centre, line RETURN [centre] + line"))
                .isEqualTo(List.of(
                        Values.point(4326, 180, 0).asObject(),
                        Values.point(4326, 179, 0).asObject(),
                        Values.point(4326, -179, 0).asObject()));
        assertThat(features("{}").get(0).get("geometry"))
                .hasToString("{\"type\":\"MultiLineString\",\"coordinates\":"
                        + "[[[179.0,0.0],[180.0,0.0]],[[-180.0,0.0],[-179.0,0.0]]]}");
    }

    @Test
    void aFlightOverThePolePassesAboveAStation() throws IOException {
        createOnEarth("[['a',0,0,80,900], ['a',10,180,80,900], ['b',0,0,90,100], ['b',10,0,90,100]]", 5000);
        Record contact = row("CALL milepost.contacts('g', {geometry: true})");

        assertThat(contact.get("closestDistance").asDouble()).isCloseTo(800, within(1e-6));
        assertThat(contact.get("closestTime").asDouble()).isCloseTo(5, within(1e-6));
        assertThat(contact.get("closestPoint").asPoint().y()).isCloseTo(90, within(1e-7));
        assertThat(contact.get("closestPoint").asPoint().z()).isEqualTo(500);
        assertThat(features("{}").get(0).at("/geometry/coordinates/0/0/2").asDouble())
                .isEqualTo(500);
    }

    @Test
    void distancesWithHeightsAreThoseOfCypher() {
        createOnEarth("[['a',0,10,50,11000], ['b',0,13,52,200]]", 1e6);

        assertThat((double) value("CALL milepost.contacts('g', {geometry: true}) YIELD closestDistance"))
                .isCloseTo(
                        (double) value("MATCH (a {who: 'a'}), (b {who: 'b'}) RETURN point.distance(a.pos, b.pos)"),
                        within(1e-6));
    }

    @Test
    void namesStayText() throws IOException {
        List<String> names = List.of("\"a\\", "</script><!--", "line\n\t\u0001\u2028", "Zoë \uD83D\uDEA2", "12");
        run("UNWIND $names AS name CREATE (:Fix {who: name, at: 0, pos: point({x: 0, y: 0})})", "names", names);
        group("", 1);

        assertThat(features("{}").get(0).at("/properties/members"))
                .map(JsonNode::textValue)
                .containsExactlyInAnyOrderElementsOf(names);
    }

    /** Stored as a character, since text loses a lone surrogate on its way in. */
    @Test
    void aLoneSurrogateIsEscaped() throws IOException {
        run("CREATE (:Fix {at: 0, pos: point({x: 0, y: 0, z: 2})})");
        try (Transaction transaction = Harness.database().beginTx()) {
            transaction.getAllNodes().forEach(fix -> fix.setProperty("who", '\uD800'));
            transaction.commit();
        }
        group("", 1);
        JsonNode feature = features("{minSize: 1}").get(0);

        assertThat(feature.at("/properties/members/0").textValue().chars()).containsExactly(0xD800);
        assertThat(feature.at("/geometry/coordinates")).hasToString("[0.0,0.0,2.0]");
    }

    @Test
    void holdFindsThoseWhoseLastFixesDiffer() {
        createFixes("[['a',0,50,0], ['a',7,0,0], ['b',8,1,0], ['c',10,2,0], ['d',1,1,1]]");
        group("", 1);
        String query = "CALL milepost.groupsAt('g', 10, {hold: $hold}) YIELD members";

        assertThat(column(query, "hold", null)).isEmpty();
        assertThat(column(query, "hold", 0)).isEmpty();
        assertThat(column(query, "hold", 2)).containsExactly(List.of("b", "c"));
        assertThat(column(query, "hold", 3)).containsExactly(List.of("a", "b", "c"));
    }

    @Test
    void badKeysAreExplained() {
        createRelay();

        refusal("CALL milepost.groups('g', {condense: 80})").hasMessageContainingAll("80", "from 0 to 1");
        refusal("CALL milepost.groups('g', {members: 'a'})").hasMessageContaining("a list of entities");
        refusal("CALL milepost.groups('g', {members: ['a', null]})").hasMessageContaining("members[1]");
        refusal("CALL milepost.groups('g', {members: ['B']})").hasMessageContaining("Did you mean 'b'?");
        refusal("CALL milepost.contacts('g', {geometry: 'yes'})").hasMessageContaining("true or false");
        refusal("CALL milepost.groupsAt('g', 1, {hold: -1})").hasMessageContaining("hold");
        refusal("CALL milepost.groupsAt('g', null, {hold: 1})").hasMessageContaining("null for time");
        refusal("RETURN milepost.groups.geoJson('g', {captionProperty: 'unheardOf'})")
                .hasMessageContaining("unheardOf");
    }
}
