package org.milepost.internal.plugin.cypher;

import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Route;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Path;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.UserFunction;

/** Questions about one pair of nodes. These run once a row, so they do as little as they can. */
public final class PairFunctions extends CypherSurface {
    @UserFunction("milepost.distance")
    @Description("Returns the distance from source to target, or null if there is no path.")
    public @Nullable Double distance(
            @Name("name") @Nullable String name,
            @Name("source") @Nullable Node source,
            @Name("target") @Nullable Node target) {
        if (name == null || source == null || target == null) {
            return null;
        }
        return ask(name, nodes -> {
            double distance = nodes.distances()
                    .distance(nodes.indexOf(source, name), nodes.indexOf(target, name), caller.newWork(1));
            return distance < Double.POSITIVE_INFINITY ? distance : null;
        });
    }

    @UserFunction("milepost.reachable")
    @Description("Returns whether there is a path from source to target. A node reaches itself.")
    public @Nullable Boolean reachable(
            @Name("name") @Nullable String name,
            @Name("source") @Nullable Node source,
            @Name("target") @Nullable Node target) {
        if (name == null || source == null || target == null) {
            return null;
        }
        return ask(
                name,
                nodes -> nodes.reachability()
                        .reachable(nodes.indexOf(source, name), nodes.indexOf(target, name), caller.newWork(1)));
    }

    @UserFunction("milepost.path")
    @Description(
            "Returns a path of stored relationships from source to target, or null: a shortest one from an exact distance oracle.")
    public @Nullable Path path(
            @Name("name") @Nullable String name,
            @Name("source") @Nullable Node source,
            @Name("target") @Nullable Node target) {
        if (name == null || source == null || target == null) {
            return null;
        }
        return ask(name, snapshot -> {
            int from = snapshot.indexOf(source, name);
            Route route = compute(1, work -> snapshot.paths().route(from, snapshot.indexOf(target, name), work));
            return route == null ? null : StoredPath.along(route, from, snapshot, caller.transaction());
        });
    }
}
