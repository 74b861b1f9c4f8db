package org.milepost.internal.oracle.select;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.milepost.testing.MethodSpelling.options;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;

class BuildLimitsTest {
    private final Work work = Work.unlimited();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hubs",
                "table",
                "coarse",
                "thin",
                "coarse 3",
                "blocks",
                "bags",
                "planar 0.2",
                "transit 2 0 0",
                "reach hubs",
                "reach pruned",
                "reach frames",
                "reach planar paths",
                "reach planar"
            })
    void everyMethodObeysConcurrencyLimitsAndCancellation(String spelling) {
        OracleOptions options = options(spelling);
        // A linear build needs a larger graph to last until it is cancelled.
        int side = options.method().equals("pruned") ? 300 : 35;
        Graph graph = options.answers() == Answers.DISTANCE
                ? RandomGraphs.grid(35, 35, 1)
                : RandomGraphs.planarDag(side, side, false, 1);
        MemoryBudget budget = new MemoryBudget(1L << 30);
        long size = Oracles.build(graph, options, new Work(new MemoryBudget(1L << 30), 1, () -> {}))
                .sizeInBytes();
        assertThat(Oracles.estimate(graph, options, new Work(new MemoryBudget(1L << 30), 4, () -> {}))
                        .get(0)
                        .requiredBytes())
                .isEqualTo(size);
        assertThatThrownBy(() -> Oracles.build(graph, options.withMaxBytes(size - 1), work))
                .hasMessageContaining("maxBytes");
        assertThatThrownBy(() -> Oracles.build(graph, options, new Work(new MemoryBudget(size), 2, () -> {})))
                .isInstanceOf(TooLargeException.class);
        AtomicInteger checks = new AtomicInteger();
        try (Work cancelled = new Work(
                budget,
                1,
                () -> assertThat(checks.incrementAndGet()).as("cancelled").isLessThan(100))) {
            assertThatThrownBy(() -> Oracles.build(graph, options, cancelled)).hasMessageContaining("cancelled");
        }
        assertThat(budget.available()).isEqualTo(budget.limit());
    }
}
