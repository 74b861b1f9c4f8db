package org.milepost.internal.oracle.resilience;

import java.util.Map;
import org.milepost.internal.analysis.connectivity.Failures;
import org.milepost.internal.analysis.connectivity.Resilience;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.Groundwork;
import org.milepost.internal.oracle.Oracle;
import org.milepost.internal.oracle.OracleMethod;

/**
 * Tells whether two nodes stay strongly connected after the loss of any third, or of any edge, by the dominator trees of
 * Georgiadis, Italiano, Laura and Parotsidis (2015). The build takes near-linear time and a query constant time.
 * Choose it for many such questions; it knows nothing of distances or paths.
 */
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
