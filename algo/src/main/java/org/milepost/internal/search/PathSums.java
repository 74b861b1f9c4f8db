package org.milepost.internal.search;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/** Rows of distances and sums from any oracle, by the quickest means that it has. The rows serve one thread. */
public final class PathSums {
    /** Up to this many routes take less than one search that must reach all their ends. */
    private static final int FEW_TARGETS = 3;

    /** An index takes at least as long to prepare one target as a search takes to settle this many nodes. */
    private static final int STEPS_PER_TARGET = 20;

    private PathSums() {}

    /** {@code graph} is the one that the oracle answers for. */
    public static IntFunction<SummedRow> rows(
            Distances oracle,
            GraphView graph,
            int sourceCount,
            int[] targets,
            IntToDoubleFunction edgeValue,
            Work work) {
        if (!oracle.isExact()) {
            IntFunction<double[]> estimates = oracle.oneToMany(targets, Direction.OUTGOING, work);
            IntFunction<SummedRow> routed = byRoutes(oracle, targets, edgeValue, work);
            return source ->
                    new SummedRow(estimates.apply(source), routed.apply(source).sums());
        }
        IntFunction<SummedRow> indexed =
                (long) sourceCount * graph.nodeCount() < (long) STEPS_PER_TARGET * targets.length
                        ? null
                        : byIndex(oracle, targets, edgeValue, work);
        if (indexed != null) {
            return indexed;
        }
        return targets.length <= FEW_TARGETS
                ? byRoutes(oracle, targets, edgeValue, work)
                : new SummedSearch(graph, targets, edgeValue, work)::row;
    }

    private static @Nullable IntFunction<SummedRow> byIndex(
            Distances oracle, int[] targets, IntToDoubleFunction edgeValue, Work work) {
        try {
            return work.attempt(() -> Optional.ofNullable(oracle.summedRows(targets, edgeValue, work)))
                    .orElse(null);
        } catch (TooLargeException e) {
            return null;
        }
    }

    private static IntFunction<SummedRow> byRoutes(
            Distances oracle, int[] targets, IntToDoubleFunction edgeValue, Work work) {
        return source -> {
            SummedRow row = SummedRow.unreachable(targets.length);
            for (int i = 0; i < targets.length; i++) {
                work.checkpoint();
                row.set(i, oracle.route(source, targets[i], work), edgeValue);
            }
            return row;
        };
    }
}
