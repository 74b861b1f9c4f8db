package org.milepost.internal.trajectory.shapes;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.graph.DisjointSets;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/**
 * Who is together at one time, if an entity stays at its last position for a while after each life.
 *
 * <p>The positions fall into a grid whose cells are so small that all in one cell are linked (Gunawan, 2013). Two
 * nearby cells are joined at their first linked pair, so a crowd takes about linear time. Only two full cells that
 * just fail to link cost the product of their sizes.
 */
public final class HeldComponents {
    /** A cell's diagonal stays within the distance even as an arc of the Earth, up to π/2 times as long. */
    private static final double CELLS_PER_DISTANCE = 2.8;

    private static final int REACH_IN_CELLS = 3;

    /** For a position, a cell of its own, and a component of its own. */
    private static final int BYTES_PER_ENTITY = 360;

    private record Cell(long x, long y, long z) {}

    private final Tracks tracks;
    private final double reach;
    private final Work work;
    private final IntArrayList entities = new IntArrayList();
    private final List<double[]> positions = new ArrayList<>();
    private final Map<Cell, IntArrayList> grid = new HashMap<>();
    private final DisjointSets sets;
    private boolean flat = true;
    private long steps;

    private HeldComponents(Tracks tracks, double distance, Work work) {
        this.tracks = tracks;
        this.work = work;
        reach = distance + tracks.distanceError();
        sets = new DisjointSets(tracks.entityCount());
    }

    /** The components by their first member, each in ascending order. */
    public static List<int[]> at(Tracks tracks, double time, double hold, double distance, int minSize, Work work) {
        work.reserve((long) Integer.BYTES * tracks.entityCount(), "the positions at one time");
        HeldComponents search = new HeldComponents(tracks, distance, work);
        search.place(time, hold);
        search.grid.forEach(search::linkAround);
        return search.components(minSize);
    }

    private void place(double time, double hold) {
        double side = reach / CELLS_PER_DISTANCE;
        Growth growth = new Growth(work, BYTES_PER_ENTITY / 2, "the positions at one time");
        for (int entity = 0; entity < tracks.entityCount(); entity++) {
            work.tick(entity);
            int life = Mover.lastBorn(tracks, entity, time);
            if (life < 0 || !isHeld(tracks.death(life), time, hold)) {
                continue;
            }
            growth.ensure(entities.size() + 1L);
            double[] at = new Mover(tracks, life).at(time);
            Cell cell = new Cell(
                    (long) Math.floor(at[0] / side), (long) Math.floor(at[1] / side), (long) Math.floor(at[2] / side));
            flat &= cell.z() == 0;
            IntArrayList inCell = grid.computeIfAbsent(cell, unused -> new IntArrayList(1));
            inCell.add(entities.size());
            sets.unite(inCell.getInt(0), entities.size());
            entities.add(entity);
            positions.add(at);
        }
    }

    /** Allows for rounding, so that a hold of 0.1 reaches from 0.7 to 0.8. */
    private static boolean isHeld(double death, double time, double hold) {
        double age = time - death;
        boolean exact = age == Math.rint(age) && hold == Math.rint(hold);
        return age <= hold + (exact ? 0 : 2 * Math.ulp(Math.max(Math.abs(death), Math.abs(time))));
    }

    /** Looks at the later half of the nearby cells; the others look at this one. */
    private void linkAround(Cell cell, IntArrayList own) {
        int depth = flat ? 0 : REACH_IN_CELLS;
        for (int x = 0; x <= REACH_IN_CELLS; x++) {
            for (int y = x == 0 ? 0 : -REACH_IN_CELLS; y <= REACH_IN_CELLS; y++) {
                for (int z = (x == 0 && y == 0) ? 1 : -depth; z <= depth; z++) {
                    work.tick(steps++);
                    IntArrayList other = grid.get(new Cell(cell.x() + x, cell.y() + y, cell.z() + z));
                    if (other != null && sets.find(own.getInt(0)) != sets.find(other.getInt(0))) {
                        link(own, other);
                    }
                }
            }
        }
    }

    private void link(IntArrayList own, IntArrayList other) {
        for (int i = 0; i < own.size(); i++) {
            for (int j = 0; j < other.size(); j++) {
                work.tick(steps++);
                if (Mover.distance(tracks, positions.get(own.getInt(i)), positions.get(other.getInt(j))) <= reach) {
                    sets.unite(own.getInt(i), other.getInt(j));
                    return;
                }
            }
        }
    }

    private List<int[]> components(int minSize) {
        Buckets byRoot = Buckets.of(entities.size(), entities.size(), sets::find);
        List<int[]> components = new ArrayList<>();
        for (int i = 0; i < entities.size(); i++) {
            work.tick(i);
            int root = sets.find(i);
            if (byRoot.item(byRoot.begin(root)) == i && byRoot.end(root) - byRoot.begin(root) >= minSize) {
                components.add(byRoot.stream(root).map(entities::getInt).toArray());
            }
        }
        return components;
    }
}
