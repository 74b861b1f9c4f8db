package org.milepost.internal.geometry.walls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.milepost.internal.geometry.walls.Rooms.SLACK;
import static org.milepost.internal.geometry.walls.Rooms.room;
import static org.milepost.internal.geometry.walls.Rooms.spot;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.milepost.internal.work.Work;

/** Walks where rounding puts points just off their walls. */
class SlantedWallsTest {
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
        Walks upright = prepare.apply(Rooms::spot);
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
