package org.milepost.internal.plugin.catalog;

import org.jspecify.annotations.Nullable;

/** A name, its recipe, and the content that the recipe made. */
record Entry(String name, String owner, Recipe recipe, Content content, long buildMillis) {
    @Nullable
    String builtOn() {
        return recipe.builtOn();
    }

    EntryRow row() {
        return new EntryRow(
                name,
                recipe.kind().toString(),
                builtOn(),
                content.method(),
                content.nodeCount(),
                content.relationshipCount(),
                content.sizeInBytes(),
                buildMillis,
                "ready",
                owner,
                recipe.configuration(),
                content.details());
    }
}
