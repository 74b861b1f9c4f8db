package org.milepost.tools.benchmark.geometry;

import static org.milepost.tools.benchmark.report.Quantity.count;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.milepost.internal.analysis.crossings.Crossings;
import org.milepost.internal.analysis.spanner.PointSpanner;
import org.milepost.internal.geometry.Earth;
import org.milepost.internal.geometry.Places;
import org.milepost.internal.geometry.delaunay.Delaunay;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;
import org.milepost.tools.benchmark.release.Release;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.PeakHeap;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;
import org.milepost.tools.benchmark.roads.Networks;
import org.milepost.tools.data.NetworkReader;

/** The spanner of real positions: its growth, its two methods, and the release's. */
public final class SpannerSuite implements Suite {
    private static final double STRETCH = 2;
    private static final int MOST_POINTS = 100_000;
    private static final List<String> GROWTH =
            List.of("Points", "Delaunay", "Spanner", "Its peak heap", "Edges a point", "Largest degree");
    private static final List<String> METHODS = List.of("Points", "`bridges`", "`wellSeparated`");

    private record Run(Timed<List<Places.Link>> spanner, Quantity peakHeap) {}

    @Override
    public String name() {
        return "geometry/spanner";
    }

    @Override
    public void run(Inputs inputs, Report report) throws IOException {
        Crossings.Drawing positions =
                Networks.drawing(NetworkReader.read(inputs.data().resolve("dimacs-ny"), report::note));
        for (int size : new int[] {500, 1000, 2000}) {
            compareMethods(new Places(sample(positions, size), true), report);
        }
        Run quarter = measure(sample(positions, MOST_POINTS / 4), report);
        measure(sample(positions, MOST_POINTS / 2), report);
        double[] coordinates = sample(positions, MOST_POINTS);
        Run whole = measure(coordinates, report);
        report.announce("Spanner in " + Release.NAME);
        Timed<List<Places.Link>> released = ReleasedSpanner.of(coordinates, STRETCH);
        requireSame(whole.spanner, released, Release.NAME);
        report.add(Measure.faster("Spanner of 100,000 points", whole.spanner.time(), Release.NAME, released.time(), 5));
        report.add(Measure.within("Peak heap, spanner of 100,000 points", whole.peakHeap, Quantity.bytes(1e9)));
        report.add(Measure.beside("Growth of that heap", whole.peakHeap, "25,000 points", quarter.peakHeap));
        report.note(
                "The points are random samples of the `dimacs-ny` positions. The stretch is 2, and the budget that of a 1 GB heap. Each call runs once, and the edges are compared.");
    }

    private static void compareMethods(Places places, Report report) {
        report.announce("Both spanners of " + places.count());
        Timed<List<Places.Link>> bridges = spanner(places, PointSpanner.Method.BRIDGES);
        Timed<List<Places.Link>> wellSeparated = spanner(places, PointSpanner.Method.WELL_SEPARATED);
        requireSame(bridges, wellSeparated, "wellSeparated");
        report.row(METHODS, count(places.count()), bridges.time(), wellSeparated.time());
    }

    private static Run measure(double[] coordinates, Report report) {
        Places places = new Places(coordinates, true);
        report.announce("Spanner of " + places.count());
        Quantity delaunay =
                Timed.of(() -> new Delaunay(places, Work.unlimited())).time();
        PeakHeap heap = new PeakHeap();
        Timed<List<Places.Link>> spanner = spanner(places, PointSpanner.Method.BRIDGES);
        Quantity peak = heap.finish();
        int[] degrees = new int[places.count()];
        spanner.result()
                .forEach(link -> IntStream.of(link.source(), link.target()).forEach(end -> degrees[end]++));
        report.row(
                GROWTH,
                count(places.count()),
                delaunay,
                spanner.time(),
                peak,
                String.format(Locale.ROOT, "%.2f", spanner.result().size() / (double) places.count()),
                Arrays.stream(degrees).max().orElse(0));
        return new Run(spanner, peak);
    }

    private static Timed<List<Places.Link>> spanner(Places places, PointSpanner.Method method) {
        return Timed.of(
                () -> PointSpanner.of(places, STRETCH, method, new Work(new MemoryBudget(1L << 29), 1, () -> {})));
    }

    private static void requireSame(Timed<List<Places.Link>> bridges, Timed<List<Places.Link>> other, String name) {
        if (!bridges.result().equals(other.result())) {
            throw new IllegalStateException("The spanners by bridges and by " + name + " have different edges.");
        }
    }

    private static double[] sample(Crossings.Drawing positions, int size) {
        return new SplittableRandom(1)
                .ints(0, positions.x().length)
                .distinct()
                .limit(size)
                .mapToObj(node -> Earth.toSpace(positions.x()[node], positions.y()[node], 0))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
