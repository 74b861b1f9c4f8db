package org.milepost.internal.oracle.labels;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.milepost.internal.graph.Route;
import org.milepost.internal.oracle.DistanceIndex;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.Reference;

class LabelOracleTest {
    private final Work work = Work.unlimited();

    @Test
    void aMillionNodeChainIsNeitherDeepNorRecursive() {
        DistanceIndex oracle =
                Oracles.forDistances(RandomGraphs.grid(1_000_000, 1, 5), OracleOptions.of("labels"), work);
        assertThat((int) oracle.details().get("treeHeight")).isLessThan(40);
        Route route = oracle.route(0, 999_999, work);
        assertThat(Reference.assertSimplePath(oracle.graph(), route.edges(), 0, 999_999))
                .isEqualTo(route.distance());
    }
}
