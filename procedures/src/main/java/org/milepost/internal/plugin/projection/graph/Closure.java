package org.milepost.internal.plugin.projection.graph;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.config.Text;
import org.neo4j.graphdb.Entity;

/** The key {@code closedProperty}: a node or relationship is closed while that property is true. */
record Closure(@Nullable String property) {
    static final String KEY = "closedProperty";

    List<String> properties() {
        return property == null ? List.of() : List.of(property);
    }

    boolean closes(Entity entity) {
        return property != null && closes(entity.getProperty(property, null), () -> Text.quote(entity));
    }

    /** Text is read too, as {@code LOAD CSV} leaves it. Anything else is refused, lest a closed road be taken for open. */
    boolean closes(@Nullable Object value, Supplier<String> owner) {
        String spelling = value == null ? "" : value.toString().strip();
        if (spelling.isEmpty() || spelling.equalsIgnoreCase("false") || spelling.equalsIgnoreCase("true")) {
            return spelling.equalsIgnoreCase("true");
        }
        throw new MilepostException("The property " + Text.quote(property) + " of " + owner.get() + " is "
                + Text.quote(value) + ". As the " + KEY + ", it must be true, false or absent.");
    }
}
