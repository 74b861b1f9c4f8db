package org.milepost.internal.plugin.cypher;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.config.Text;
import org.milepost.internal.plugin.projection.Tokens;
import org.milepost.internal.plugin.projection.tracks.Entities;
import org.milepost.internal.plugin.store.StoreIds;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/** What pictures call the entities of a grouping. */
final class Captions {
    private final Entities entities;
    private final List<String> properties;
    private final Transaction transaction;

    Captions(Entities entities, @Nullable String property, Transaction transaction) {
        this.entities = entities;
        this.transaction = transaction;
        Tokens.STRICT.checkPropertyKeys(transaction, Stream.ofNullable(property).toList());
        properties = property == null ? List.of("name", "id") : List.of(property);
    }

    String of(int entity) {
        Object value = entities.value(entity, transaction);
        if (!(value instanceof Node node)) {
            return value.toString();
        }
        return properties.stream()
                .map(key -> text(node.getProperty(key, "")))
                .filter(name -> !name.isBlank())
                .findFirst()
                .orElse("#" + StoreIds.of(node));
    }

    private static String text(Object property) {
        return property.getClass().isArray() ? Text.quote(property) : property.toString();
    }
}
