package org.milepost.it.real;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** The life of entries on a street network. */
class MonacoCatalogIT extends Monaco {
    @Test
    void listsThePublishedCounts() {
        assertThat(
                        table(
                                "CALL milepost.list('roads') YIELD kind, nodeCount, relationshipCount RETURN kind, nodeCount, relationshipCount"))
                .containsExactly(List.of("graph", 574L, 1065L));
    }

    @Test
    void estimatesTheTableThatItThenBuilds() {
        long estimate = (long)
                value(
                        "CALL milepost.oracle.estimate('roads') YIELD method, requiredBytes, fits WHERE method = 'table' AND fits RETURN requiredBytes");
        long built = (long) value(
                "CALL milepost.oracle.build('table', 'roads', {method: 'table'}) YIELD sizeInBytes RETURN sizeInBytes");

        assertThat(estimate).isGreaterThan(574L * 574).isBetween(built / 2, 4 * built);
    }

    @Test
    void refreshTakesInAChangeAndDropRemovesWhatWasBuilt() {
        run("MATCH ()-[road:ROAD]->() SET road.cost = road.length");
        run(
                "CALL milepost.graph.project('costs', 'Junction', 'ROAD', {relationshipWeightProperty: 'cost', whenStale: 'fail'})");
        run("CALL milepost.oracle.build('cheap', 'costs')");
        run("MATCH ()-[road:ROAD]->() SET road.cost = 1");
        double[] hops = plain.unweighted().distances(0);

        assertThat(column("CALL milepost.refresh('costs')")).containsExactly("costs", "cheap");
        assertThat(from(0, "MATCH (b:Junction) RETURN b, milepost.distance('cheap', a, b)"))
                .hasSize(plain.size)
                .allSatisfy(row -> assertDistance(row.get(1), hops[index(row.get(0))]));
        assertThat(column("CALL milepost.drop('costs')")).containsExactlyInAnyOrder("costs", "cheap");
        assertThat(column("CALL milepost.list()")).contains("roads").doesNotContain("costs", "cheap");
    }

    @Test
    void transferChangesTheOwnerOfThatEntryAlone() {
        run("CALL milepost.graph.project('given', 'Junction', 'ROAD')");

        assertThat(column("CALL milepost.admin.transfer('given', 'neo4j')")).containsExactly("given");
        assertThat(
                        table(
                                "CALL milepost.admin.list() YIELD name, owner, nodeCount WHERE owner = 'neo4j' RETURN name, nodeCount"))
                .containsExactly(List.of("given", 574L));
    }

    @Test
    void progressShowsABuildUntilItIsStopped() {
        String build = """
                CALL milepost.graph.projectQuery('held',
                  'CALL apoc.util.sleep(60000) MATCH (source)-[:ROAD]->(target) RETURN source, target')""";
        CompletableFuture<?> running = CompletableFuture.runAsync(() -> run(build));
        await("CALL milepost.progress()");
        List<Object> shown = column("CALL milepost.progress()");
        run(
                "TERMINATE TRANSACTIONS $ids",
                "ids",
                column(
                        "SHOW TRANSACTIONS YIELD transactionId, currentQuery WHERE currentQuery = $build RETURN transactionId",
                        "build",
                        build));

        assertThatThrownBy(running::join).hasMessageContaining("terminated");
        assertThat(shown).containsExactly("held");
        assertThat(run("CALL milepost.progress()")).isEmpty();
    }

    @Test
    void versionIsThatOfTheJar() {
        assertThat(System.getProperty("milepost.jar"))
                .endsWith("milepost-" + value("RETURN milepost.version()") + ".jar");
    }
}
