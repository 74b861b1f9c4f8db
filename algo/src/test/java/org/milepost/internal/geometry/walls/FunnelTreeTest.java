package org.milepost.internal.geometry.walls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.work.Work;

/** Against the visibility graph, which tests every wall and every window. */
class FunnelTreeTest {
    @Test
    void aTargetThatMissesACornerByRoundingSeesAsMuch() {
        agreesWithTheVisibilityGraph(140);
    }

    @Test
    void noLineSlipsThroughACornerOfARoomTurnedByARightAngle() {
        agreesWithTheVisibilityGraph(1911);
        agreesWithTheVisibilityGraph(1948);
    }

    @Property(tries = 40)
    void agreesWithTheVisibilityGraph(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Spot> shape =
                switch (random.nextInt(8)) {
                    case 0 -> Rooms.comb(8 * random.nextInt(2, 20));
                    case 1 -> Rooms.spiral(2 * random.nextInt(20, 60));
                    default ->
                        Arrays.stream(Rooms.maze(random, random.nextInt(4, 12)).getCoordinates())
                                .skip(1)
                                .map(Rooms::spot)
                                .toList();
                };
        double[] angles = {0, Math.PI / 2, Math.PI / 4, random.nextDouble(7)};
        double angle = angles[random.nextInt(angles.length)];
        UnaryOperator<Coordinate> turn = point -> {
            Spot turned = Rooms.turned(Rooms.spot(point), angle);
            return new Coordinate(turned.x() + 0.0, turned.y() + 0.0);
        };
        List<Coordinate> ring =
                shape.stream().map(spot -> new Coordinate(spot.x(), spot.y())).toList();
        Work work = Work.unlimited();
        Floor floor = new Floor(List.of(ring.stream().map(turn).toList()), Coordinate::toString, work);
        IndexedWalls indexed = new IndexedWalls(floor, work);
        long[] outline = IntStream.range(0, floor.corners.length)
                .mapToLong(wall -> IntPairs.of(wall, floor.next[wall]))
                .toArray();
        assertThat(indexed.mesh.tiles(outline, floor.corners)).isTrue();

        ListedWalls listed = new ListedWalls(floor, work);
        Supplier<Coordinate> any = () -> {
            while (true) {
                int corner = random.nextInt(ring.size());
                int other = (corner + (random.nextBoolean() ? 1 : random.nextInt(ring.size()))) % ring.size();
                Coordinate point = turn.apply(
                        new LineSegment(ring.get(corner), ring.get(other)).pointAlong(random.nextInt(4) / 4.0));
                Coordinate placed = indexed.onFloor(point);
                assertThat(placed == null).as("%s is outside", point).isEqualTo(listed.onFloor(point) == null);
                if (placed != null) {
                    return placed;
                }
            }
        };
        Coordinate start = Objects.requireNonNull(any.get());
        PathTree funnels = new FunnelTree(indexed, start, work);
        PathTree plain = new VisibilityTree(listed, start, work);
        for (int round = 0; round < 30; round++) {
            Coordinate a = any.get();
            Coordinate b = any.get();
            assertThat(funnels.toSee(a).total())
                    .as("seed %d, from %s to see %s", seed, start, a)
                    .isCloseTo(plain.toSee(a).total(), within(Rooms.SLACK));
            assertThat(funnels.toSegment(a, b).total())
                    .as("seed %d, from %s to %s %s", seed, start, a, b)
                    .isCloseTo(plain.toSegment(a, b).total(), within(Rooms.SLACK));
        }
    }
}
