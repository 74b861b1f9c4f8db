package org.milepost.internal.live;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.graph.Route;
import org.milepost.internal.search.Distances;
import org.milepost.internal.search.PathSums;
import org.milepost.internal.search.SummedRow;
import org.milepost.internal.work.Work;

/**
 * The real distances and routes behind an exact oracle of a {@link Reweighting}'s twin. A distance is the twin's, plus the
 * target's height, less the source's. Where fractions would cancel in that sum, it adds up the real path instead.
 * Thread-safe.
 */
record RestoredDistances(Reweighting reweighting, Distances twin) implements Distances {
    RestoredDistances {
        if (!twin.isExact()) {
            throw new MilepostException("An approximate method needs weights of zero or more. Use an exact one.");
        }
    }

    @Override
    public GraphView graph() {
        return reweighting.real.view();
    }

    @Override
    public double distance(int source, int target, Work work) {
        return restored(twin.distance(source, target, work), source, target, work);
    }

    private double restored(double lifted, int source, int target, Work work) {
        if (lifted == Double.POSITIVE_INFINITY || reweighting.real.hasWholeWeights()) {
            return reweighting.heights.lower(lifted, source, target);
        }
        double distance = source == target ? 0 : reweighting.heights.lowerFraction(lifted, source, target);
        return Double.isNaN(distance)
                ? Objects.requireNonNull(route(source, target, work)).distance()
                : distance;
    }

    @Override
    public boolean reachable(int source, int target, Work work) {
        return twin.reachable(source, target, work);
    }

    @Override
    public @Nullable Route route(int source, int target, Work work) {
        Route lifted = twin.route(source, target, work);
        if (lifted == null) {
            return null;
        }
        int[] edges = Arrays.stream(lifted.edges()).map(reweighting::realEdge).toArray();
        double length = 0;
        double terms = 0;
        for (int edge : edges) {
            length += reweighting.real.weight(edge);
            terms += Math.abs(reweighting.real.weight(edge));
        }
        return new Route(Heights.denoised(length, terms), edges);
    }

    @Override
    public IntFunction<double[]> oneToMany(int[] others, Direction direction, Work work) {
        IntFunction<double[]> rows = twin.oneToMany(others, direction, work);
        return source -> restored(rows.apply(source), source, others, direction, work);
    }

    private double[] restored(double[] lifted, int source, int[] others, Direction direction, Work work) {
        double[] row = new double[others.length];
        for (int i = 0; i < row.length; i++) {
            work.tick(i);
            row[i] = direction == Direction.OUTGOING
                    ? restored(lifted[i], source, others[i], work)
                    : restored(lifted[i], others[i], source, work);
        }
        return row;
    }

    /** As {@link PathSums#rows}, whose own search must run on the twin. */
    IntFunction<SummedRow> sums(int sourceCount, int[] targets, IntToDoubleFunction edgeValue, Work work) {
        IntFunction<SummedRow> rows = PathSums.rows(
                twin,
                reweighting.lifted.view(),
                sourceCount,
                targets,
                edge -> edgeValue.applyAsDouble(reweighting.realEdge(edge)),
                work);
        return source -> {
            SummedRow row = rows.apply(source);
            return new SummedRow(restored(row.distances(), source, targets, Direction.OUTGOING, work), row.sums());
        };
    }
}
