package org.milepost.internal.geometry.walls;

import org.locationtech.jts.geom.Coordinate;
import org.milepost.internal.geometry.Mesh;
import org.milepost.internal.work.Work;

/**
 * Finds where a ray leaves a floor without holes, in O(log² n) tests, by walking from triangle to triangle and along
 * {@link Corridors}.
 *
 * <p>A corner on the ray can be passed on either side. The wrong side ends at one of the corner's walls, and the walk
 * then comes back in by the other. Corridors are preferred, so a row of such corners along one needs no new start.
 */
final class RayShooter {
    private final Floor floor;
    private final IndexedWalls walls;
    private final Mesh mesh;
    private final Corridors corridors;
    private final Work work;

    RayShooter(IndexedWalls walls, Work work) {
        this.walls = walls;
        this.work = work;
        floor = walls.floor;
        mesh = walls.mesh;
        corridors = new Corridors(mesh, floor.corners, work);
    }

    /** The end of the part of the ray that begins at {@code from} and stays on the floor. */
    Coordinate end(Ray ray, Coordinate from) {
        int exit = exit(ray, walls.triangleAt(from), Mesh.NO_SIDE);
        Coordinate reached = from;
        double leastAdvance = -2 * floor.tolerance;
        int singleSteps = 0;
        while (exit != Mesh.NO_SIDE) {
            work.checkpoint();
            int wall = wallBehind(ray, exit, singleSteps);
            int corner = cornerOnRay(ray, wall);
            if (corner < 0) {
                return ray.crossing(wall);
            }
            if (ray.advance(reached, floor.corners[corner]) <= leastAdvance) {
                // Among slivers that lie along the ray, a corridor can lead backwards. Single steps do not.
                if (singleSteps > mesh.sideCount()) {
                    break;
                }
                singleSteps = 2 * singleSteps + 1;
                continue;
            }
            reached = floor.corners[corner];
            leastAdvance = 0;
            singleSteps = 0;
            int entry = walls.sideOf(corner == wall ? floor.previous[corner] : corner);
            boolean goesOn =
                    ray.continuesPast(corner) && ray.side(mesh.from(entry)) >= 0 && ray.side(mesh.to(entry)) <= 0;
            exit = goesOn ? exit(ray, entry / 3, entry) : Mesh.NO_SIDE;
        }
        return reached;
    }

    private int wallBehind(Ray ray, int firstExit, int singleSteps) {
        int exit = firstExit;
        for (int step = 0; mesh.twin(exit) != Mesh.NO_SIDE; step++) {
            work.tick(step);
            int entry = mesh.twin(exit);
            if (step >= singleSteps && corridors.isDoor(entry)) {
                entry = corridors.follow(ray, entry);
            }
            exit = exit(ray, entry / 3, entry);
        }
        return mesh.from(exit);
    }

    /** A side that leads from the ray's right to its left. After an entry there always is one. */
    private int exit(Ray ray, int triangle, int entry) {
        int first = 3 * triangle;
        int[] sides = {ray.side(mesh.from(first)), ray.side(mesh.to(first)), ray.side(mesh.opposite(first))};
        boolean sliver = sides[0] == 0 && sides[1] == 0 && sides[2] == 0;
        int exit = Mesh.NO_SIDE;
        for (int side = first; side < first + 3; side++) {
            if (side != entry
                    && sides[side - first] <= 0
                    && sides[Mesh.next(side) - first] >= 0
                    && !(sliver && isHindmost(ray, side))
                    && (exit == Mesh.NO_SIDE || corridors.isDoor(side))) {
                exit = side;
            }
        }
        return exit;
    }

    private boolean isHindmost(Ray ray, int side) {
        Coordinate opposite = floor.corners[mesh.opposite(side)];
        return ray.advance(floor.corners[mesh.from(side)], opposite) > 0
                && ray.advance(floor.corners[mesh.to(side)], opposite) > 0;
    }

    /** The wall's end that is on the ray, or the farther if both are; negative if neither is. */
    private int cornerOnRay(Ray ray, int wall) {
        int next = floor.next[wall];
        if (ray.side(next) != 0) {
            return ray.side(wall) == 0 ? wall : -1;
        }
        return ray.side(wall) == 0 && ray.advance(floor.corners[next], floor.corners[wall]) > 0 ? wall : next;
    }
}
