package org.milepost.internal.oracle.select;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.oracle.Oracle;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;

class OraclesTest {
    private final Graph grid = RandomGraphs.grid(60, 60, 1);

    private long size(String method) {
        return Oracles.build(grid, OracleOptions.of(method), Work.unlimited()).sizeInBytes();
    }

    @Test
    void estimatesEqualTheBuiltSizes() {
        List<Estimate> estimates = Oracles.estimate(grid, OracleOptions.of("auto"), Work.unlimited());
        for (String method : List.of("labels", "hierarchy", "search")) {
            assertThat(estimates)
                    .anyMatch(row -> row.method().equals(method) && row.fits() && row.requiredBytes() == size(method));
        }
    }

    @Test
    void autoStepsDownAndSaysWhy() {
        assertThat(auto(size("labels")).oracle().method()).isEqualTo("labels");
        Oracle narrow = auto(size("labels") - 1).oracle();
        assertThat(narrow.details()).containsEntry("bytesPerEntry", 2).containsEntry("truncatedNodes", 0);
        Oracle truncated = auto(narrow.sizeInBytes() - 1).oracle();
        assertThat(truncated.method()).isEqualTo("labels");
        assertThat((int) truncated.details().get("truncatedNodes")).isPositive();
        Oracles.Choice smaller = auto(size("hierarchy") + 1);
        assertThat(smaller.oracle().method()).isEqualTo("hierarchy");
        assertThat(smaller.reason()).contains("Not 'labels'", "maxBytes");
        assertThat(auto(size("hierarchy") - 1).oracle().method()).isEqualTo("search");
    }

    @Test
    void everyLayoutOfLabelsIsAsLargeAsItsEstimate() {
        for (long limit = size("labels"); limit > 2 * size("hierarchy"); limit -= limit / 8) {
            OracleOptions options = OracleOptions.of("labels").withMaxBytes(limit);
            assertThat(Oracles.build(grid, options, Work.unlimited()).sizeInBytes())
                    .isLessThanOrEqualTo(limit)
                    .isEqualTo(Oracles.estimate(grid, options, Work.unlimited())
                            .get(0)
                            .requiredBytes());
        }
    }

    private Oracles.Choice auto(long maxBytes) {
        return Oracles.choose(grid, OracleOptions.of("auto").withMaxBytes(maxBytes), null, null, Work.unlimited());
    }

    @Test
    void autoFitsAnyHeapAndGivesItAllBack() {
        Set<String> chosen = new HashSet<>();
        for (long heap = 1; heap < 20_000_000; heap += heap / 3 + 1) {
            MemoryBudget budget = new MemoryBudget(heap);
            try (Work work = new Work(budget, 2, () -> {})) {
                Oracle oracle = Oracles.build(grid, OracleOptions.of("auto"), work);
                chosen.add(
                        oracle.details().getOrDefault("truncatedNodes", 0).equals(0) ? oracle.method() : "truncated");
            }
            assertThat(budget.available()).isEqualTo(heap);
        }
        assertThat(chosen).contains("search", "truncated", "labels");
    }

    @Test
    void aChosenMethodThatDoesNotFitIsRefusedWithAlternatives() {
        OracleOptions options = OracleOptions.of("labels").withMaxBytes(size("hierarchy"));
        assertThatThrownBy(() -> Oracles.build(grid, options, Work.unlimited()))
                .isInstanceOf(TooLargeException.class)
                .hasMessageContainingAll(Bytes.describe(size("hierarchy")), "Use method 'hierarchy' with");
    }

    @Test
    void autoGivesUpOnSeparatorsInAnExpander() {
        Oracles.Choice choice = Oracles.choose(
                RandomGraphs.expander(10_000, 50_000, 1), OracleOptions.of("auto"), null, null, Work.unlimited());
        assertThat(choice.oracle().method()).isNotIn("labels", "hierarchy");
        assertThat(choice.reason()).contains("no small separators");
    }

    @Test
    void refusesNegativeWeights() {
        assertThatThrownBy(() ->
                        Oracles.build(RandomGraphs.of(2, false, 0, 1, -2), OracleOptions.of("auto"), Work.unlimited()))
                .hasMessageContaining("negative weight -2.0");
    }

    @Test
    void cancellationEndsABuildAndItsThreads() {
        Graph large = RandomGraphs.grid(400, 400, 1);
        Work work = new Work(new MemoryBudget(Long.MAX_VALUE), 2, () -> {
            if (workersAreRunning()) {
                throw new CancellationException("by the test");
            }
        });
        assertThatThrownBy(() -> Oracles.build(large, OracleOptions.of("labels"), work))
                .hasMessage("by the test");
        assertThat(workersAreRunning()).isFalse();
    }

    private static boolean workersAreRunning() {
        return Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().startsWith("milepost"));
    }
}
