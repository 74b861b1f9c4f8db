package org.milepost.internal.geometry.walls;

import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;
import org.milepost.internal.work.Work;

/** Looks at every wall, which works with holes too. */
final class ListedWalls extends Walls {
    private final IndexedPointInAreaLocator locator;
    private final int[] all;

    ListedWalls(Floor floor, Work work) {
        super(floor, work);
        locator = new IndexedPointInAreaLocator(floor.polygon);
        all = IntStream.range(0, floor.corners.length).toArray();
    }

    @Override
    boolean covers(Coordinate point) {
        return locator.locate(point) != Location.EXTERIOR;
    }

    @Override
    int[] near(Coordinate point) {
        return all;
    }

    @Override
    int[] along(Coordinate a, Coordinate b) {
        return all;
    }
}
