package org.milepost.internal.geometry.walls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.work.Work;
import org.milepost.testing.Reference;

/** Against a full visibility graph that asks JTS whether each line is covered, with dense samples for the goals. */
class WalksTest {
    private static final double SLACK = 1e-6;

    private static Geometry line(Coordinate a, Coordinate b) {
        return a.equals2D(b) ? Floor.SHAPES.createPoint(a) : Floor.SHAPES.createLineString(new Coordinate[] {a, b});
    }

    /** Lattice cells and half cells, so that corners line up and sight lines graze them; or a jagged star with pillars. */
    private static Polygon room(SplittableRandom random) {
        while (true) {
            Geometry shape = random.nextInt(3) == 0 ? star(random) : cells(random);
            if (shape.getGeometryN(0) instanceof Polygon room && room.getArea() > 8) {
                Polygon chosen = random.nextBoolean() ? room : Floor.SHAPES.createPolygon(room.getExteriorRing());
                if (chosen.isValid() && chosen.getBoundary().isSimple()) {
                    return chosen;
                }
            }
        }
    }

    private static Geometry cells(SplittableRandom random) {
        List<Geometry> cells = new ArrayList<>();
        for (int cell = 0; cell < 36; cell++) {
            int x = cell % 6;
            int y = cell / 6;
            List<Coordinate> corners = new ArrayList<>(List.of(
                    new Coordinate(x, y),
                    new Coordinate(x + 1, y),
                    new Coordinate(x + 1, y + 1),
                    new Coordinate(x, y + 1)));
            if (random.nextInt(8) == 0) {
                corners.remove(random.nextInt(4));
            }
            corners.add(corners.get(0));
            if (random.nextInt(5) > 0) {
                cells.add(Floor.SHAPES.createPolygon(corners.toArray(Coordinate[]::new)));
            }
        }
        return OverlayNGRobust.union(cells);
    }

    private static Geometry star(SplittableRandom random) {
        Coordinate[] ring = new Coordinate[21];
        Arrays.setAll(ring, i -> {
            double radius = random.nextDouble(0.8, 3);
            return i == 20
                    ? ring[0]
                    : new Coordinate(3 + radius * Math.cos(i * Math.PI / 10), 3 + radius * Math.sin(i * Math.PI / 10));
        });
        return Floor.SHAPES
                .createPolygon(ring)
                .difference(Floor.SHAPES.createPoint(new Coordinate(3, 3)).buffer(0.6, 1));
    }

    private static final class Brute {
        final PreparedGeometry exact;
        final PreparedGeometry lenient;
        final List<Coordinate> nodes = new ArrayList<>();
        final double[] distance;

        Brute(Polygon room, Coordinate start) {
            exact = PreparedGeometryFactory.prepare(room);
            lenient = PreparedGeometryFactory.prepare(room.buffer(SLACK, 1));
            nodes.add(start);
            nodes.addAll(List.of(room.getCoordinates()));
            GraphBuilder builder = new GraphBuilder(Work.unlimited());
            for (int a = 0; a < nodes.size(); a++) {
                for (int b = 0; b < a; b++) {
                    if (exact.covers(line(nodes.get(a), nodes.get(b)))) {
                        builder.addEdge(a, b, nodes.get(a).distance(nodes.get(b)), true);
                    }
                }
            }
            distance = Reference.allDistances(builder.build(nodes.size()))[0];
        }

        void assertNoShorterWalkTo(Coordinate point, double length) {
            for (int node = 0; node < nodes.size(); node++) {
                boolean shorter = distance[node] + nodes.get(node).distance(point) < length - SLACK;
                assertThat(shorter && exact.covers(line(nodes.get(node), point)))
                        .as("by %s to %s", nodes.get(node), point)
                        .isFalse();
            }
        }

        /** Checks the walk, and returns its end. */
        Coordinate follow(Walks.Walk walk) {
            List<Coordinate> points = walk.waypoints().stream()
                    .map(spot -> new Coordinate(spot.x(), spot.y()))
                    .toList();
            assertThat(points.get(0)).isEqualTo(nodes.get(0));
            double length = 0;
            for (int i = 1; i < points.size(); i++) {
                assertThat(lenient.covers(line(points.get(i - 1), points.get(i))))
                        .as("%s", points)
                        .isTrue();
                length += points.get(i - 1).distance(points.get(i));
            }
            assertThat(walk.length()).isCloseTo(length, within(1e-9));
            return points.get(points.size() - 1);
        }
    }

    private static Spot spot(Coordinate point) {
        return new Spot(point.x, point.y);
    }

    @Property(tries = 60)
    void noSampleBeatsAWalk(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Polygon room = room(random);
        List<Coordinate> samples = Stream.concat(
                        Arrays.stream(room.getCoordinates()),
                        IntStream.range(0, 169)
                                .mapToObj(i -> new Coordinate(0.5 * (i % 13), 0.5 * Math.floorDiv(i, 13))))
                .filter(point -> room.intersects(Floor.SHAPES.createPoint(point)))
                .toList();
        Supplier<Coordinate> any = () -> samples.get(random.nextInt(samples.size()));
        Coordinate start = any.get();
        List<List<Spot>> rings = IntStream.rangeClosed(0, room.getNumInteriorRing())
                .mapToObj(ring -> room.getBoundary().getGeometryN(ring))
                .map(ring -> Arrays.stream((random.nextBoolean() ? ring : ring.reverse()).getCoordinates())
                        .skip(random.nextInt(2))
                        .map(WalksTest::spot)
                        .toList())
                .toList();
        Walks walks = new Walks(rings, spot(start), false, Work.unlimited());
        Brute brute = new Brute(room, start);
        for (int round = 0; round < 6; round++) {
            LineSegment segment = new LineSegment(any.get(), any.get());
            Walks.Walk toSegment = walks.toSegment(spot(segment.p0), spot(segment.p1));
            assertThat(segment.distance(brute.follow(toSegment))).isLessThan(SLACK);
            IntStream.rangeClosed(0, 32)
                    .forEach(step -> brute.assertNoShorterWalkTo(segment.pointAlong(step / 32.0), toSegment.length()));
            brute.nodes.forEach(node -> brute.assertNoShorterWalkTo(segment.closestPoint(node), toSegment.length()));

            Coordinate target = any.get();
            Walks.Walk toSee = walks.toSee(spot(target));
            assertThat(brute.lenient.covers(line(brute.follow(toSee), target))).isTrue();
            samples.stream()
                    .filter(point -> brute.exact.covers(line(point, target)))
                    .forEach(point -> brute.assertNoShorterWalkTo(point, toSee.length()));
        }
    }

    /** Turning a room rounds its coordinates, so that corners nearly line up and points nearly lie on walls. */
    @Property(tries = 200)
    void turningTheRoomChangesNoLength(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Polygon room = room(random);
        Coordinate[] corners = room.getCoordinates();
        Coordinate start = corners[random.nextInt(corners.length)];
        double angle = random.nextDouble(Math.PI);
        Function<Coordinate, Spot> turned = point -> new Spot(
                1000 + point.x * Math.cos(angle) - point.y * Math.sin(angle),
                point.x * Math.sin(angle) + point.y * Math.cos(angle));
        Function<Function<Coordinate, Spot>, Walks> prepare = map -> new Walks(
                IntStream.rangeClosed(0, room.getNumInteriorRing())
                        .mapToObj(ring -> Arrays.stream(
                                        room.getBoundary().getGeometryN(ring).getCoordinates())
                                .map(map)
                                .toList())
                        .toList(),
                map.apply(start),
                false,
                Work.unlimited());
        Walks upright = prepare.apply(WalksTest::spot);
        Walks slanted = prepare.apply(turned);
        for (int round = 0; round < 10; round++) {
            int wall = random.nextInt(room.getExteriorRing().getNumPoints() - 1);
            Coordinate a = corners[wall];
            Coordinate b = new LineSegment(a, corners[wall + 1]).midPoint();
            assertThat(slanted.toSegment(turned.apply(a), turned.apply(b)).length())
                    .isCloseTo(upright.toSegment(spot(a), spot(b)).length(), within(SLACK));
            assertThat(slanted.toSee(turned.apply(b)).length())
                    .isCloseTo(upright.toSee(spot(b)).length(), within(SLACK));
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {61086, -73, -212})
    void linesAlongASlantedWallStayInside(long seed) {
        turningTheRoomChangesNoLength(seed);
    }

    @Test
    void aTargetOnASlantedWallCountsAsInside() {
        Walks walks = new Walks(
                List.of(List.of(new Spot(0, 0), new Spot(7, 0), new Spot(7, 3))),
                new Spot(6, 1),
                false,
                Work.unlimited());
        assertThat(IntStream.rangeClosed(0, 100)
                        .mapToDouble(
                                i -> walks.toSee(new Spot(0.07 * i, 0.03 * i)).length()))
                .containsOnly(0.0);
    }
}
