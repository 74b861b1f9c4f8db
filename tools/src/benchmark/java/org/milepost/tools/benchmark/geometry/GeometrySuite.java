package org.milepost.tools.benchmark.geometry;

import static org.milepost.tools.benchmark.report.Quantity.count;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.milepost.internal.analysis.crossings.Crossings;
import org.milepost.internal.analysis.spanner.PointSpanner;
import org.milepost.internal.geometry.Earth;
import org.milepost.internal.geometry.Places;
import org.milepost.internal.geometry.delaunay.Delaunay;
import org.milepost.internal.geometry.walls.Spot;
import org.milepost.internal.geometry.walls.Walks;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.PeakHeap;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;
import org.milepost.tools.benchmark.roads.Networks;
import org.milepost.tools.data.NetworkReader;

/** The library's times on real positions and on generated floors. */
public final class GeometrySuite implements Suite {
    private static final List<String> SPANNERS =
            List.of("Points", "Delaunay", "Spanner", "Its peak heap", "Edges a point", "Largest degree");
    private static final List<String> WALKS = List.of("Floor", "Preparation", "1,000 segments", "1,000 targets");

    @Override
    public String name() {
        return "geometry";
    }

    @Override
    public void run(Inputs inputs, Report report) throws IOException {
        Crossings.Drawing positions =
                Networks.drawing(NetworkReader.read(inputs.data().resolve("dimacs-ny"), report::note));
        for (int size : new int[] {25_000, 50_000, 100_000}) {
            report.announce("Spanner of " + size);
            Places places = sample(positions, size);
            Quantity delaunay =
                    Timed.of(() -> new Delaunay(places, Work.unlimited())).time();
            PeakHeap heap = new PeakHeap();
            Timed<List<Places.Link>> spanner =
                    Timed.of(() -> PointSpanner.of(places, 2, new Work(new MemoryBudget(1L << 29), 1, () -> {})));
            Quantity peak = heap.finish();
            int[] degrees = new int[size];
            spanner.result()
                    .forEach(link -> IntStream.of(link.source(), link.target()).forEach(end -> degrees[end]++));
            report.row(
                    SPANNERS,
                    count(size),
                    delaunay,
                    spanner.time(),
                    peak,
                    String.format(Locale.ROOT, "%.2f", spanner.result().size() / (double) size),
                    Arrays.stream(degrees).max().orElse(0));
            if (size == 100_000) {
                report.add(Measure.within("Peak heap, spanner of 100,000 points", peak, Quantity.bytes(1e9)));
            }
        }
        report.note(
                "The points are random samples of the `dimacs-ny` positions. The stretch is 2, and the budget that of a 1 GB heap. Each call runs once.");
        walk("A star of 1,000 corners", List.of(star(1000)), report);
        walk(
                "A star of 200 corners with 200 pillars",
                Stream.concat(Stream.of(star(200)), IntStream.range(0, 200).mapToObj(GeometrySuite::pillar))
                        .toList(),
                report);
    }

    private static Places sample(Crossings.Drawing positions, int size) {
        return new Places(
                new SplittableRandom(1)
                        .ints(0, positions.x().length)
                        .distinct()
                        .limit(size)
                        .mapToObj(node ->
                                Earth.toSpace(positions.x()[node], positions.y()[node], 0))
                        .flatMapToDouble(Arrays::stream)
                        .toArray(),
                true);
    }

    private static List<Spot> star(int corners) {
        SplittableRandom random = new SplittableRandom(1);
        return IntStream.range(0, corners)
                .mapToObj(i -> polar(random.nextDouble(60, 100), 2 * Math.PI * i / corners))
                .toList();
    }

    private static Spot polar(double radius, double angle) {
        return new Spot(radius * Math.cos(angle), radius * Math.sin(angle));
    }

    private static List<Spot> pillar(int number) {
        Spot centre = polar(3.9 * Math.sqrt(number + 1.0), 2.39996 * number);
        return IntStream.range(0, 4)
                .mapToObj(i -> polar(2, number + i * Math.PI / 2))
                .map(offset -> new Spot(centre.x() + offset.x(), centre.y() + offset.y()))
                .toList();
    }

    /** The start and the targets are corners of the star, and the segments its walls. */
    private static void walk(String title, List<List<Spot>> rings, Report report) {
        List<Spot> outer = rings.get(0);
        IntFunction<Spot> corner = i -> outer.get(i % outer.size());
        Timed<Walks> prepared = Timed.of(() -> new Walks(rings, corner.apply(0), false, Work.unlimited()));
        Walks walks = prepared.result();
        report.row(
                WALKS,
                title,
                prepared.time(),
                Timed.of(() -> IntStream.range(0, 1000)
                                .mapToObj(i -> walks.toSegment(corner.apply(i), corner.apply(i + 1)))
                                .toList())
                        .time(),
                Timed.of(() -> IntStream.range(0, 1000)
                                .mapToObj(i -> walks.toSee(corner.apply(i)))
                                .toList())
                        .time());
    }
}
