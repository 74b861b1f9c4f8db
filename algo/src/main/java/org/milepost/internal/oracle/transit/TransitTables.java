package org.milepost.internal.oracle.transit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.oracle.TransitShape;
import org.milepost.internal.work.Work;

/**
 * Answers far pairs from nested suitable vertex sets (Buchholz, 2000), exactly or within an additive error. The idea is
 * known today as transit node routing.
 *
 * <p>Every long shortest path passes a member of the set near each of its ends. A node stores its distances to the
 * first members on its ways out and in, its <em>access nodes</em>, and a table holds the distances between members.
 * Lower levels have more members and a smaller radius, and so serve nearer pairs. A lower bound on the hops between two
 * nodes picks the level.
 *
 * <p>With k members and at most r access nodes for any node, one level takes O(k² + nr) space and O(r²) a query. Its
 * build takes a few searches of the radius around each node, and a full search from each member. A lower level keeps
 * only the near part of its table, and bisects in it. Nothing keeps k small, so do not use it unless long paths gather
 * on few nodes, as on roads. Immutable.
 */
public final class TransitTables {
    /** Lowest first. */
    private final List<Level> levels = new ArrayList<>();

    private final HopBounds hops;
    private final double additiveError;
    private final long sizeInBytes;

    /** {@code checkSize} is told the bytes so far, and may throw. */
    public TransitTables(
            Graph graph, Skeleton skeleton, boolean symmetric, TransitShape shape, LongConsumer checkSize, Work work) {
        additiveError = shape.additiveError();
        hops = new HopBounds(skeleton, work);
        LevelBuilder builder = new LevelBuilder(graph, skeleton, symmetric, checkSize, work);
        if (shape.selection() == TransitShape.Selection.GREEDY) {
            addGreedyLevels(builder, shape, graph.nodeCount());
        } else {
            levels.add(builder.ofSize(shape.selection(), shape.transitNodeCount()));
        }
        if (additiveError > 0) {
            levels.add(0, builder.within(additiveError));
        }
        sizeInBytes = hops.sizeInBytes()
                + levels.stream().mapToLong(Level::sizeInBytes).sum();
    }

    private void addGreedyLevels(LevelBuilder builder, TransitShape shape, int nodeCount) {
        int exactLevels = shape.levels() - (shape.additiveError() > 0 ? 1 : 0);
        long radius = shape.radius() > 0 ? shape.radius() : Math.max(1, builder.suggestedRadius() >> (exactLevels / 2));
        for (int level = exactLevels - 1; level >= 0; level--) {
            levels.add(0, builder.exact((int) Math.min(nodeCount, radius << level), shape.coverage()));
        }
    }

    /** NaN if the pair must be searched: it may be too near for the tables, or an end is not covered. */
    public double distance(int source, int target) {
        if (!hops.areConnected(source, target)) {
            return Double.POSITIVE_INFINITY;
        }
        int bound = hops.atLeast(source, target);
        int level = levels.size() - 1;
        while (level >= 0 && levels.get(level).radius() >= bound) {
            level--;
        }
        if (level < 0 || !levels.get(level).covers(source, target)) {
            return Double.NaN;
        }
        double distance = Double.NaN;
        for (; Double.isNaN(distance); level++) {
            distance = levels.get(level).distance(source, target);
        }
        // The error would swamp so short a distance, and its search is small.
        return additiveError > 0 && distance <= 2 * additiveError ? Double.NaN : distance;
    }

    /** The number of members of each level, lowest first. */
    public List<Integer> levelSizes() {
        return levels.stream().map(level -> level.table().length).toList();
    }

    /** The radii of the exact levels, lowest first. */
    public List<Integer> radii() {
        return levels.stream().map(Level::radius).filter(radius -> radius >= 0).toList();
    }

    public long sizeInBytes() {
        return sizeInBytes;
    }
}
