package org.milepost.internal.plugin.cypher;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.config.Arguments;
import org.milepost.internal.plugin.catalog.EntryRow;
import org.milepost.internal.plugin.catalog.ProgressRow;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** Listing, refreshing and dropping entries. */
public final class CatalogProcedures extends CypherSurface {
    @Procedure(name = "milepost.list", mode = Mode.READ)
    @Description("Lists the entries that you may see, or the one with this name.")
    public Stream<EntryRow> list(@Name(value = "name", defaultValue = "null") @Nullable Object name) {
        // Declared as any value, because Neo4j reads the default of a string as the text 'null'.
        if (name != null && !(name instanceof String)) {
            throw Arguments.invalid("name", name, "the name of an entry, or null for all");
        }
        return caller.catalog().list((String) name, caller).stream();
    }

    @NotThreadSafe
    @Procedure(name = "milepost.drop", mode = Mode.READ)
    @Description("Removes an entry and all that is built on it, and yields a row for each.")
    public Stream<EntryRow> drop(
            @Name("name") @Nullable String name,
            @Name(value = "failIfMissing", defaultValue = "true") @Nullable Boolean failIfMissing) {
        String entry = Arguments.required("name", name, "the name of an entry");
        return caller.catalog().drop(entry, !Boolean.FALSE.equals(failIfMissing), caller).stream();
    }

    @NotThreadSafe
    @Procedure(name = "milepost.refresh", mode = Mode.READ)
    @Description(
            "Reads an entry's data again, waits until no change to it or what is built on it is pending, and yields a row for each.")
    public Stream<EntryRow> refresh(@Name("name") @Nullable String name) {
        return caller.catalog().refresh(Arguments.required("name", name, "the name of an entry"), caller).stream();
    }

    @Procedure(name = "milepost.progress", mode = Mode.READ)
    @Description(
            "Yields the running builds and refreshes that you may see, with the percentage of their current phase.")
    public Stream<ProgressRow> progress() {
        return caller.catalog().progress(caller).stream();
    }
}
