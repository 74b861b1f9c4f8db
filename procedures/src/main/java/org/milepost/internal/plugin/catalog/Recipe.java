package org.milepost.internal.plugin.catalog;

import java.util.Map;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Transaction;

/** How to make an entry's content, as often as needed. */
public sealed interface Recipe {
    Kind kind();

    /** The arguments and settings, defaults included. */
    Map<String, Object> configuration();

    int concurrency();

    /** A recipe that reads the database. */
    non-sealed interface Projection extends Recipe {
        Content read(Transaction transaction, Work work);
    }

    /** A recipe that builds on the content of a projection. */
    non-sealed interface Derivation extends Recipe {
        String builtOn();

        Kind baseKind();

        Content build(Content base, Work work);
    }
}
