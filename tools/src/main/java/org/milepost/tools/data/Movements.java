package org.milepost.tools.data;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.types.Point;

/** Moving entities and their fixes in memory, where repeats, conflicts and the text of times are the plugin's to judge. */
public record Movements(List<Entity> entities, List<Fix> fixes) {
    /** Something that moves. Without a name of its own it goes by its id. */
    public record Entity(String id, String name) {}

    /**
     * One observation.
     *
     * @param entity an index into the entities
     * @param time a {@code Long}, a {@code Double} or a {@code String}
     */
    public record Fix(
            int entity, @Nullable Object time, @Nullable Point location) {}
}
