package org.milepost.internal.oracle.resilience;

import java.util.Map;
import org.milepost.internal.analysis.connectivity.Failures;
import org.milepost.internal.analysis.connectivity.Resilience;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.Groundwork;
import org.milepost.internal.oracle.Oracle;
import org.milepost.internal.oracle.OracleMethod;

/** Answers whether a pair survives the loss of any third node, and nothing about paths. */
public final class ResilienceOracle implements Oracle {
    public static final OracleMethod METHOD =
            new OracleMethod(Answers.RESILIENCE, "dominators", null, ResilienceOracle::new);

    private final Graph graph;
    private final Resilience resilience;

    private ResilienceOracle(Groundwork groundwork) {
        graph = groundwork.graph;
        resilience = new Failures(graph, groundwork.work).resilience();
    }

    public Resilience resilience() {
        return resilience;
    }

    @Override
    public Graph graph() {
        return graph;
    }

    @Override
    public String method() {
        return METHOD.name();
    }

    @Override
    public long sizeInBytes() {
        return resilience.sizeInBytes();
    }

    @Override
    public Map<String, Object> details() {
        return Map.of("guarantee", "exact");
    }
}
