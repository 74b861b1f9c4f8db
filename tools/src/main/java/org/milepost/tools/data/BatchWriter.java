package org.milepost.tools.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.Value;

/** Sends a long list to the server in transactions small enough for a 1 GB heap. */
record BatchWriter(Session session, Progress progress) {
    private static final int BATCH_SIZE = 20_000;

    /** Writes with a query that returns a list of element ids for each batch, and returns them all in order. */
    <T> List<String> create(String things, List<T> items, Function<T, Object> toRow, String cypher) {
        return write(things, items, toRow, cypher).stream()
                .flatMap(batch -> batch.get(0).asList(Value::asString).stream())
                .toList();
    }

    /** Runs the query with each batch as {@code $rows}, and returns all that it returned. */
    <T> List<Record> write(String things, List<T> items, Function<T, Object> toRow, String cypher) {
        List<Record> returned = new ArrayList<>();
        progress.report(things, 0, items.size());
        for (int from = 0; from < items.size(); from += BATCH_SIZE) {
            int to = Math.min(items.size(), from + BATCH_SIZE);
            List<Object> rows = items.subList(from, to).stream().map(toRow).toList();
            returned.addAll(session.run(cypher, Map.of("rows", rows)).list());
            progress.report(things, to, items.size());
        }
        return returned;
    }
}
