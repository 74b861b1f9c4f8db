package org.milepost.internal.geometry.walls;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.milepost.internal.work.Work;
import org.milepost.testing.Effort;

/** Counts the geometric tests of whole queries, with the placing of their points. */
class QueryCountTest {
    private static final int QUERIES = 100;

    @ParameterizedTest
    @CsvSource({"spiral, 0", "comb, 0", "comb, 0.7"})
    void aDoublingAddsLogarithmicallyManyTests(String shape, double angle) {
        double before = testsPerQuery(shape, angle, 8);
        for (int log = 10; log <= Effort.cases(12, 16); log += 2) {
            double tests = testsPerQuery(shape, angle, log);
            assertThat((tests - before) / 2).as("a doubling at 2^%d", log).isLessThan(8 * log);
            assertThat(tests).as("at 2^%d", log).isLessThan(6 * log * log);
            before = tests;
        }
    }

    /** Targets are corners and middles of walls. Segments are walls, and lines across the passage or hall. */
    static double testsPerQuery(String shape, double angle, int log) {
        int size = 1 << log;
        List<Spot> ring = (shape.equals("comb") ? Rooms.comb(size) : Rooms.spiral(size))
                .stream().map(spot -> Rooms.turned(spot, angle)).toList();
        Walks walks = new Walks(List.of(ring), ring.get(size / 4 + 1), false, Work.unlimited());
        SplittableRandom random = new SplittableRandom(log);
        long prepared = walks.tests();
        for (int query = 0; query < QUERIES; query += 4) {
            int corner = random.nextInt(size);
            Spot a = ring.get(corner);
            Spot b = ring.get((corner + 1) % size);
            walks.toSee(a);
            walks.toSee(new Spot((a.x() + b.x()) / 2, (a.y() + b.y()) / 2));
            walks.toSegment(a, b);
            int mouth = 4 * random.nextInt(size / 8);
            walks.toSegment(ring.get(mouth), ring.get(shape.equals("comb") ? size / 2 - 1 : size - 1 - mouth));
        }
        return (walks.tests() - prepared) / (double) QUERIES;
    }
}
