package org.milepost.internal.geometry.delaunay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.milepost.internal.geometry.Places;
import org.milepost.internal.work.Work;
import org.milepost.testing.RandomPlaces;

class TriangulatorsTest {
    /** If this fails after an upgrade of JTS, the check and the sweep may no longer be needed. */
    @Test
    void jtsAloneFailsOnSomeDegenerateInput() {
        assertThat(LongStream.range(0, 200).anyMatch(seed -> {
                    Places places = RandomPlaces.any(seed, 60);
                    Delaunay right = new Delaunay(places, Work.unlimited());
                    int[] sites = Arrays.stream(right.originals).distinct().toArray();
                    return right.mesh.sideCount() > 0
                            && !Triangulators.incremental(right.points, sites, Work.unlimited())
                                    .tiles(right.mesh.outline(), right.points);
                }))
                .isTrue();
    }
}
