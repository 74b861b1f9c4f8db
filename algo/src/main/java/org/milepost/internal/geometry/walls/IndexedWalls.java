package org.milepost.internal.geometry.walls;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntRBTreeSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.milepost.internal.geometry.Mesh;
import org.milepost.internal.work.Work;

/**
 * The triangles and walls of a floor without holes, found from a point in O(log n) expected tests.
 *
 * <p>A wall that a point misses by rounding is straight above, below or beside it, or else ends next to it. So there is
 * a second map with x and y exchanged, and a grid of the corners.
 */
final class IndexedWalls extends Walls {
    private static final int TOLERANCES_PER_CELL = 4;
    private static final long ROW_MIXER = 0x9E3779B97F4A7C15L;

    final Mesh mesh;
    private final int[] wallToSide;
    private final int[] edgeToSide;
    private final TrapezoidMap edges;
    private final TrapezoidMap mirroredWalls;
    private final Long2IntOpenHashMap cellToCorner;
    private final int[] nextInCell;

    /** Built for the first segment that leaves the floor. */
    private @Nullable HullTree outline;

    IndexedWalls(Floor floor, Work work) {
        super(floor, work);
        Coordinate[] corners = floor.corners;
        mesh = Mountains.triangulate(floor, work);
        edgeToSide = IntStream.range(0, mesh.sideCount())
                .filter(side -> mesh.twin(side) < side)
                .toArray();
        edges = new TrapezoidMap(
                Arrays.stream(edgeToSide)
                        .mapToObj(side -> Edge.between(corners[mesh.from(side)], corners[mesh.to(side)]))
                        .toArray(Edge[]::new),
                floor,
                work);
        Coordinate[] mirrored = Arrays.stream(corners).map(IndexedWalls::mirror).toArray(Coordinate[]::new);
        mirroredWalls = new TrapezoidMap(
                IntStream.range(0, corners.length)
                        .mapToObj(wall -> Edge.between(mirrored[wall], mirrored[floor.next[wall]]))
                        .toArray(Edge[]::new),
                floor,
                work);
        wallToSide = new int[corners.length];
        cellToCorner = new Long2IntOpenHashMap(corners.length);
        cellToCorner.defaultReturnValue(-1);
        nextInCell = new int[corners.length];
        for (int side : edgeToSide) {
            if (mesh.twin(side) == Mesh.NO_SIDE) {
                int corner = mesh.from(side);
                wallToSide[corner] = side;
                nextInCell[corner] = cellToCorner.put(cell(corners[corner], 0, 0), corner);
            }
        }
    }

    private static Coordinate mirror(Coordinate point) {
        return new Coordinate(point.y, point.x);
    }

    private long cell(Coordinate point, int east, int north) {
        double size = TOLERANCES_PER_CELL * floor.tolerance;
        return ((long) Math.floor(point.y / size) + north) * ROW_MIXER + (long) Math.floor(point.x / size) + east;
    }

    int sideOf(int wall) {
        return wallToSide[wall];
    }

    /** The triangle that holds the point, or else that of the wall which it misses by rounding. */
    int triangleAt(Coordinate point) {
        int side = sideBelow(point);
        if (side != Mesh.NO_SIDE) {
            return side / 3;
        }
        int nearest = Arrays.stream(near(point))
                .boxed()
                .min(Comparator.comparingDouble(wall -> floor.wall(wall).distance(point)))
                .orElseThrow();
        return wallToSide[nearest] / 3;
    }

    /** A side of the triangle around the point. There is none outside, and perhaps none on a wall. */
    private int sideBelow(Coordinate point) {
        int edge = edges.locate(point).bottom();
        if (edge == TrapezoidMap.NONE) {
            return Mesh.NO_SIDE;
        }
        int side = edgeToSide[edge];
        return floor.isNotBefore(floor.corners[mesh.to(side)], floor.corners[mesh.from(side)]) ? side : mesh.twin(side);
    }

    @Override
    boolean covers(Coordinate point) {
        return sideBelow(point) != Mesh.NO_SIDE
                || Arrays.stream(near(point))
                        .anyMatch(
                                wall -> Envelope.intersects(floor.corners[wall], floor.corners[floor.next[wall]], point)
                                        && floor.side(wall, point) == 0);
    }

    @Override
    int[] near(Coordinate point) {
        IntSet walls = new IntRBTreeSet();
        TrapezoidMap.Gap upright = edges.locate(point);
        for (int edge : new int[] {upright.top(), upright.bottom()}) {
            if (edge != TrapezoidMap.NONE) {
                walls.add(mesh.from(edgeToSide[edge]));
            }
        }
        TrapezoidMap.Gap sideways = mirroredWalls.locate(mirror(point));
        walls.add(sideways.top());
        walls.add(sideways.bottom());
        walls.remove(TrapezoidMap.NONE);
        for (int east = -1; east <= 1; east++) {
            for (int north = -1; north <= 1; north++) {
                for (int corner = cellToCorner.get(cell(point, east, north));
                        corner >= 0;
                        corner = nextInCell[corner]) {
                    walls.add(corner);
                    walls.add(floor.previous[corner]);
                }
            }
        }
        return walls.toIntArray();
    }

    /** The walls that meet the segment's line. A run of walls meets a line exactly if its hull does. */
    @Override
    int[] along(Coordinate a, Coordinate b) {
        if (outline == null) {
            HullTree.Segments walls = new HullTree.Segments(
                    wall -> floor.corners[wall], wall -> floor.corners[floor.next[wall]], wall -> wall);
            outline = new HullTree(walls, 0, floor.corners.length, work);
        }
        Ray line = new Ray(floor, a, b);
        IntArrayList met = new IntArrayList();
        outline.find(
                0, 1, (starts, ends) -> areBeside(line, 1, starts, ends) || areBeside(line, -1, starts, ends), wall -> {
                    work.tick(met.size());
                    if (line.side(wall) * line.side(floor.next[wall]) <= 0) {
                        met.add(wall);
                    }
                    return false;
                });
        return met.toIntArray();
    }

    private static boolean areBeside(Ray line, int side, Hull first, Hull second) {
        return first.outermostSide(line, -side) == side && second.outermostSide(line, -side) == side;
    }
}
