package org.milepost.tools.benchmark.anatomy;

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
        double distance = graph.distances().distance(graph.indexOf(source, name), graph.indexOf(target, name), caller.newWork(1));
        return distance >= 0 ? ZERO : Double.valueOf(1);
    }

    private ProjectedGraph graph(String name) {
        return ((Routable) caller.catalog().content(name, ROUTABLE, caller)).view(name, caller, false);
    }
}
