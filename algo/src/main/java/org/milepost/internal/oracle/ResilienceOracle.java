package org.milepost.internal.oracle;

import java.util.Map;
import org.milepost.MilepostException;
import org.milepost.internal.connectivity.Failures;
import org.milepost.internal.connectivity.Resilience;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Route;
import org.milepost.internal.work.Work;

/** Answers whether a pair survives the loss of any third node, and nothing about paths. */
public final class ResilienceOracle implements Oracle {
    static final OracleMethod METHOD = new OracleMethod(Answers.RESILIENCE, "dominators", null, ResilienceOracle::new);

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
    public double distance(int source, int target, Work work) {
        throw noPaths();
    }

    @Override
    public Route route(int source, int target, Work work) {
        throw noPaths();
    }

    private static MilepostException noPaths() {
        return new MilepostException(
                "This oracle answers resilience only. Name its graph, or an oracle built with answers: 'distance' or 'reachability'.");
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
