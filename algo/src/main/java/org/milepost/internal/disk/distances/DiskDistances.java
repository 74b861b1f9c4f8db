package org.milepost.internal.disk.distances;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.analysis.traversal.WeightedDiameter;
import org.milepost.internal.disk.regions.RegionIndex;
import org.milepost.internal.disk.regions.RegionIndex.Reached;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.search.Neighbor;
import org.milepost.internal.work.Work;

/**
 * One job's distances from a node to many, by the graph's index if it has one, and otherwise by {@link DiskSweep}. Weights
 * must not be negative. It serves one thread.
 */
public final class DiskDistances {
    /** A distance that was summed in another order must count as within itself. */
    private static final double ROUNDING_ALLOWANCE = 1 + 1e-12;

    private static final int BYTES_PER_TARGET = 48;

    private final DiskGraph graph;
    private final @Nullable RegionIndex index;
    private final Work work;
    private @Nullable SweptArcs reversed;

    /** The files stay until {@code work} ends, so its rows outlast a change to the graph. */
    public DiskDistances(DiskGraph graph, @Nullable RegionIndex index, Work work) {
        this.graph = graph;
        this.index = index;
        this.work = work;
        graph.file().holdUntilEndOf(work);
        if (index != null) {
            index.file().holdUntilEndOf(work);
        }
    }

    /** {@code built}, or if that is null an index of the default shape. Either stays until {@code work} ends. */
    public static RegionIndex indexOf(DiskGraph graph, @Nullable RegionIndex built, Work work) {
        try (Work job = work.child(() -> {})) {
            RegionIndex index = built != null
                    ? built
                    : RegionIndex.build(graph, RegionIndex.DEFAULT_REGION_SIZE, RegionIndex.DEFAULT_MAX_BYTES, job);
            index.file().holdUntilEndOf(work);
            return index;
        }
    }

    /** For each source, its distances to the targets; infinite where there is no path. */
    public IntFunction<double[]> oneToMany(int[] targets) {
        if (index != null) {
            return index.oneToMany(targets, Direction.OUTGOING, work);
        }
        return source -> {
            Int2DoubleMap found = new Int2DoubleOpenHashMap();
            found.defaultReturnValue(Double.POSITIVE_INFINITY);
            nearest(source, targets, targets.length, Direction.OUTGOING)
                    .forEach(near -> found.put(near.node(), near.distance()));
            return Arrays.stream(targets).mapToDouble(found::get).toArray();
        };
    }

    /** The {@code k} nearest reachable candidates, each once; by distance, then node. */
    public List<Neighbor> nearest(int source, int[] candidates, int k, Direction direction) {
        try (Work job = work.child(() -> {})) {
            job.reserve((long) BYTES_PER_TARGET * candidates.length, "the nodes found");
            IntSet wanted = new IntOpenHashSet(candidates);
            return index == null
                    ? firstReached(source, wanted::contains, Math.min(k, wanted.size()), direction)
                    : ranked(index, source, wanted.toIntArray(), direction, job)
                            .limit(k)
                            .toList();
        }
    }

    /** It searches no farther than it must to find so many. */
    List<Neighbor> firstReached(int source, IntPredicate wanted, int count, Direction direction) {
        try (Work job = work.child(() -> {})) {
            return sweep(source, direction, job)
                    .filter(reached -> wanted.test(reached.node()))
                    .map(reached -> new Neighbor(reached.node(), reached.distance()))
                    .limit(count)
                    .toList();
        }
    }

    private static Stream<Neighbor> ranked(RegionIndex index, int source, int[] others, Direction direction, Work job) {
        double[] distances = index.oneToMany(others, direction, job).apply(source);
        return IntStream.range(0, others.length)
                .filter(i -> distances[i] < Double.POSITIVE_INFINITY)
                .mapToObj(i -> new Neighbor(others[i], distances[i]))
                .sorted(Comparator.comparingDouble(Neighbor::distance).thenComparingInt(Neighbor::node));
    }

    /**
     * The nodes within a distance, the source included; by distance, then node.
     *
     * @param usable null for all edges. No index knows the distances without some, so a search answers then.
     */
    public Stream<Reached> within(int source, double maxDistance, Direction direction, @Nullable IntPredicate usable) {
        double radius = maxDistance * ROUNDING_ALLOWANCE;
        Stream<Reached> found = index != null && usable == null
                ? index.within(source, radius, direction, work)
                : DiskSweep.from(facing(direction), source, radius, usable == null ? edge -> true : usable, work);
        boolean mayBeWhole = isWhole(graph.summary().minWeight());
        return found.filter(
                reached -> reached.distance() <= maxDistance || !(mayBeWhole && isWhole(reached.distance())));
    }

    private static boolean isWhole(double value) {
        return value == Math.rint(value);
    }

    /** The graph must have a node. */
    public WeightedDiameter.Ends diameter() {
        if (index != null) {
            RegionIndex.Pair pair = index.diameter(work);
            return new WeightedDiameter.Ends(pair.distance(), pair.source(), pair.target());
        }
        WeightedDiameter.Sweeps sweeps = (start, direction, visitor) -> {
            try (Work job = work.child(() -> {})) {
                sweep(start, direction, job).forEach(reached -> visitor.visit(reached.node(), reached.distance()));
            }
        };
        return WeightedDiameter.of(graph.nodeCount(), graph.summary().undirected(), sweeps, work);
    }

    private Stream<Reached> sweep(int start, Direction direction, Work job) {
        return DiskSweep.from(facing(direction), start, Double.MAX_VALUE, edge -> true, job);
    }

    private SweptArcs facing(Direction direction) {
        if (direction == Direction.OUTGOING || graph.summary().undirected()) {
            return SweptArcs.of(graph);
        }
        if (reversed == null) {
            reversed = SweptArcs.reverseOf(graph, work);
        }
        return reversed;
    }
}
