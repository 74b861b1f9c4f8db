package org.milepost.internal.disk.distances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.milepost.internal.disk.DiskGraphs;
import org.milepost.internal.disk.bfs.ClusteredAllPairs;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomGraphs;

/** A checkpoint comes before each transfer, so one that throws stands for a failed write as well as a cancellation. */
class InterruptionTest {
    private static final Graph GRID = RandomGraphs.shuffled(RandomGraphs.grid(6, 5, 1), 2);
    private static final long HEAP = 1L << 30;

    @TempDir
    Path directory;

    private final MemoryBudget budget = new MemoryBudget(HEAP);

    interface Call extends BiFunction<DiskGraph, Work, Object> {}

    static Stream<Named<Call>> calls() {
        Stream<Named<Call>> allPairs = Arrays.stream(DiskAllPairs.Method.values())
                .filter(method -> method != DiskAllPairs.Method.AUTO)
                .map(method -> Named.of(
                        "all pairs, " + method,
                        (graph, work) -> new DiskAllPairs(graph, null, null, Integer.MAX_VALUE, work)
                                .pairs(method)
                                .toList()));
        return Stream.concat(
                allPairs,
                Stream.of(
                        Named.of(
                                "clustered diameter",
                                (graph, work) -> new ClusteredAllPairs(graph, graph.open(work)).diameter()),
                        Named.of(
                                "weighted diameter",
                                (graph, work) -> new DiskDistances(graph, null, work).diameter())));
    }

    @ParameterizedTest
    @MethodSource("calls")
    void leavesNoFileAndSpoilsNoLaterAnswer(Call call) {
        AtomicLong checkpoints = new AtomicLong();
        Object expected;
        try (Work entry = newWork(() -> {})) {
            expected = run(call, project(entry), checkpoints::incrementAndGet);
        }
        // What a call keeps with the graph shortens the next, so each failure gets a graph of its own.
        for (long failing = checkpoints.get(); failing > 0; failing /= 6) {
            try (Work entry = newWork(() -> {})) {
                DiskGraph graph = project(entry);
                AtomicLong left = new AtomicLong(failing);
                assertThatThrownBy(() -> run(call, graph, () -> {
                            if (left.decrementAndGet() == 0) {
                                throw new CancellationException();
                            }
                        }))
                        .isInstanceOf(CancellationException.class);
                assertThat(run(call, graph, () -> {})).isEqualTo(expected);
            }
            assertThat(budget.available()).isEqualTo(HEAP);
            assertThat(directory).isEmptyDirectory();
            assertThat(openFiles()).noneMatch(file -> file.startsWith(directory));
        }
    }

    private Work newWork(Runnable check) {
        return new Work(budget, 1, check, directory);
    }

    private static DiskGraph project(Work entry) {
        return DiskGraphs.onDisk(GRID, BlockStore.Geometry.forBudget(8192), entry);
    }

    private Object run(Call call, DiskGraph graph, Runnable check) {
        try (Work work = newWork(check)) {
            return call.apply(graph, work);
        }
    }

    /** Scratch files have no name on Linux, but show here. */
    private static Stream<Path> openFiles() {
        return Arrays.stream(Objects.requireNonNullElse(new File("/proc/self/fd").listFiles(), new File[0]))
                .flatMap(link -> {
                    try {
                        return Stream.of(Files.readSymbolicLink(link.toPath()));
                    } catch (IOException closedMeanwhile) {
                        return Stream.empty();
                    }
                });
    }
}
