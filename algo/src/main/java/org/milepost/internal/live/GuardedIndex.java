package org.milepost.internal.live;

import java.util.concurrent.locks.StampedLock;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.graph.Route;
import org.milepost.internal.search.Distances;
import org.milepost.internal.search.Hubs;
import org.milepost.internal.search.SummedRow;
import org.milepost.internal.work.Work;

/**
 * A repairable index as it stands for one state of its graph.
 *
 * <p>The protocol: a repair holds the write lock. A distance is read without any lock, which is safe because a repair
 * changes costs and never a layout, and is thrown away if the lock's stamp has moved. A path holds the read lock, since
 * unpacking half-repaired shortcuts might never end. So every answer belongs to this one state, or there is a {@link
 * SupersededException} in its place.
 */
final class GuardedIndex implements Distances {
    private final Distances index;
    private final GraphView graph;
    private final StampedLock lock;
    private final long stamp;

    /** No repair may be running. */
    GuardedIndex(Distances index, GraphView graph, StampedLock lock) {
        this.index = index;
        this.graph = graph;
        this.lock = lock;
        stamp = lock.tryOptimisticRead();
    }

    private void validate() {
        if (!lock.validate(stamp)) {
            throw new SupersededException();
        }
    }

    <T extends @Nullable Object> T withoutRepairs(Supplier<T> query) {
        long held = lock.tryReadLock();
        if (held == 0) {
            throw new SupersededException();
        }
        try {
            validate();
            return query.get();
        } finally {
            lock.unlockRead(held);
        }
    }

    @Override
    public GraphView graph() {
        return graph;
    }

    @Override
    public double distance(int source, int target, Work work) {
        double distance = index.distance(source, target, work);
        validate();
        return distance;
    }

    @Override
    public @Nullable Route route(int source, int target, Work work) {
        return withoutRepairs(() -> index.route(source, target, work));
    }

    @Override
    public IntFunction<double[]> oneToMany(int[] others, Direction direction, Work work) {
        IntFunction<double[]> rows = index.oneToMany(others, direction, work);
        return source -> {
            double[] distances = rows.apply(source);
            validate();
            return distances;
        };
    }

    @Override
    public long stepsForOneToMany(int otherCount) {
        return index.stepsForOneToMany(otherCount);
    }

    @Override
    public IntToDoubleFunction lowerBoundsTo(int target, Work work) {
        IntToDoubleFunction bounds = index.lowerBoundsTo(target, work);
        return node -> {
            double bound = bounds.applyAsDouble(node);
            validate();
            return bound;
        };
    }

    /** No repair changes the tree. */
    @Override
    public int[] separatorsAround(int source, int target, Work work) {
        return index.separatorsAround(source, target, work);
    }

    /** Sums unpack shortcuts, as paths do. The lock is held for one row at a time. */
    @Override
    public @Nullable IntFunction<SummedRow> summedRows(int[] targets, IntToDoubleFunction edgeValue, Work work) {
        IntFunction<SummedRow> rows = withoutRepairs(() -> index.summedRows(targets, edgeValue, work));
        return rows == null ? null : source -> withoutRepairs(() -> rows.apply(source));
    }

    @Override
    public @Nullable Hubs hubs() {
        Hubs hubs = index.hubs();
        return hubs == null
                ? null
                : new Hubs(hubs.profile(), (node, direction) -> {
                    Hubs.Label label = hubs.labels().of(node, direction);
                    validate();
                    return label;
                });
    }
}
