package org.milepost.internal.geometry.delaunay;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.milepost.internal.geometry.Earth;
import org.milepost.internal.geometry.Places;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;

class DelaunayCheckpointsTest {
    @Test
    void everyPassOverThePointsChecksForCancellation() {
        SplittableRandom random = new SplittableRandom(1);
        double[] coordinates = new double[Places.AXES * 5000];
        for (int at = 0; at < coordinates.length; at += Places.AXES) {
            System.arraycopy(
                    Earth.toSpace(random.nextDouble(), random.nextDouble(), 0), 0, coordinates, at, Places.AXES);
        }
        Set<String> checking = new HashSet<>();
        Runnable noteCallers = () -> StackWalker.getInstance().forEach(frame -> {
            if (frame.getClassName().startsWith(Places.class.getPackageName())) {
                checking.add(frame.getMethodName());
            }
        });

        Delaunay triangulation =
                new Delaunay(new Places(coordinates, true), new Work(new MemoryBudget(Long.MAX_VALUE), 1, noteCallers));

        assertThat(triangulation.graph.nodeCount()).isEqualTo(5000);
        assertThat(checking)
                .contains(
                        "project",
                        "sorted",
                        "originals",
                        "sweep",
                        "alongCurve",
                        "outline",
                        "tiles",
                        "flipUntilCirclesAreEmpty",
                        "edges",
                        "skeleton");
    }
}
