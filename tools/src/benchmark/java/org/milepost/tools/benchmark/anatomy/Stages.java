package org.milepost.tools.benchmark.anatomy;

import org.milepost.internal.plugin.catalog.Kind;
import org.milepost.internal.plugin.catalog.Kinds;
import org.milepost.internal.plugin.platform.Caller;
import org.milepost.internal.plugin.projection.graph.ProjectedGraph;
import org.milepost.internal.plugin.projection.graph.Routable;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Context;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.UserFunction;

/** {@code milepost.distance}, cut off after each of its steps. It is a plugin of its own, beside Milepost's. */
public final class Stages {
    private static final Double ZERO = 0.0;
    private static final Kinds ROUTABLE = Kinds.only(Kind.GRAPH, Kind.ORACLE);

    @Context
    @SuppressWarnings("NullAway.Init")
    public Caller caller;

    @UserFunction("benchmark.injected")
    public Double injected(@Name("name") String name, @Name("source") Node source, @Name("target") Node target) {
        return ZERO;
    }

    @UserFunction("benchmark.content")
    public Double content(@Name("name") String name, @Name("source") Node source, @Name("target") Node target) {
        return caller.catalog().content(name, ROUTABLE, caller) instanceof Routable ? ZERO : Double.valueOf(1);
    }

    @UserFunction("benchmark.view")
    public Double view(@Name("name") String name, @Name("source") Node source, @Name("target") Node target) {
        return graph(name).nodeCount() > 0 ? ZERO : Double.valueOf(1);
    }

    @UserFunction("benchmark.indexes")
    public Double indexes(@Name("name") String name, @Name("source") Node source, @Name("target") Node target) {
        ProjectedGraph graph = graph(name);
        return graph.indexOf(source, name) + graph.indexOf(target, name) >= 0 ? ZERO : Double.valueOf(1);
    }

    @UserFunction("benchmark.unboxed")
    public Double unboxed(@Name("name") String name, @Name("source") Node source, @Name("target") Node target) {
        ProjectedGraph graph = graph(name);
        double distance =
                graph.distances().distance(graph.indexOf(source, name), graph.indexOf(target, name), caller.newWork(1));
        return distance >= 0 ? ZERO : Double.valueOf(1);
    }

    private ProjectedGraph graph(String name) {
        return ((Routable) caller.catalog().content(name, ROUTABLE, caller)).view(name, caller, false);
    }
}
