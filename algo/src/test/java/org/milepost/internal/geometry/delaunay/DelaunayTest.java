package org.milepost.internal.geometry.delaunay;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.locationtech.jts.geom.Coordinate;
import org.milepost.internal.geometry.Mesh;
import org.milepost.internal.geometry.Places;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomPlaces;

class DelaunayTest {
    /** The determinant of rows (x, y, x² + y², 1), or of rows (x, y, 1) for three points, by minors and exactly. */
    private static BigDecimal determinant(List<Coordinate> rows) {
        BigDecimal sum = rows.size() == 1 ? BigDecimal.ONE : BigDecimal.ZERO;
        for (int i = 0; i < rows.size() && rows.size() > 1; i++) {
            BigDecimal x = new BigDecimal(rows.get(i).x);
            BigDecimal y = new BigDecimal(rows.get(i).y);
            List<Coordinate> others = new ArrayList<>(rows);
            others.remove(i);
            BigDecimal term =
                    List.of(y, x, x.pow(2).add(y.pow(2))).get(rows.size() - 2).multiply(determinant(others));
            sum = i % 2 == 0 ? sum.add(term) : sum.subtract(term);
        }
        return sum;
    }

    @Property(tries = 150)
    void circlesAreEmptyAndTheHullIsFilled(@ForAll long seed) {
        Delaunay delaunay = new Delaunay(RandomPlaces.any(seed, 22), Work.unlimited());
        Mesh mesh = delaunay.mesh;
        Coordinate[] points = delaunay.points;
        for (int side = 0; side < mesh.sideCount(); side++) {
            Coordinate a = points[mesh.from(side)];
            Coordinate b = points[mesh.to(side)];
            Coordinate c = points[mesh.opposite(side)];
            assertThat(determinant(List.of(a, b, c))).isPositive();
            assertThat(side % 3 > 0
                            || Arrays.stream(points)
                                    .allMatch(d ->
                                            determinant(List.of(a, b, c, d)).signum() <= 0))
                    .isTrue();
            assertThat(mesh.twin(side) != Mesh.NO_SIDE
                            || Arrays.stream(points)
                                    .allMatch(d -> determinant(List.of(a, b, d)).signum() >= 0))
                    .isTrue();
        }
        long sites = Arrays.stream(points).distinct().count();
        long edges = mesh.sideCount() == 0 ? Math.max(0, sites - 1) : 3 * sites - 3 - mesh.outline().length;
        assertThat(delaunay.links().count()).isEqualTo(edges + points.length - sites);
    }

    @Property(tries = 50)
    void geographicTriangulationsHoldEveryNearestNeighbour(@ForAll long seed) {
        Places places = RandomPlaces.geographic(seed, 60, seed % 2 == 0 ? 30 : 0.01);
        assertThat(new Delaunay(places, Work.unlimited()).links())
                .containsAll(IntStream.range(0, 60)
                        .mapToObj(a -> IntStream.range(0, 60)
                                .filter(b -> b != a)
                                .mapToObj(b -> places.link(a, b))
                                .min(Comparator.comparingDouble(Places.Link::length))
                                .orElseThrow())
                        .toList());
    }
}
