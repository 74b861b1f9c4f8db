package org.milepost.internal.oracle.transit;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.Groundwork;
import org.milepost.internal.oracle.GuidedOracle;
import org.milepost.internal.oracle.OracleMethod;
import org.milepost.internal.search.GuidedSearch;
import org.milepost.internal.search.PlainSearch;
import org.milepost.internal.work.Work;

/**
 * Far pairs from {@link TransitTables}, and near pairs by a search. Choose it for a road-like graph that seldom changes
 * and is asked mostly about far pairs; not for near pairs, nor for a graph in which all nodes are few hops apart.
 */
public final class TransitOracle extends GuidedOracle {
    public static final OracleMethod METHOD = new OracleMethod(Answers.DISTANCE, "transit", null, TransitOracle::new);

    private static final int SAMPLED_PAIRS = 1000;

    private final TransitTables tables;
    private final PlainSearch local;

    private TransitOracle(Groundwork groundwork) {
        super(
                groundwork.graph,
                METHOD.name(),
                new GuidedSearch.Guarantee(1, groundwork.options.transit().additiveError()));
        tables = new TransitTables(
                graph(),
                groundwork.skeleton(),
                groundwork.profile().symmetric(),
                groundwork.options.transit(),
                groundwork::checkSize,
                groundwork.work);
        local = new PlainSearch(graph());
    }

    @Override
    protected Map<String, Object> facts() {
        SplittableRandom random = new SplittableRandom(0);
        int nodeCount = graph().nodeCount();
        long searched = IntStream.range(0, nodeCount == 0 ? 0 : SAMPLED_PAIRS)
                .filter(pair -> Double.isNaN(tables.distance(random.nextInt(nodeCount), random.nextInt(nodeCount))))
                .count();
        return Map.of(
                "levelSizes",
                tables.levelSizes(),
                "radii",
                tables.radii(),
                "shareOfPairsSearched",
                (double) searched / SAMPLED_PAIRS);
    }

    @Override
    public long sizeInBytes() {
        return tables.sizeInBytes();
    }

    @Override
    public double distance(int source, int target, Work work) {
        double far = tables.distance(source, target);
        return Double.isNaN(far) ? local.distance(source, target, work) : far;
    }
}
