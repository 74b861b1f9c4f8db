package org.milepost.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;

class ProjectionIT extends EmptyDatabase {
    private static final String PROJECT =
            "CALL milepost.graph.project('g', 'P', 'R', {relationshipWeightProperty: 'w'})";
    private static final String PROJECT_QUERY = "CALL milepost.graph.projectQuery('q', $query, $config)";

    @BeforeEach
    void createNetwork() {
        createSmallNetwork();
    }

    @Test
    void yieldsTheEntryRow() {
        run("MATCH (a:P {id: 1}) CREATE (a)-[:R {w: 1}]->(:Other)");
        Record row = row(PROJECT);
        assertThat(row.keys())
                .containsExactly(
                        "name",
                        "kind",
                        "builtOn",
                        "method",
                        "nodeCount",
                        "relationshipCount",
                        "sizeInBytes",
                        "buildMillis",
                        "status",
                        "owner",
                        "configuration",
                        "details");
        assertThat(row.asMap())
                .containsAllEntriesOf(
                        Map.of("kind", "graph", "nodeCount", 5L, "relationshipCount", 6L, "status", "ready"));
        assertThat(row.get("details").asMap()).containsEntry("skippedRelationships", 1L);
        assertThat(row.get("configuration").asMap())
                .containsEntry("orientation", "NATURAL")
                .containsEntry("nodes", "P");
    }

    @Test
    void takesListsWildcardsAndRulesPerType() {
        run("MATCH (d:P {id: 4}), (e:P {id: 5}) SET e:Q CREATE (e)-[:FERRY {minutes: 30}]->(d), (:Q)");
        assertThat(
                        value(
                                "CALL milepost.graph.project('all', '*', '*') YIELD relationshipCount RETURN relationshipCount"))
                .isEqualTo(7L);
        assertThat(distance("all", 1, 4)).isEqualTo(1.0);
        Record row = row("""
                CALL milepost.graph.project('mixed', ['P', 'Q'],
                  {R: {}, FERRY: {orientation: 'UNDIRECTED', relationshipWeightProperty: 'minutes'}},
                  {relationshipWeightProperty: 'w'})""");
        assertThat(row.get("nodeCount").asLong()).isEqualTo(6);
        assertThat(distance("mixed", 1, 5)).isEqualTo(33.5);
        run("CALL milepost.graph.project('back', 'P', ['R', 'R'], {orientation: 'REVERSE'})");
        assertThat(distance("back", 3, 1)).isEqualTo(2.0);
        assertThat(distance("back", 1, 3)).isNull();
    }

    @Test
    void copesWithWideGapsInNodeIds() {
        run(
                "UNWIND range(1, 3000) AS i CREATE (n:Filler) FOREACH (_ IN CASE i % 1000 WHEN 0 THEN [1] ELSE [] END | SET n:P, n.id = i)");
        run("MATCH (a:P {id: 4}), (b:P {id: 3000}) CREATE (a)-[:R {w: 1}]->(b)");
        run(PROJECT);
        assertThat(distance("g", 1, 3000)).isEqualTo(4.5);
        refusal("MATCH (a:P {id: 1}), (b:Filler WHERE NOT b:P) RETURN milepost.distance('g', a, b)")
                .hasMessageContaining("is not in the projection");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "null|is missing",
                "''|is missing",
                "0.0/0.0|is NaN",
                "-1.0/0.0|is -Infinity",
                "'12,5'|is '12,5'",
                "'NaN'|is 'NaN'",
                "'1f'|is '1f'",
                "true|is true",
                "[1, 2]|is [1, 2]",
                "1e300|is 1.0E300"
            })
    void aBadWeightNamesTheRelationshipTheValueAndTheRemedy(String literal, String quoted) {
        String id = (String) value("MATCH ()-[r:R {w: 9}]->() SET r.w = " + literal + " RETURN elementId(r)");
        refusal(PROJECT).hasMessageContainingAll(id, "'w'", quoted, "defaultWeight");
        assertThat(run("CALL milepost.list()")).isEmpty();
    }

    @Test
    void defaultWeightFillsOnlyMissingWeights() {
        run("MATCH ()-[r:R {w: 9}]->() REMOVE r.w");
        run("CALL milepost.graph.project('g', 'P', 'R', {relationshipWeightProperty: 'w', defaultWeight: 3})");
        assertThat(distance("g", 1, 4)).isEqualTo(3.0);
    }

    @Test
    void negativeWeightsAreRefusedOnlyWhereTheyMatter() {
        String id = (String) value("MATCH ()-[r:R {w: 9}]->() SET r.w = -9 RETURN elementId(r)");
        run(PROJECT);
        assertThat(value("MATCH (a:P {id: 1}), (b:P {id: 4}) RETURN milepost.reachable('g', a, b)"))
                .isEqualTo(true);
        assertThat(distance("g", 1, 4)).isEqualTo(-9.0);
        refusal("CALL milepost.oracle.build('o', 'g', {method: 'planar'})").hasMessageContainingAll(id, "-9.0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'Junctoin', 'R'|Did you mean 'Junction'?",
                "'P', 'road'|Did you mean 'ROAD'?",
                "'P', 'R', {relationshipWeightProperty: 'lenght'}|Did you mean 'length'?",
                "'P', 'R', {weightProperty: 'w'}|Did you mean 'relationshipWeightProperty'?",
                "'P', 'R', {orientation: 'undirectd'}|Did you mean 'UNDIRECTED'?",
                "'P', {R: {orientaton: 'REVERSE'}}|Did you mean 'orientation'?",
                "'P', {R: 'REVERSE'}|Invalid value 'REVERSE' for the type 'R'",
                "[], 'R'|Invalid value [] for nodes",
                "'P', 7|Invalid value 7 for relationships",
                "'P', 'R', {replace: 'yes'}|Use true or false",
                "'P', 'R', {concurrency: 0}|at least 1",
                "'P', 'R', {xProperty: 'id'}|do not name one position",
                "'P', 'R', {positionProperty: 'id'}|which is not a point"
            })
    void badArgumentsAreExplained(String arguments, String message) {
        run("CREATE (:Junction)-[:ROAD {length: 1}]->()");
        refusal("CALL milepost.graph.project('g', " + arguments + ")").hasMessageContaining(message);
    }

    @Test
    void namesStayText() {
        run("MATCH (n:P) SET n:`a``) DELETE (n`");
        assertThat(row("CALL milepost.graph.project('../x', $label, 'R')", "label", "a`) DELETE (n")
                        .get("nodeCount")
                        .asLong())
                .isEqualTo(5);
    }

    @Test
    void readsCommittedDataOnly() {
        try (Session session = Harness.driver().session();
                var transaction = session.beginTransaction()) {
            transaction.run("CREATE (:P {id: 6})").consume();
            assertThat(transaction.run(PROJECT).single().get("nodeCount").asLong())
                    .isEqualTo(5);
        }
    }

    @Test
    void projectsAQuery() {
        run(PROJECT_QUERY, "config", Map.of("parameters", Map.of("skip", 2)), "query", """
                MATCH (source:P) OPTIONAL MATCH (source)-[r:R WHERE r.w <> $skip]->(target)
                RETURN source, target, r AS relationship, r.w AS weight""");
        assertThat(distance("q", 1, 4)).isEqualTo(5.5);
        assertThat(distance("q", 5, 5)).isEqualTo(0.0);
        assertThat(
                        value(
                                "MATCH (a:P {id: 1}), (b:P {id: 3}) RETURN [r IN relationships(milepost.path('q', a, b)) | r.w]"))
                .isEqualTo(List.of(4L, 0L));
    }

    @Test
    void aQueryWithoutRelationshipsHasDistancesButNoPaths() {
        run(
                PROJECT_QUERY,
                "config",
                Map.of("orientation", "UNDIRECTED"),
                "query",
                "MATCH (source:P)-[:R*2]->(target) RETURN source, target");
        assertThat(distance("q", 3, 1)).isEqualTo(1.0);
        refusal("MATCH (a:P {id: 1}), (b:P {id: 3}) RETURN milepost.path('q', a, b)")
                .hasMessageContaining("Return a column named 'relationship'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "MATCH (a)-->(b) RETURN a AS source, b AS taget|Did you mean 'target'?",
                "MATCH (a) RETURN a AS source|without 'target'",
                "MATCH (a)-->(b) RETURN a.id AS source, b AS target|Use a stored node",
                "MATCH (a)-->(b) RETURN a AS source, b AS target, null AS weight|defaultWeight",
                "MATCH (a:P {id: 5}), ()-[r]->() RETURN a AS source, a AS target, r AS relationship|that joins",
                "MATCH (a RETURN a|Invalid input",
                "CREATE (a:P) RETURN a AS source, a AS target|only reads",
                "MATCH (a:P) SET a.id = 0 RETURN a AS source, a AS target|only reads"
            })
    void badQueriesAreExplainedAndWriteNothing(String query, String message) {
        refusal(PROJECT_QUERY, "query", query, "config", Map.of()).hasMessageContaining(message);
        assertThat(value("MATCH (n:P) RETURN [count(n), sum(n.id)]")).isEqualTo(List.of(5L, 15L));
    }

    @Test
    void guessesAreNotFarFetched() {
        run("CREATE ()-[:LINK]->()");
        run(PROJECT);
        Stream.of(
                        "MATCH (n:P) CALL milepost.bfs('g', n, {maxDepth: 1}) YIELD node RETURN node",
                        "CALL milepost.graph.project('h', 'P', 'R', {properties: []})",
                        "CALL milepost.graph.project('h', 'P', 'ZEPPELIN_NEVER')")
                .forEach(call -> refusal(call).hasMessageNotContaining("Did you mean"));
    }
}
