package org.milepost.internal.plugin.cypher;

import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.plugin.catalog.EntryRow;
import org.milepost.internal.plugin.recipe.CreatingCall;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Mode;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.NotThreadSafe;
import org.neo4j.procedure.Procedure;

/** Projecting tracks and building groupings on them. */
public final class TrackProcedures extends CypherSurface {
    @NotThreadSafe
    @Procedure(name = "milepost.tracks.project", mode = Mode.READ)
    @Description("Copies the nodes of a label, each a fix with an entity, a time and a position, into tracks.")
    public Stream<EntryRow> project(
            @Name("name") @Nullable String name,
            @Name("fixLabel") @Nullable String fixLabel,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        return create(name, CreatingCall.TRACKS_PROJECT, config, fixLabel);
    }

    @NotThreadSafe
    @Procedure(name = "milepost.tracks.projectQuery", mode = Mode.READ)
    @Description("Makes tracks from a read-only query that returns entity, time and position.")
    public Stream<EntryRow> projectQuery(
            @Name("name") @Nullable String name,
            @Name("query") @Nullable String query,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        return create(name, CreatingCall.TRACKS_PROJECT_QUERY, config, query);
    }

    @NotThreadSafe
    @Procedure(name = "milepost.grouping.build", mode = Mode.READ)
    @Description("Finds who moved together: two entities are linked while at most config.distance apart.")
    public Stream<EntryRow> build(
            @Name("name") @Nullable String name,
            @Name("tracksName") @Nullable String tracksName,
            @Name(value = "config", defaultValue = "{}") @Nullable Map<String, Object> config) {
        return create(name, CreatingCall.GROUPING_BUILD, config, tracksName);
    }
}
