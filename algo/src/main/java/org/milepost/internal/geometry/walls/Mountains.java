package org.milepost.internal.geometry.walls;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.milepost.internal.geometry.Mesh;
import org.milepost.internal.geometry.Predicates;
import org.milepost.internal.work.Work;

/**
 * Triangulates a floor without holes (Fournier and Montuno, 1984; Seidel, 1991). The corners that bound the trapezoids
 * along a wall form a <em>mountain</em>, a monotone chain with the wall as its base. The mountains tile the floor, and
 * any convex peak can be cut off. O(n log n) expected time, where ear clipping is quadratic.
 */
final class Mountains {
    private Mountains() {}

    static Mesh triangulate(Floor floor, Work work) {
        Coordinate[] corners = floor.corners;
        Edge[] walls = new Edge[corners.length];
        Arrays.setAll(walls, wall -> Edge.between(corners[wall], corners[floor.next[wall]]));
        IntArrayList[] ridges = new IntArrayList[walls.length];
        Arrays.setAll(ridges, wall -> new IntArrayList(2));
        for (TrapezoidMap.Trapezoid trapezoid : new TrapezoidMap(walls, floor, work).trapezoids()) {
            if (runsRight(floor, trapezoid.bottom())) {
                int wall = trapezoid.rightEdge();
                int corner = corners[wall].equals2D(trapezoid.right()) ? wall : floor.next[wall];
                ridges[trapezoid.top()].add(corner);
                ridges[trapezoid.bottom()].add(corner);
            }
        }
        IntArrayList triangles = new IntArrayList(3 * corners.length);
        for (int wall = 0; wall < walls.length; wall++) {
            work.tick(wall);
            ridges[wall].sort((a, b) -> corners[a].compareTo(corners[b]));
            cutPeaks(floor, wall, ridges[wall], triangles);
        }
        return new Mesh(triangles.toIntArray(), work);
    }

    private static boolean runsRight(Floor floor, int wall) {
        return floor.corners[wall].compareTo(floor.corners[floor.next[wall]]) < 0;
    }

    private static void cutPeaks(Floor floor, int wall, IntArrayList ridge, IntArrayList triangles) {
        Coordinate[] corners = floor.corners;
        boolean above = runsRight(floor, wall);
        IntArrayList open = IntArrayList.of(above ? wall : floor.next[wall]);
        for (int i = 0; i < ridge.size(); i++) {
            int corner = ridge.getInt(i);
            while (open.size() > 1
                    && Predicates.turn(corners[open.peekInt(1)], corners[open.topInt()], corners[corner])
                            == (above ? -1 : 1)) {
                int peak = open.popInt();
                triangles.add(open.topInt());
                triangles.add(above ? corner : peak);
                triangles.add(above ? peak : corner);
            }
            open.add(corner);
        }
    }
}
