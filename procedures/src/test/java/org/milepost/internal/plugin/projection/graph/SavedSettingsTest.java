package org.milepost.internal.plugin.projection.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.milepost.internal.plugin.catalog.Recipe;
import org.milepost.internal.plugin.recipe.CreatingCall;
import org.milepost.internal.plugin.saved.EntryFiles;
import org.milepost.internal.plugin.saved.SavedEntry;
import org.neo4j.values.storable.DurationValue;

class SavedSettingsTest {
    @TempDir
    Path root;

    private StoredGraph savedAndRestored(Map<String, Object> config) {
        CreatingCall call = CreatingCall.GRAPH_PROJECT;
        Recipe recipe = call.parse(List.of("P", "R"), call.config(config));
        EntryFiles files = new EntryFiles(root, "store", Assertions::fail);
        files.save(new SavedEntry("g", "ada", recipe.call(), 7, recipe.configuration(), Map.of(), null, "store"), null);
        return (StoredGraph)
                CreatingCall.restore(files.scan().iterator().next()).maker();
    }

    @Test
    void keepTheKeysOfRoutes() {
        StoredGraph graph = savedAndRestored(Map.of(
                "uTurnCost", Double.POSITIVE_INFINITY,
                "turnQuery", "MATCH ()-[from]->()-[to]->() RETURN from, to, 1 AS cost",
                "summedProperties", Map.of("toll", 2L),
                "reverseWeightProperty", "back",
                "whenAbsent", "Isolated"));

        Turns turns = Objects.requireNonNull(graph.turns());
        assertThat(turns.uTurnCost()).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(turns.query()).isNotNull();
        assertThat(graph.sums.value("toll", null, () -> "The toll")).isEqualTo(2);
        assertThat(graph.ruleOf("R").reverseProperty()).isEqualTo("back");
        assertThat(graph.isolatesAbsent).isTrue();
    }

    @Test
    void keepDurations() {
        StoredGraph graph = savedAndRestored(
                Map.of("uTurnCost", DurationValue.parse("PT1.5S"), "defaultWeight", DurationValue.parse("P1DT2H")));

        assertThat(Objects.requireNonNull(graph.turns()).uTurnCost()).isEqualTo(1.5);
        assertThat(graph.ruleOf("R").constantWeight()).isEqualTo(93_600);
    }
}
