package org.milepost.internal.trajectory.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.milepost.internal.geometry.Earth;
import org.milepost.internal.work.Work;

class MapLinesTest {
    /** From pairs of longitude and latitude. */
    private static List<List<double[]>> lines(double... path) {
        return MapLines.of(
                IntStream.range(0, path.length / 2)
                        .mapToObj(i -> new double[] {path[2 * i], path[2 * i + 1], 0})
                        .toList(),
                true,
                Work.unlimited());
    }

    private static String drawn(double... path) {
        return lines(path).stream()
                .map(line -> line.stream()
                        .map(at -> Math.round(at[0]) + " " + Math.round(at[1]))
                        .collect(Collectors.joining(", ")))
                .collect(Collectors.joining(" | "));
    }

    @Test
    void cutsAtTheDateLineAndThePoles() {
        assertThat(drawn(5, 5, 5, 5)).isEmpty();
        assertThat(drawn(-10, 0, 10, 0, 10, 0)).isEqualTo("-10 0, 10 0");
        assertThat(drawn(179, 0, -179, 2, 179, 4)).isEqualTo("179 0, 180 1 | -180 1, -179 2, -180 3 | 180 3, 179 4");
        assertThat(drawn(180, 0, -179, 0, 180, 1, -178, 1)).isEqualTo("-180 0, -179 0, -180 1, -178 1");
        assertThat(drawn(179, 0, 180, 0, -179, 0)).isEqualTo("179 0, 180 0 | -180 0, -179 0");
        assertThat(drawn(10, 80, -170, 85)).isEqualTo("10 80, 10 90 | -170 90, -170 85");
        assertThat(drawn(170, -80, 0, -90, -170, -80)).isEqualTo("170 -80, 170 -90 | -170 -90, -170 -80");
        assertThat(drawn(0, 90, 50, 80)).isEqualTo("50 90, 50 80");
    }

    @Test
    void cuttingKeepsTheLengthOfRandomPaths() {
        SplittableRandom random = new SplittableRandom(1);
        for (int round = 0; round < 500; round++) {
            double[] path = IntStream.range(0, 12)
                    .mapToDouble(i -> i % 2 == 0 ? 30 * random.nextInt(-5, 7) : 30 * random.nextInt(1, 4))
                    .toArray();
            double length = 0;
            for (int i = 2; i < path.length; i += 2) {
                length += metres(Arrays.copyOfRange(path, i - 2, i), Arrays.copyOfRange(path, i, i + 2));
            }
            for (List<double[]> line : lines(path)) {
                assertThat(line).hasSizeGreaterThan(1);
                for (int i = 1; i < line.size(); i++) {
                    assertThat(Math.abs(line.get(i)[0] - line.get(i - 1)[0])).isLessThan(180);
                    length -= metres(line.get(i - 1), line.get(i));
                }
            }
            assertThat(length).isCloseTo(0, within(1e-4));
        }
    }

    private static double metres(double[] a, double[] b) {
        return Earth.distance(Earth.toSpace(a[0], a[1], 0), Earth.toSpace(b[0], b[1], 0));
    }
}
