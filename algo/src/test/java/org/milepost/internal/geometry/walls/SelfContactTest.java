package org.milepost.internal.geometry.walls;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.milepost.internal.work.Work;
import org.milepost.testing.Effort;

class SelfContactTest {
    @Test
    void agreesWithJtsOnASmallLattice() {
        SplittableRandom random = new SplittableRandom(1);
        Work work = Work.unlimited();
        for (int round = 0; round < Effort.cases(3000, 300_000); round++) {
            CoordinateList points = new CoordinateList();
            for (int size = random.nextInt(4, 9); points.size() < size; ) {
                points.add(new Coordinate(random.nextInt(5), random.nextInt(5)), false);
            }
            points.closeRing();
            Coordinate[] ring = points.toCoordinateArray();
            assertThat(SelfContact.of(ring, work) == null)
                    .as("%s", points)
                    .isEqualTo(Floor.SHAPES.createLinearRing(ring).isSimple());
        }
    }
}
