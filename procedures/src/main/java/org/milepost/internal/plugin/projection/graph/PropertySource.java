package org.milepost.internal.plugin.projection.graph;

import org.jspecify.annotations.Nullable;
import org.milepost.internal.config.Text;
import org.neo4j.graphdb.Relationship;

/** The properties of one relationship, from the store or from a commit. */
interface PropertySource {
    @Nullable
    Object get(String key);

    /** The relationship, as an error names it. */
    String owner();

    /** Starts a sentence about one of them. */
    default String describe(String key) {
        return "The property " + Text.quote(key) + " of " + owner();
    }

    static PropertySource of(Relationship relationship) {
        return new PropertySource() {
            @Override
            public @Nullable Object get(String key) {
                return relationship.getProperty(key, null);
            }

            @Override
            public String owner() {
                return Text.quote(relationship) + " (" + relationship.getType().name() + ")";
            }
        };
    }
}
