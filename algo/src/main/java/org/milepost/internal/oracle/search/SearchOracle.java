package org.milepost.internal.oracle.search;

import java.util.Map;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.DistanceIndex;
import org.milepost.internal.oracle.OracleMethod;
import org.milepost.internal.search.PlainSearch;

/**
 * The method that builds nothing: every question is a search, of O(m log n) time at worst. Choose it when queries are
 * few or no index fits; not for many queries on a large graph.
 */
public final class SearchOracle extends PlainSearch implements DistanceIndex {
    public static final String NAME = "search";
    public static final OracleMethod METHOD =
            new OracleMethod(Answers.DISTANCE, NAME, groundwork -> 0, groundwork -> new SearchOracle(groundwork.graph));

    private final Graph graph;

    private SearchOracle(Graph graph) {
        super(graph);
        this.graph = graph;
    }

    @Override
    public Graph graph() {
        return graph;
    }

    @Override
    public String method() {
        return NAME;
    }

    @Override
    public long sizeInBytes() {
        return 0;
    }

    @Override
    public Map<String, Object> details() {
        return Map.of("guarantee", "exact");
    }
}
