package org.milepost.testing;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.milepost.internal.geometry.Earth;
import org.milepost.internal.geometry.Places;

/** Seeded points, most of them degenerate in some way. */
public final class RandomPlaces {
    private RandomPlaces() {}

    /** Scattered, on a lattice with repeats, on a line, nearly on a line or a circle, or at very different scales. */
    public static Places any(long seed, int maxCount) {
        SplittableRandom random = new SplittableRandom(seed);
        int shape = random.nextInt(7);
        return of(IntStream.range(0, random.nextInt(maxCount + 1)).mapToObj(unused -> {
            int step = random.nextInt(40);
            double scale = Math.pow(10, -random.nextInt(12));
            return switch (shape) {
                case 0 -> new double[] {random.nextDouble(), random.nextDouble()};
                case 1 -> new double[] {random.nextInt(8), random.nextInt(8)};
                case 2 -> new double[] {step, 3 - 2 * step};
                case 3 -> new double[] {step * 0.1, step * 0.3};
                case 4 -> new double[] {Math.cos(step * Math.PI / 20), Math.sin(step * Math.PI / 20)};
                case 5 -> new double[] {5e6 + 0.1 * random.nextInt(8), 4e5 + 0.1 * random.nextInt(8)};
                default -> new double[] {1 + scale * random.nextDouble(), 1 + scale * random.nextDouble()};
            };
        }));
    }

    public static Places of(Stream<double[]> points) {
        return new Places(
                points.flatMapToDouble(point -> DoubleStream.of(point[0], point[1], 0))
                        .toArray(),
                false);
    }

    /** Within {@code degrees} of a random place, which may be a pole or on the antimeridian. */
    public static Places geographic(long seed, int count, double degrees) {
        SplittableRandom random = new SplittableRandom(seed);
        double longitude = 90 * random.nextInt(4);
        double latitude = random.nextInt(3) * (90 - degrees) / 2;
        return new Places(
                IntStream.range(0, count)
                        .mapToObj(unused -> Earth.toSpace(
                                longitude + random.nextDouble(-degrees, degrees),
                                latitude + random.nextDouble(-degrees, degrees),
                                0))
                        .flatMapToDouble(Arrays::stream)
                        .toArray(),
                true);
    }

    /** The junctions of a real network. */
    public static Places real(String network) {
        DoubleStream.Builder coordinates = DoubleStream.builder();
        SharedData.forEachRow(
                network,
                "nodes.csv.gz",
                row -> Arrays.stream(Earth.toSpace(Double.parseDouble(row[1]), Double.parseDouble(row[2]), 0))
                        .forEach(coordinates));
        return new Places(coordinates.build().toArray(), true);
    }
}
