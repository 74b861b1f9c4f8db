package org.milepost.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.exceptions.ClientException;

/** Tests that start from an empty database and an empty catalog on the shared {@link Harness}. */
public abstract class EmptyDatabase {
    @BeforeEach
    @AfterEach
    public void wipe() {
        run("CALL milepost.list() YIELD name WITH collect(name) AS names UNWIND names AS n"
                + " CALL milepost.drop(n, false) YIELD name RETURN count(*)");
        run("MATCH (n) CALL (n) { DETACH DELETE n } IN TRANSACTIONS OF 20000 ROWS");
    }

    protected static List<Record> run(String cypher, Object... parameters) {
        return Harness.run(cypher, parameters);
    }

    protected static Object value(String cypher, Object... parameters) {
        return Harness.single(cypher, parameters).asObject();
    }

    protected static Record row(String cypher, Object... parameters) {
        List<Record> rows = run(cypher, parameters);
        assertThat(rows).hasSize(1);
        return rows.get(0);
    }

    /** Each row as a list of plain values. */
    protected static List<List<Object>> table(String cypher, Object... parameters) {
        return run(cypher, parameters).stream()
                .map(row -> row.values().stream().map(Value::asObject).toList())
                .toList();
    }

    /** The first value of each row. */
    protected static List<Object> column(String cypher, Object... parameters) {
        return run(cypher, parameters).stream()
                .map(row -> row.get(0).asObject())
                .toList();
    }

    /** Asserts that the query fails with one of Milepost's own errors. */
    protected static AbstractThrowableAssert<?, ?> refusal(String cypher, Object... parameters) {
        return assertThatThrownBy(() -> run(cypher, parameters))
                .isInstanceOf(ClientException.class)
                .hasMessageContaining("Milepost: ")
                .hasMessageNotContainingAny("org.milepost", "java.");
    }

    /**
     * Creates {@code (:P {id})} nodes and this {@code :R} network, with the weight in {@code w}:
     *
     * <pre>
     *   1 --4, 2--> 2 --0--> 3 --1.5--> 4 (loop)      5
     *   '------------------9------------^
     * </pre>
     */
    protected static void createSmallNetwork() {
        run("""
                CREATE (a:P {id: 1}), (b:P {id: 2}), (c:P {id: 3}), (d:P {id: 4}), (:P {id: 5}),
                  (a)-[:R {w: 4}]->(b), (a)-[:R {w: 2}]->(b), (b)-[:R {w: 0}]->(c), (c)-[:R {w: ' 1.5'}]->(d),
                  (a)-[:R {w: 9}]->(d), (d)-[:R {w: 1}]->(d)""");
    }

    protected static Object distance(String name, int source, int target) {
        return value(
                "MATCH (a:P {id: $a}), (b:P {id: $b}) RETURN milepost.distance($name, a, b)",
                "name",
                name,
                "a",
                source,
                "b",
                target);
    }

    protected static Object detail(String name, String key) {
        return value("CALL milepost.list($name) YIELD details RETURN details[$key]", "name", name, "key", key);
    }

    /** Waits until the background has built all that it will for an oracle. */
    protected static void awaitSettled(String name) {
        await("CALL milepost.list('" + name
                + "') YIELD method, details WHERE details.pendingChanges = 0 AND details.answeredBy = method RETURN 1");
    }

    /** Waits until the query returns a row. */
    protected static void await(String cypher) {
        for (int attempt = 0; run(cypher).isEmpty(); attempt++) {
            assertThat(attempt).as(cypher).isLessThan(5000);
            LockSupport.parkNanos(5_000_000);
        }
    }

    /** The result of each of several threads that start together. */
    protected static <T> List<T> inParallel(int threads, IntFunction<T> task) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            return IntStream.range(0, threads)
                    .mapToObj(thread -> CompletableFuture.supplyAsync(() -> task.apply(thread), pool))
                    .toList()
                    .stream()
                    .map(CompletableFuture::join)
                    .toList();
        } finally {
            pool.shutdownNow();
        }
    }
}
