package org.milepost.tools.benchmark.roads;

import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;
import org.neo4j.procedure.Name;
import org.neo4j.procedure.UserFunction;

/** Cypher's floor: what a function with the arguments of {@code milepost.distance} costs before it does anything. */
public final class EmptyFunction {
    private static final Double ZERO = 0.0;

    @UserFunction("benchmark.empty")
    @Description("Returns 0 without looking at its arguments.")
    public Double empty(@Name("name") String name, @Name("source") Node source, @Name("target") Node target) {
        return ZERO;
    }
}
