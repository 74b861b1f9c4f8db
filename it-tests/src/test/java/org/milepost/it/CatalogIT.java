package org.milepost.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CatalogIT extends EmptyDatabase {
    @BeforeEach
    void buildOracle() {
        createSmallNetwork();
        run("CALL milepost.graph.project('roads', 'P', 'R', {relationshipWeightProperty: 'w'})");
        run("CALL milepost.oracle.build('fast', 'roads')");
    }

    @Test
    void listsByName() {
        assertThat(table("CALL milepost.list() YIELD name, kind, builtOn, method RETURN name, kind, builtOn, method"))
                .containsExactly(
                        List.of("fast", "oracle", "roads", "labels"), Arrays.asList("roads", "graph", null, null));
        assertThat(column("CALL milepost.list('roads')")).containsExactly("roads");
        refusal("CALL milepost.list('raods')").hasMessageContaining("Did you mean 'roads'?");
    }

    @Test
    void dropsAllThatIsBuiltOnAnEntry() {
        assertThat(column("CALL milepost.drop('roads')")).containsExactlyInAnyOrder("roads", "fast");
        assertThat(run("CALL milepost.list()")).isEmpty();
        assertThat(run("CALL milepost.drop('roads', false)")).isEmpty();
        refusal("CALL milepost.drop('roads')").hasMessageContaining("no entry named 'roads'");
    }

    @Test
    void replacingAGraphRebuildsItsOracles() {
        refusal("CALL milepost.graph.project('roads', 'P', 'R')").hasMessageContaining("replace: true");
        run("CALL milepost.graph.project('roads', 'P', 'R', {replace: true})");
        assertThat(distance("fast", 1, 4)).isEqualTo(1.0);
    }

    @Test
    void aFailedReplacementKeepsEverything() {
        refusal("CALL milepost.oracle.build('fast', 'roads', {replace: true, method: 'labels', maxBytes: 1})")
                .hasMessageContaining("maxBytes");
        refusal("CALL milepost.graph.project('roads', 'P', 'R', {replace: true, defaultWeight: -1})")
                .hasMessageContaining("negative cycle");
        refusal("CALL milepost.oracle.build('roads', 'roads', {replace: true})").hasMessageContaining("is a graph");
        assertThat(List.of(distance("fast", 1, 4), distance("roads", 1, 4))).containsOnly(3.5);
    }

    @Test
    void anOracleNeedsAGraph() {
        refusal("CALL milepost.oracle.build('o', 'fast')")
                .hasMessageContaining("'fast' is an oracle. This call needs a graph");
        refusal("CALL milepost.oracle.build('o', 'roads', {method: 'lables'})")
                .hasMessageContaining("Did you mean 'labels'?");
        refusal("CALL milepost.oracle.build(' ', 'roads')").hasMessageContaining("not empty");
    }

    @Test
    void autoStepsDownAsTheEstimatesPredict() {
        long labelBytes = row("CALL milepost.oracle.estimate('roads', {method: 'labels'})")
                .get("requiredBytes")
                .asLong();
        assertThat(row("CALL milepost.list('fast')").get("sizeInBytes").asLong())
                .isEqualTo(labelBytes);
        assertThat(table(
                        "CALL milepost.oracle.estimate('roads', {maxBytes: 0}) YIELD method, fits RETURN method, fits"))
                .contains(List.of("labels", false), List.of("hierarchy", false), List.of("search", true));
        var row = row("CALL milepost.oracle.build('small', 'roads', {maxBytes: 0})");
        assertThat(row.get("method").asString()).isEqualTo("search");
        assertThat(row.get("details").get("reason").asString()).contains("Not 'labels'", "Not 'hierarchy'", "maxBytes");
    }

    @Test
    void reportsItsVersion() {
        assertThat((String) value("RETURN milepost.version()")).matches("\\d+\\.\\d+\\.\\d+.*");
    }
}
