package org.milepost.internal.plugin.cypher;

import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Route;
import org.milepost.internal.search.PairDistances;
import org.milepost.internal.search.Reachability;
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
            PairDistances distances = nodes.distances();
            int from = locate(nodes, source, name);
            int to = locate(nodes, target, name);
            double distance = (from == ABSENT || to == ABSENT)
                    ? (source.equals(target) ? 0 : Double.POSITIVE_INFINITY)
                    : distances.distance(from, nodes.arrival(to), caller.newWork(1));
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
        return ask(name, nodes -> {
            Reachability reachability = nodes.reachability();
            int from = locate(nodes, source, name);
            int to = locate(nodes, target, name);
            return (from == ABSENT || to == ABSENT)
                    ? source.equals(target)
                    : reachability.reachable(from, nodes.arrival(to), caller.newWork(1));
        });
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
            Reachability paths = snapshot.paths();
            int from = locate(snapshot, source, name);
            int to = locate(snapshot, target, name);
            if (from == ABSENT || to == ABSENT) {
                return source.equals(target) ? StoredPath.at(source) : null;
            }
            Route route = compute(1, work -> paths.route(from, snapshot.arrival(to), work));
            return route == null ? null : StoredPath.along(route, from, snapshot, caller.transaction());
        });
    }

    @UserFunction("milepost.contains")
    @Description("Returns whether a node is in the projection behind a graph or an oracle.")
    public @Nullable Boolean contains(@Name("name") @Nullable String name, @Name("node") @Nullable Node node) {
        return (name == null || node == null) ? null : ask(name, nodes -> find(nodes, node) != ABSENT);
    }
}
