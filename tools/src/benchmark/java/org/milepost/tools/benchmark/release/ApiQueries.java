package org.milepost.tools.benchmark.release;

import java.util.function.ToDoubleFunction;
import org.milepost.api.DistanceOracle;

/**
 * Sums the finite distances between pairs of nodes. It is loaded once for each version of the library, so it may use
 * only the JDK and the public API.
 */
public final class ApiQueries implements ToDoubleFunction<int[]> {
    private final DistanceOracle oracle;

    public ApiQueries(int nodeCount, int[] sources, int[] targets, double[] weights) {
        DistanceOracle.Builder builder = DistanceOracle.builder(nodeCount);
        for (int arc = 0; arc < sources.length; arc++) {
            builder.addArc(sources[arc], targets[arc], weights[arc]);
        }
        oracle = builder.build();
    }

    @Override
    public double applyAsDouble(int[] pairs) {
        double sum = 0;
        for (int at = 0; at < pairs.length; at += 2) {
            double distance = oracle.distance(pairs[at], pairs[at + 1]);
            sum += Double.isFinite(distance) ? distance : 0;
        }
        return sum;
    }
}
