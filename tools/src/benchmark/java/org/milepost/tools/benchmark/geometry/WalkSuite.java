package org.milepost.tools.benchmark.geometry;

import static org.milepost.tools.benchmark.report.Quantity.count;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.milepost.internal.geometry.walls.Spot;
import org.milepost.internal.geometry.walls.Walks;
import org.milepost.internal.work.Work;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Timed;

/** The times of walks on generated floors. */
public final class WalkSuite implements Suite {
    private static final List<String> COLUMNS = List.of("Floor", "Preparation", "1,000 segments", "1,000 targets");
    private static final int QUERIES = 1000;

    /** A batch without holes takes milliseconds, so it needs many runs to be compiled and steady. */
    private static final int RUNS = 101;

    @Override
    public String name() {
        return "geometry/walks";
    }

    @Override
    public void run(Inputs inputs, Report report) {
        report.announce("Walks among walls");
        Quantity small = walkInStar(1000, report);
        Quantity large = walkInStar(16_000, report);
        walkInStar(128_000, report);
        walk(
                "A star of 200 corners with 200 pillars",
                Stream.concat(Stream.of(star(200)), IntStream.range(0, 200).mapToObj(WalkSuite::pillar))
                        .toList(),
                1,
                report);
        report.note("The start and the targets are corners of the star, and the segments its walls. Without holes, a"
                + " batch is the median of " + RUNS + " runs.");
        report.add(Measure.atMost("1,000 visibility targets among 16,000 corners", large, "1,000 corners", small, 3));
    }

    private static Quantity walkInStar(int corners, Report report) {
        return walk("A star of " + count(corners) + " corners", List.of(star(corners)), RUNS, report);
    }

    /** Adds the floor's row, and returns the time of its targets. */
    private static Quantity walk(String title, List<List<Spot>> rings, int runs, Report report) {
        List<Spot> outer = rings.get(0);
        int stride = Math.max(1, outer.size() / QUERIES);
        IntFunction<Spot> corner = i -> outer.get(i % outer.size());
        Timed<Walks> prepared = Timed.of(() -> new Walks(rings, corner.apply(0), false, Work.unlimited()));
        Walks walks = prepared.result();
        Quantity segments = batch(runs, i -> walks.toSegment(corner.apply(stride * i), corner.apply(stride * i + 1)));
        Quantity targets = batch(runs, i -> walks.toSee(corner.apply(stride * i)));
        report.row(COLUMNS, title, prepared.time(), segments, targets);
        return targets;
    }

    private static Quantity batch(int runs, IntFunction<Walks.Walk> query) {
        return Timed.warmMedian(
                        runs,
                        () -> IntStream.range(0, QUERIES)
                                .mapToDouble(i -> query.apply(i).length())
                                .sum())
                .time();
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
}
