package org.milepost.internal.plugin.projection;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.config.Arguments;
import org.milepost.internal.config.Config;
import org.milepost.internal.config.Spelling;
import org.milepost.internal.config.Text;
import org.milepost.internal.plugin.catalog.Projection;
import org.milepost.internal.plugin.freshness.IdSet;
import org.milepost.internal.plugin.freshness.Watch;
import org.milepost.internal.plugin.store.StoreIds;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Path;
import org.neo4j.graphdb.QueryExecutionException;
import org.neo4j.graphdb.QueryExecutionType;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.security.AuthorizationViolationException;

/** A user's read-only Cypher query that feeds a projection. */
public final class ProjectionQuery {
    public static final List<String> KEYS = List.of("parameters", "watch");

    private final String text;
    private final Map<String, Object> parameters = new HashMap<>();
    private final List<String> watchedLabels;
    private final List<String> watchedTypes;
    private final Watch watch;

    private final Tokens tokens;

    /** What errors call it. */
    private final String title;

    public ProjectionQuery(@Nullable String text, Config config) {
        this("projection query", text, config, List.of(), List.of());
    }

    /** For a query beside other data, whose labels and types are watched as well. */
    public ProjectionQuery(
            String title, @Nullable String text, Config config, List<String> otherLabels, List<String> otherTypes) {
        this.title = title;
        tokens = new Tokens(config);
        this.text = Arguments.required("query", text, "a Cypher query");
        Map<?, ?> given = config.map("parameters");
        if (given != null) {
            given.forEach((key, value) -> parameters.put(String.valueOf(key), checkPlain(key, value)));
        }
        Map<?, ?> narrowed = config.map("watch");
        Config watched = Config.of(narrowed, List.of("labels", "types"));
        watchedLabels = narrowed == null ? List.of(Watch.ALL) : names(watched, "labels");
        watchedTypes = narrowed == null ? List.of(Watch.ALL) : names(watched, "types");
        watch = Watch.everythingOn(
                Config.keys(watchedLabels, otherLabels).stream().distinct().toList(),
                Config.keys(watchedTypes, otherTypes).stream().distinct().toList());
    }

    private static List<String> names(Config watched, String key) {
        return watched.has(key) ? Arguments.names("watch." + key, watched.value(key), "a list of " + key) : List.of();
    }

    public Watch watch() {
        return watch;
    }

    /** A node belongs to the transaction that passed it in, and the query outlives that. */
    private static <T extends @Nullable Object> T checkPlain(Object key, T value) {
        if (value instanceof Entity || value instanceof Path) {
            throw Arguments.invalid(
                    "the parameter " + Text.quote(key), value, "a plain value, such as its elementId()");
        }
        if (value instanceof Collection<?> items) {
            items.forEach(item -> checkPlain(key, item));
        }
        if (value instanceof Map<?, ?> map) {
            checkPlain(key, map.values());
        }
        return value;
    }

    /** Runs the query, once its columns are known to be all of {@code required} and some of {@code optional}. */
    public void forEachRow(
            Transaction transaction,
            Projection.Setting setting,
            List<String> required,
            List<String> optional,
            Work work,
            Consumer<Map<String, Object>> action) {
        tokens.checkLabels(transaction, watchedLabels);
        tokens.checkTypes(transaction, watchedTypes);
        work.phase("running the query", 0);
        if (!watch.hasAllLabels()) {
            IdSet members = new IdSet();
            Growth growth = IdSet.newGrowth(work);
            watch.forEachNode(transaction, node -> {
                work.tick(members.size());
                members.add(StoreIds.of(node), growth);
            });
            setting.members().accept(members);
        }
        try (Result result = transaction.execute(text, parameters)) {
            if (result.getQueryExecutionType().queryType() != QueryExecutionType.QueryType.READ_ONLY) {
                throw new MilepostException("The " + title + " would write. Use a query that only reads.");
            }
            checkColumns(result.columns(), required, optional);
            for (long row = 0; result.hasNext(); row++) {
                work.step(row);
                action.accept(result.next());
            }
        } catch (QueryExecutionException | AuthorizationViolationException e) {
            work.checkpoint();
            throw new MilepostException(
                    "The " + title + " failed. Use a valid query that only reads. Neo4j says: " + e.getMessage());
        }
    }

    private void checkColumns(List<String> columns, List<String> required, List<String> optional) {
        List<String> known = Stream.concat(required.stream(), optional.stream()).toList();
        for (String column : columns) {
            if (!known.contains(column)) {
                throw new MilepostException("The " + title + " returns the unknown column " + Text.quote(column) + ". "
                        + Spelling.suggest(column, known, "columns"));
            }
        }
        for (String column : required) {
            if (!columns.contains(column)) {
                throw new MilepostException("The " + title + " returns " + columns + ", without " + Text.quote(column)
                        + ". Return at least " + required + ".");
            }
        }
    }
}
