package org.milepost.internal.oracle.table;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.milepost.testing.MethodSpelling.options;

import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.search.Distances;
import org.milepost.internal.work.ScratchFile;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;

class TableOracleTest {
    private final Work work = Work.unlimited();

    @Test
    void aTableOnDiskAddressesMoreThanTwoBillionCells() {
        int last = 49_999;
        try (Work build = Work.unlimited()) {
            Assumptions.assumeTrue(
                    ScratchFile.freeSpace(build) > 11_000_000_000L,
                    "The table is sparse, but is refused without room for all of it");
            Distances oracle = Oracles.forDistances(
                    RandomGraphs.of(last + 1, false, last, last - 2, 3, last - 2, last - 1, 4),
                    options("table disk"),
                    build);
            assertThat(List.of(oracle.distance(last, last - 1, work), oracle.distance(last, 0, work)))
                    .containsExactly(7.0, POSITIVE_INFINITY);
            assertThatThrownBy(() -> Oracles.build(RandomGraphs.of(5_000_000, false), options("table disk"), build))
                    .hasMessageContaining("100.0 TB) of disk");
        }
    }
}
