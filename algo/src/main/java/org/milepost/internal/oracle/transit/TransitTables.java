package org.milepost.internal.oracle.transit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.oracle.TransitShape;
import org.milepost.internal.work.Work;

/** Nested suitable vertex sets that answer far pairs, exactly or within an additive error. Immutable. */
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
        int exactLevels = shape.levels() - (additiveError > 0 ? 1 : 0);
        long radius = shape.radius() > 0 ? shape.radius() : Math.max(1, builder.suggestedRadius() >> (exactLevels / 2));
        for (int level = exactLevels - 1; level >= 0; level--) {
            levels.add(0, builder.exact((int) Math.min(graph.nodeCount(), radius << level)));
        }
        if (additiveError > 0) {
            levels.add(0, builder.within(additiveError));
        }
        sizeInBytes = hops.sizeInBytes()
                + levels.stream().mapToLong(Level::sizeInBytes).sum();
    }

    /** NaN if the pair may be too near for the tables, and must be searched. */
    public double distance(int source, int target) {
        if (!hops.areConnected(source, target)) {
            return Double.POSITIVE_INFINITY;
        }
        int bound = hops.atLeast(source, target);
        int level = levels.size() - 1;
        while (level >= 0 && levels.get(level).radius() >= bound) {
            level--;
        }
        double distance = Double.NaN;
        for (; level >= 0 && Double.isNaN(distance); level++) {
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
