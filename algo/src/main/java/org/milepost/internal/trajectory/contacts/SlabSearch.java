package org.milepost.internal.trajectory.contacts;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/**
 * Searches a run of slabs. In each, a {@link BoxGrid} finds the lives whose bounding boxes come near each other, and a
 * {@link PairSolver} solves those. It leaves out crowded slabs, so its time is about linear in the fixes.
 */
final class SlabSearch {
    /** A slab with more near pairs than this for each life is crowded. */
    private static final int MAX_PAIRS_PER_LIFE = 20;

    /** Fewer make a crowd if many contacts last, which is when a {@link CrowdSearch} gains most. */
    private static final int MAX_LASTING_PAIRS_PER_LIFE = 8;

    /** A crowd must thin out well before it ends, or one at the limit would be cut into many short windows. */
    private static final int MIN_PAIRS_PER_LIFE_IN_CROWD = 4;

    private final Search search;
    private final Tracks tracks;
    private final Work work;
    private final ContactList contacts;
    private final PairSolver solver;
    private final BoxGrid grid = new BoxGrid();
    private final IntArrayList living = new IntArrayList();
    /** For each living life, its last fix that is not after the start of the slab. */
    private final IntArrayList cursors = new IntArrayList();
    /** Two indexes into {@link #living} for each near pair. */
    private final IntArrayList near = new IntArrayList();

    private final double[] point = new double[3];
    /** By pair, the contacts that reached the end of the previous slab, and of this one. */
    private Long2IntOpenHashMap carried = newPairMap();

    private Long2IntOpenHashMap open = newPairMap();
    private double slabStart;
    private double slabEnd;
    private long begun;
    /** The contacts that lasted throughout the slab. */
    private int lasting;

    SlabSearch(Search search) {
        this.search = search;
        tracks = search.tracks();
        work = search.work();
        contacts = new ContactList(work);
        solver = new PairSolver(tracks, search.reach(), this::record);
    }

    private static Long2IntOpenHashMap newPairMap() {
        Long2IntOpenHashMap map = new Long2IntOpenHashMap();
        map.defaultReturnValue(-1);
        return map;
    }

    /** The contacts in the slabs from {@code from} to just before {@code to}, but for those it marks as crowded. */
    ContactList run(double[] boundaries, int from, int to, int[] byBirth, boolean[] crowded) {
        Growth gridGrowth = new Growth(work, BoxGrid.BYTES_PER_BOX / 2 + 8 * MAX_PAIRS_PER_LIFE, "the spatial index");
        Growth openGrowth = new Growth(work, 40, "the contacts");
        for (int slab = from, born = 0; slab < to; slab++) {
            slabStart = boundaries[slab];
            slabEnd = boundaries[slab + 1];
            for (; born < byBirth.length && tracks.birth(byBirth[born]) <= slabEnd; born++) {
                if (tracks.death(byBirth[born]) >= slabStart) {
                    living.add(byBirth[born]);
                    cursors.add(tracks.fixAt(byBirth[born], slabStart));
                }
            }
            gridGrowth.ensure(living.size());
            boxTheLiving();
            int pairsPerLife = pairsPerLife(slab > from && crowded[slab - 1]);
            near.clear();
            lasting = 0;
            crowded[slab] =
                    !grid.forEachNearPair(search.boxReach(), (long) pairsPerLife * living.size(), this::note, work);
            if (!crowded[slab]) {
                openGrowth.ensure(near.size() / 2);
                solveNearPairs();
                work.advance(1);
            }
            Long2IntOpenHashMap spare = carried;
            carried = open;
            open = spare;
            open.clear();
            work.checkpoint();
        }
        gridGrowth.release();
        openGrowth.release();
        search.steps().add(solver.pieces());
        return contacts;
    }

    /** The limit for a slab, judged by the one before. */
    private int pairsPerLife(boolean wasCrowded) {
        if (wasCrowded) {
            return MIN_PAIRS_PER_LIFE_IN_CROWD;
        }
        return 3L * lasting > near.size() / 2 ? MAX_LASTING_PAIRS_PER_LIFE : MAX_PAIRS_PER_LIFE;
    }

    private void note(int a, int b) {
        near.add(a);
        near.add(b);
    }

    private void solveNearPairs() {
        for (int pair = 0; pair < near.size() / 2; pair++) {
            work.tick(pair);
            int a = near.getInt(2 * pair);
            int b = near.getInt(2 * pair + 1);
            solver.solve(living.getInt(a), living.getInt(b), cursors.getInt(a), cursors.getInt(b), slabStart, slabEnd);
        }
    }

    /** Drops the lives that have ended, and gives each of the others the box of its movement in this slab. */
    private void boxTheLiving() {
        grid.clear();
        int kept = 0;
        for (int i = 0; i < living.size(); i++) {
            int life = living.getInt(i);
            if (tracks.death(life) < slabStart) {
                continue;
            }
            int last = tracks.lastFix(life);
            int fix = cursors.getInt(i);
            while (fix < last && tracks.time(fix + 1) <= slabStart) {
                fix++;
            }
            living.set(kept, life);
            cursors.set(kept++, fix);
            tracks.locate(fix, Math.max(slabStart, tracks.time(fix)), point);
            grid.add(point);
            for (; fix < last && tracks.time(fix) < slabEnd; fix++) {
                double time = Math.min(slabEnd, tracks.time(fix + 1));
                tracks.locate(time == tracks.time(fix + 1) ? fix + 1 : fix, time, point);
                grid.include(point);
            }
        }
        living.size(kept);
        cursors.size(kept);
    }

    /** Extends a contact carried over from the previous slab, so that a long one takes no more room than a short one. */
    private void record(int a, int b, double start, double end) {
        if (start > slabEnd || end < slabStart) {
            return;
        }
        int first = Math.min(a, b);
        int second = Math.max(a, b);
        long pair = IntPairs.of(first, second);
        int index = contacts.addOrExtend(start <= slabStart ? carried.get(pair) : -1, first, second, start, end);
        if (end >= slabEnd) {
            open.put(pair, index);
            lasting += start <= slabStart ? 1 : 0;
        }
        if (start > slabStart) {
            search.admit(++begun);
        }
    }
}
