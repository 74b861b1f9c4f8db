package org.milepost.internal.disk.regions;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.work.Work;

/** The rows of a matrix. The targets are grouped by home, so that a row reads each of their regions once. */
final class TargetRows implements IntFunction<double[]> {
    private final SourceSearch search;
    private final int[] targets;
    private final Direction direction;
    /** Each target's home and column, sorted. */
    private final long[] byHome;

    TargetRows(Layout layout, int[] targets, Direction direction, Work work) {
        work.reserve((long) (Long.BYTES + Double.BYTES) * targets.length, "the targets");
        this.targets = targets;
        this.direction = direction;
        search = new SourceSearch(layout, work);
        byHome = new long[targets.length];
        // In the order of the nodes, the homes are read in one scan.
        Arrays.setAll(byHome, column -> IntPairs.of(targets[column], column));
        Arrays.sort(byHome);
        Arrays.setAll(
                byHome, i -> IntPairs.of(search.index.home(IntPairs.major(byHome[i])), IntPairs.minor(byHome[i])));
        Arrays.sort(byHome);
    }

    @Override
    public double[] apply(int source) {
        double[] row = new double[targets.length];
        search.start(source, direction);
        boolean entered = false;
        for (int i = 0; i < byHome.length; i++) {
            int home = IntPairs.major(byHome[i]);
            if (i == 0 || home != IntPairs.major(byHome[i - 1])) {
                entered = search.enter(home);
            }
            int column = IntPairs.minor(byHome[i]);
            if (targets[column] != source) {
                row[column] = entered ? search.settle(targets[column]) : Double.POSITIVE_INFINITY;
            }
        }
        return row;
    }
}
