package org.milepost.internal.plugin.cypher;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.config.Arguments;
import org.milepost.internal.plugin.catalog.EntryRow;
import org.neo4j.procedure.Admin;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** Every user's entries, for administrators. Community Edition has no roles, so there every user is one. */
public final class AdminProcedures extends CypherSurface {
    @Admin
    @Procedure(name = "milepost.admin.list", mode = Mode.READ)
    @Description("Lists the entries of every user. For administrators.")
    public Stream<EntryRow> list() {
        return caller.catalog().listAll(caller).stream();
    }

    @Admin
    @NotThreadSafe
    @Procedure(name = "milepost.admin.transfer", mode = Mode.READ)
    @Description(
            "Gives an entry, and what its owner built on it, to another user, and yields a row for each. For administrators.")
    public Stream<EntryRow> transfer(@Name("name") @Nullable String name, @Name("owner") @Nullable String owner) {
        return caller
                .catalog()
                .transfer(
                        Arguments.required("name", name, "the name of an entry"),
                        Arguments.required("owner", owner, "the name of a user"),
                        caller)
                .stream();
    }
}
