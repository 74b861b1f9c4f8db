package org.milepost.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** How the words of a config are matched, and what is said about those that match nothing. */
class WordingIT extends EmptyDatabase {
    @Test
    void wordsMatchInAnyCaseAndAreKeptInOne() {
        createSmallNetwork();
        assertThat(row("""
                CALL milepost.graph.project('g', 'P', {R: {orientation: 'undirected'}},
                  {orientation: 'Reverse', whenStale: 'FAIL', storage: 'HEAP'})""").get("configuration").asMap())
                .containsEntry("relationships", Map.of("R", Map.of("orientation", "UNDIRECTED")))
                .containsEntry("orientation", "REVERSE")
                .containsEntry("whenStale", "fail")
                .containsEntry("storage", "heap");
        assertThat(row("CALL milepost.oracle.build('o', 'g', {method: 'LABELS', answers: 'Distance'})")
                        .get("configuration")
                        .asMap())
                .containsEntry("method", "labels")
                .containsEntry("answers", "distance");
        assertThat(List.of(distance("o", 1, 4), distance("o", 4, 1))).containsOnly(1.0);
        assertThat(run("CALL milepost.allPairs('g', {method: 'FLOYDWARSHALL'})"))
                .hasSize(12);
    }

    @Test
    void noGuessIsFarFetched() {
        createSmallNetwork();
        run("CALL milepost.graph.project('g', 'P', 'R')");
        Map.of(
                        "MATCH (n:P) CALL milepost.bfs('g', n, {maxDepth: 2}) YIELD node RETURN node", "'method'",
                        "CALL milepost.graph.project('h', 'P', 'R', {properties: 'w'})", "'relationshipWeightProperty'",
                        "CALL milepost.graph.project('h', 'P', 'ZEPPELIN_NEVER')", "'ZEPPELIN_NEVER'")
                .forEach((cypher, word) ->
                        refusal(cypher).hasMessageContaining(word).hasMessageNotContaining("Did you mean"));
    }
}
