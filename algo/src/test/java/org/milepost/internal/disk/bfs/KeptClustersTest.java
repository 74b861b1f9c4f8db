package org.milepost.internal.disk.bfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.milepost.internal.disk.DiskGraphs.TINY;
import static org.milepost.internal.disk.DiskGraphs.onDisk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.milepost.MilepostException;
import org.milepost.internal.analysis.traversal.HeapTraversals;
import org.milepost.internal.analysis.traversal.Visit;
import org.milepost.internal.disk.DiskTraversals;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.RetiredException;
import org.milepost.internal.work.Work;
import org.milepost.testing.Checkpoints;

/** Clusters are made once, outlive the job that made them, and go with the graph. */
class KeptClustersTest {
    private static final Graph GRID = UndirectedGraphs.grid(12, 12);

    private final MemoryBudget budget = new MemoryBudget(1 << 24);
    private final Work owner = job(() -> {});
    private final DiskGraph disk = onDisk(GRID, TINY, owner);
    private final DiskTraversals traversals =
            new DiskTraversals(disk, DiskTraversals.BfsMethod.CLUSTERED, Clustering.DETERMINISTIC);
    private final List<Visit> expected =
            new HeapTraversals(GRID).breadthFirst(0, owner).toList();

    @AfterEach
    void everythingIsGivenBack() {
        owner.close();
        assertThat(budget.available()).isEqualTo(budget.limit());
        assertThatThrownBy(disk.file()::retain).isInstanceOf(RetiredException.class);
    }

    @Test
    void aLaterJobReusesThemAndKeepsThemWhileItRuns() {
        long available = budget.available();
        Clusters made;
        try (Work first = job(() -> {})) {
            made = clusters(first);
        }
        assertThat(available - budget.available())
                .isPositive()
                .isEqualTo(disk.derivatives().sizeInBytes());
        assertThat(disk.derivatives().fileBytes()).isGreaterThan(16 * disk.arcs.size());
        try (Work second = job(() -> {})) {
            BlockStore store = disk.open(second);
            var visits = traversals.breadthFirst(0, store);
            assertThat(store.reads() + store.writes()).isEqualTo(1);
            owner.close();
            assertThat(visits.toList()).isEqualTo(expected);
        }
        assertThatThrownBy(made.file()::retain).isInstanceOf(RetiredException.class);
    }

    @Test
    void aCancelledJobKeepsNothing() {
        DiskGraph twin = onDisk(GRID, TINY, owner);
        long checks = Checkpoints.during(work -> Clusters.of(twin, Clustering.DETERMINISTIC, twin.open(work)));
        for (long allowed : new long[] {0, checks / 3, checks - 50, checks - 1}) {
            AtomicInteger passed = new AtomicInteger();
            try (Work work = job(() -> {
                if (passed.getAndIncrement() == allowed) {
                    throw new CancellationException();
                }
            })) {
                assertThatThrownBy(() -> clusters(work)).isInstanceOf(CancellationException.class);
            }
            assertThat(disk.derivatives().fileBytes()).isZero();
        }
        assertThat(traversals.breadthFirst(0, owner).toList()).isEqualTo(expected);
    }

    @Test
    void aJobThatCannotWriteKeepsNothing(@TempDir Path directory) throws IOException {
        try (Work work = new Work(budget, 1, () -> {}, Files.createFile(directory.resolve("taken")))) {
            assertThatThrownBy(() -> clusters(work))
                    .isInstanceOf(MilepostException.class)
                    .hasMessageContaining("Cannot use the disk");
        }
        assertThat(disk.derivatives().fileBytes()).isZero();
        assertThat(traversals.breadthFirst(0, owner).toList()).isEqualTo(expected);
    }

    @Test
    void aSecondJobWaitsForTheFirstAndCanBeCancelledMeanwhile() throws Exception {
        CompletableFuture<Void> making = new CompletableFuture<>();
        CompletableFuture<Void> waiting = new CompletableFuture<>();
        FutureTask<Clusters> first = new FutureTask<>(() -> {
            try (Work work = job(() -> {
                making.complete(null);
                waiting.join();
            })) {
                return clusters(work);
            }
        });
        new Thread(first).start();
        making.join();
        try (Work cancelled = job(() -> {
                    throw new CancellationException();
                });
                Work patient = job(() -> waiting.complete(null))) {
            assertThatThrownBy(() -> clusters(cancelled)).isInstanceOf(CancellationException.class);
            assertThat(clusters(patient)).isSameAs(first.get());
        }
    }

    private Work job(Runnable check) {
        return new Work(budget, 1, check);
    }

    private Clusters clusters(Work work) {
        return Clusters.of(disk, Clustering.DETERMINISTIC, disk.open(work));
    }
}
