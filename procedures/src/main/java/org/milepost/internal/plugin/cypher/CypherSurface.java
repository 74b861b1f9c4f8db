package org.milepost.internal.plugin.cypher;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.plugin.catalog.EntryRow;
import org.milepost.internal.plugin.catalog.Recipe;
import org.milepost.internal.plugin.config.Arguments;
import org.milepost.internal.plugin.config.Config;
import org.milepost.internal.plugin.platform.Caller;
import org.milepost.internal.plugin.projection.GraphSnapshot;
import org.milepost.internal.plugin.projection.Routable;
import org.milepost.internal.work.Work;
import org.neo4j.procedure.Context;

/** What every class of procedures and functions needs: the caller, and the way to its entries. */
public abstract class CypherSurface {
    static final String REPLACE = "replace";

    @Context
    public Caller caller;

    /** Parses a creating call's config, builds the entry and returns its row. */
    Stream<EntryRow> create(
            @Nullable String name,
            @Nullable Map<String, Object> config,
            List<String> keys,
            Function<Config, Recipe> parser) {
        if (name == null || name.isBlank()) {
            throw Arguments.invalid("name", name, "a name that is not empty");
        }
        Config parsed = Config.of(config, keys, List.of(REPLACE));
        Recipe recipe = parser.apply(parsed);
        return Stream.of(caller.catalog().create(name, recipe, parsed.flag(REPLACE, false), caller));
    }

    <T> T entry(@Nullable String name, Class<T> type, String expected) {
        if (name == null) {
            throw Arguments.invalid("name", null, "the name of " + expected);
        }
        return caller.catalog().content(name, type, expected, caller);
    }

    Routable routable(@Nullable String name) {
        return entry(name, Routable.class, "an oracle or a graph");
    }

    GraphSnapshot graph(@Nullable String name) {
        return entry(name, GraphSnapshot.class, "a graph");
    }

    /** Runs a job that ends with the call. */
    <T extends @Nullable Object> T compute(int concurrency, Function<Work, T> job) {
        try (Work work = caller.newWork(concurrency)) {
            return job.apply(work);
        }
    }

    /** Runs a job that lasts until its rows are read or abandoned. */
    <T> Stream<T> stream(int concurrency, Function<Work, Stream<T>> job) {
        Work work = caller.newWork(concurrency);
        try {
            return job.apply(work).onClose(work::close);
        } catch (RuntimeException | Error e) {
            work.close();
            throw e;
        }
    }
}
