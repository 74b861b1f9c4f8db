package org.milepost.internal.geometry.walls;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.milepost.internal.geometry.Mesh;
import org.milepost.internal.work.Work;

/**
 * Lets a ray pass many triangles at once. Without holes the triangles form a tree, which is cut into heavy paths
 * (Sleator and Tarjan, 1983), the <em>corridors</em>. Any line runs through O(log n) of them. It passes a run of
 * diagonals, or <em>doors</em>, exactly if their left ends are to its left and their right ends to its right, which
 * two convex hulls decide.
 *
 * <p>A door weighs as much as the triangles that branch off beside it, so the searches of one ray visit O(log n) nodes
 * in all, for O(log² n) tests. That is the bound of geodesic triangles (Chazelle et al., 1994), but a ray may graze
 * corners on both sides, as sight lines do here. O(n log n) time and space.
 */
final class Corridors {
    private static final int NO_DOOR = -1;

    private final Mesh mesh;

    /** Each door as a side of the triangle that is farther from the root. A corridor's doors are consecutive. */
    private final int[] doorToSide;

    private final int[] sideToDoor;
    private final HullTree[] doorToCorridor;

    Corridors(Mesh mesh, Coordinate[] corners, Work work) {
        this.mesh = mesh;
        int triangles = mesh.sideCount() / 3;
        IntArrayList entries = entriesFromRoot(work);
        int[] size = new int[triangles];
        Arrays.fill(size, 1);
        int[] heavyEntry = new int[triangles];
        Arrays.fill(heavyEntry, Mesh.NO_SIDE);
        for (int i = entries.size() - 1; i >= 0; i--) {
            int entry = entries.getInt(i);
            int parent = mesh.twin(entry) / 3;
            size[parent] += size[entry / 3];
            if (heavyEntry[parent] == Mesh.NO_SIDE || size[entry / 3] > size[heavyEntry[parent] / 3]) {
                heavyEntry[parent] = entry;
            }
        }
        doorToSide = new int[triangles];
        doorToCorridor = new HullTree[triangles];
        sideToDoor = new int[mesh.sideCount()];
        Arrays.fill(sideToDoor, NO_DOOR);
        int[] weightBefore = new int[triangles + 1];
        HullTree.Segments doors = new HullTree.Segments(
                door -> corners[mesh.from(doorToSide[door])],
                door -> corners[mesh.to(doorToSide[door])],
                door -> weightBefore[door]);
        int count = 0;
        for (int i = 0; i < entries.size(); i++) {
            int side = entries.getInt(i);
            if (sideToDoor[side] == NO_DOOR && heavyEntry[mesh.twin(side) / 3] == side) {
                int first = count;
                for (; side != Mesh.NO_SIDE; side = heavyEntry[side / 3]) {
                    int next = heavyEntry[side / 3];
                    int beyond = next == Mesh.NO_SIDE ? 0 : size[next / 3];
                    weightBefore[count + 1] = weightBefore[count] + size[mesh.twin(side) / 3] - beyond;
                    sideToDoor[side] = count;
                    sideToDoor[mesh.twin(side)] = count;
                    doorToSide[count++] = side;
                }
                Arrays.fill(doorToCorridor, first, count, new HullTree(doors, first, count, work));
            }
        }
    }

    /** For every triangle but the first, the side that faces its parent; parents first. */
    private IntArrayList entriesFromRoot(Work work) {
        IntArrayList entries = new IntArrayList();
        IntArrayList exits = IntArrayList.of(0, 1, 2);
        while (!exits.isEmpty()) {
            work.tick(entries.size());
            int entry = mesh.twin(exits.popInt());
            if (entry != Mesh.NO_SIDE) {
                entries.add(entry);
                exits.add(Mesh.next(entry));
                exits.add(Mesh.previous(entry));
            }
        }
        return entries;
    }

    boolean isDoor(int side) {
        return sideToDoor[side] != NO_DOOR;
    }

    /** For a ray that enters a triangle by a door, the side by which it enters the last one that it reaches in that corridor. */
    int follow(Ray ray, int entry) {
        int door = sideToDoor[entry];
        int step = doorToSide[door] == entry ? 1 : -1;
        HullTree corridor = doorToCorridor[door];
        int closed = corridor.find(
                door + step,
                step,
                (starts, ends) ->
                        step * starts.outermostSide(ray, -step) >= 0 && step * ends.outermostSide(ray, step) <= 0,
                next -> step * ray.side(mesh.from(doorToSide[next])) < 0
                        || step * ray.side(mesh.to(doorToSide[next])) > 0);
        int last = doorToSide[closed == HullTree.NONE ? corridor.last(step) : closed - step];
        return step > 0 ? last : mesh.twin(last);
    }
}
