package org.milepost.internal.geometry;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.work.Work;

/**
 * Anticlockwise triangles and their neighbours, as half-edges. A half-edge, or <em>side</em>, is three times its
 * triangle's number plus 0, 1 or 2, and starts at a corner. A mesh serves the job that made it.
 */
public final class Mesh {
    public static final int NO_SIDE = -1;

    private final int[] corners;
    private final int[] twins;
    private final Work work;

    /** Takes ownership of the corners, three for each triangle. */
    public Mesh(int[] corners, Work work) {
        this.corners = corners;
        this.work = work;
        twins = new int[corners.length];
        Long2IntOpenHashMap unmatched = new Long2IntOpenHashMap();
        unmatched.defaultReturnValue(NO_SIDE);
        for (int side = 0; side < corners.length; side++) {
            work.tick(side);
            link(side, unmatched.remove(IntPairs.of(to(side), from(side))));
            if (twins[side] == NO_SIDE) {
                unmatched.put(IntPairs.of(from(side), to(side)), side);
            }
        }
    }

    public static int next(int side) {
        return side % 3 == 2 ? side - 2 : side + 1;
    }

    public static int previous(int side) {
        return next(next(side));
    }

    public int sideCount() {
        return corners.length;
    }

    public int from(int side) {
        return corners[side];
    }

    public int to(int side) {
        return corners[next(side)];
    }

    public int opposite(int side) {
        return corners[previous(side)];
    }

    /** The same edge in the neighbouring triangle, or {@link #NO_SIDE} on the outline. */
    public int twin(int side) {
        return twins[side];
    }

    /** The sides without a twin, as sorted keys. */
    public long[] outline() {
        return IntStream.range(0, sideCount())
                .peek(work::tick)
                .filter(side -> twins[side] == NO_SIDE)
                .mapToLong(side -> IntPairs.of(from(side), to(side)))
                .sorted()
                .toArray();
    }

    /** Whether the triangles cover what the outline encloses, each spot once. */
    public boolean tiles(long[] outline, Coordinate[] points) {
        return Arrays.equals(outline(), outline)
                && IntStream.range(0, sideCount() / 3)
                        .peek(work::tick)
                        .allMatch(triangle -> Predicates.turn(
                                        points[from(3 * triangle)],
                                        points[to(3 * triangle)],
                                        points[opposite(3 * triangle)])
                                > 0);
    }

    /** Replaces an inner edge with the other diagonal of its two triangles, which then is the side before this one. */
    public void flip(int side) {
        int twin = twins[side];
        int outerOfOwn = twins[previous(side)];
        int outerOfTwin = twins[previous(twin)];
        corners[side] = opposite(twin);
        corners[twin] = opposite(side);
        link(side, outerOfTwin);
        link(twin, outerOfOwn);
        link(previous(side), previous(twin));
    }

    private void link(int side, int twin) {
        twins[side] = twin;
        if (twin != NO_SIDE) {
            twins[twin] = side;
        }
    }
}
