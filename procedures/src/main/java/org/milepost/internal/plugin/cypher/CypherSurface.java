package org.milepost.internal.plugin.cypher;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.plugin.catalog.EntryRow;
import org.milepost.internal.plugin.catalog.Recipe;
import org.milepost.internal.plugin.config.Arguments;
import org.milepost.internal.plugin.config.Config;
import org.milepost.internal.plugin.platform.Caller;
import org.milepost.internal.plugin.projection.graph.GraphSnapshot;
import org.milepost.internal.plugin.projection.graph.Routable;
import org.milepost.internal.plugin.recipe.CreatingCall;
import org.milepost.internal.work.Work;
import org.neo4j.procedure.Context;

/** What every class of procedures and functions needs: the caller, and the way to its entries. */
public abstract class CypherSurface {

    @Context
    public Caller caller;

    /** Builds an entry and returns its row. */
    Stream<EntryRow> create(
            @Nullable String name,
            CreatingCall call,
            @Nullable Map<String, Object> config,
            @Nullable Object... arguments) {
        if (name == null || name.isBlank()) {
            throw Arguments.invalid("name", name, "a name that is not empty");
        }
        Config keys = call.config(config);
        Recipe recipe = call.parse(Arrays.asList(arguments), keys);
        return Stream.of(caller.catalog().create(name, recipe, keys.flag(CreatingCall.REPLACE, false), caller));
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
