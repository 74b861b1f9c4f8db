package org.milepost.internal.geometry.walls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.milepost.internal.geometry.walls.Rooms.SLACK;
import static org.milepost.internal.geometry.walls.Rooms.room;
import static org.milepost.internal.geometry.walls.Rooms.spot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.work.Work;
import org.milepost.testing.Reference;

/** Against a full visibility graph that asks JTS whether each line is covered, with dense samples for the goals. */
class WalksTest {
    private static Geometry line(Coordinate a, Coordinate b) {
        return a.equals2D(b) ? Floor.SHAPES.createPoint(a) : Floor.SHAPES.createLineString(new Coordinate[] {a, b});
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
                        .map(Rooms::spot)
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
}
