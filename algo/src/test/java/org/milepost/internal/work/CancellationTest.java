package org.milepost.internal.work;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.milepost.internal.analysis.connectivity.Failures;
import org.milepost.internal.analysis.crossings.Crossings;
import org.milepost.internal.analysis.independent.IndependentSets;
import org.milepost.internal.analysis.nullmodel.NullModels;
import org.milepost.internal.analysis.spanner.GraphSpanner;
import org.milepost.internal.analysis.spanner.PointSpanner;
import org.milepost.internal.analysis.treewidth.Treewidth;
import org.milepost.internal.analysis.triangles.HeapTriangles;
import org.milepost.internal.geometry.Places;
import org.milepost.internal.geometry.delaunay.Delaunay;
import org.milepost.internal.geometry.walls.Spot;
import org.milepost.internal.geometry.walls.Walks;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Skeleton;
import org.milepost.testing.RandomGraphs;
import org.milepost.testing.RandomPlaces;

/** Every long call must come to a checkpoint, and must ask for its memory. */
class CancellationTest {
    static Stream<Named<Consumer<Work>>> calls() {
        Graph graph = RandomGraphs.expander(10_000, 50_000, 1);
        Skeleton skeleton = Skeleton.of(graph, Work.unlimited());
        Places places = RandomPlaces.geographic(1, 10_000, 1);
        double[] x = new SplittableRandom(1).doubles(10_000).toArray();
        double[] y = new SplittableRandom(2).doubles(10_000).toArray();
        List<Spot> saw = IntStream.range(0, 1000)
                .mapToObj(i -> new Spot(
                        (10 + i % 2) * Math.cos(i * Math.PI / 500), (10 + i % 2) * Math.sin(i * Math.PI / 500)))
                .toList();
        List<Spot> pillar = List.of(new Spot(1, 1), new Spot(2, 1), new Spot(1, 2));
        return Stream.of(
                Named.of("blocks", work -> new Failures(graph, work).blocks(Failures.Kind.TWO_VERTEX)),
                Named.of("spanner", work -> GraphSpanner.of(graph, 3, work)),
                Named.of("triangles", work -> new HeapTriangles(graph).count(work)),
                Named.of(
                        "independent set",
                        work -> IndependentSets.of(skeleton, IndependentSets.Method.GHAFFARI, 1, work)),
                Named.of(
                        "rewire",
                        work -> NullModels.rewire(skeleton, 10, 1, work).forEach(edge -> {})),
                Named.of("treewidth", work -> Treewidth.of(skeleton, work)),
                Named.of(
                        "crossings",
                        work -> Crossings.of(graph, new Crossings.Drawing(x, y, false), false, work)
                                .forEach(row -> {})),
                Named.of("delaunay", work -> new Delaunay(places, work).links().forEach(link -> {})),
                Named.of("point spanner", work -> PointSpanner.of(places, 2, work)),
                Named.of("walks", work -> new Walks(List.of(saw), new Spot(0, 0), false, work).toSee(new Spot(3, 3))),
                Named.of(
                        "walks with holes",
                        work -> new Walks(List.of(saw, pillar), new Spot(0, 0), false, work).toSee(new Spot(3, 3))));
    }

    @ParameterizedTest
    @MethodSource("calls")
    void stopsWhenCancelledAndWhenMemoryIsShort(Consumer<Work> call) {
        AtomicInteger checkpoints = new AtomicInteger();
        Work cancelled = new Work(new MemoryBudget(1L << 30), 1, () -> {
            if (checkpoints.incrementAndGet() == 25) {
                throw new CancellationException();
            }
        });
        assertThatThrownBy(() -> call.accept(cancelled)).isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> call.accept(new Work(new MemoryBudget(100_000), 1, () -> {})))
                .isInstanceOf(TooLargeException.class);
    }
}
