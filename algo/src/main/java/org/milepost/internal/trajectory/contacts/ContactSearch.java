package org.milepost.internal.trajectory.contacts;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Parallel;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * Finds all contacts without testing every pair, by the broad and narrow phases of collision detection.
 *
 * <p>Time is cut into {@link Slabs}. In each, a {@link BoxGrid} finds the lives whose bounding boxes come near each
 * other, and a {@link PairSolver} solves only those. Runs of slabs are searched in parallel.
 *
 * <p>The time is about linear in the fixes and the near pairs of all slabs, and the space in the lives and contacts. In
 * a dense crowd all pairs are near, and n lives of τ fixes take O(τn²), as they do in {@link EveryPairSearch}.
 */
public final class ContactSearch {
    /** Fixed, so that the work, and whether it meets a limit, is the same at any concurrency. */
    private static final int MAX_RUNS = 16;

    private final Tracks tracks;
    private final double distance;
    private final long maxContacts;
    private final Work work;
    private final ContactList contacts;
    private final PairSolver solver;
    private final BoxGrid grid = new BoxGrid();
    private final Growth gridGrowth;
    private final IntArrayList living = new IntArrayList();
    /** For each living life, its last fix that is not after the start of the slab. */
    private final IntArrayList cursors = new IntArrayList();

    private final double[] point = new double[3];
    /** By pair, the contacts that reached the end of the previous slab, and of this one. */
    private Long2IntOpenHashMap carried = newPairMap();

    private Long2IntOpenHashMap open = newPairMap();
    private double slabStart;
    private double slabEnd;
    private long pairsSolved;

    private ContactSearch(Tracks tracks, double distance, long maxContacts, Work work) {
        this.tracks = tracks;
        this.distance = distance;
        this.maxContacts = maxContacts;
        this.work = work;
        contacts = new ContactList(work);
        solver = new PairSolver(tracks, distance, this::record);
        gridGrowth = new Growth(work, BoxGrid.BYTES_PER_BOX / 2, "the spatial index");
    }

    /** The contacts at a straight-line {@code distance}, sorted by pair and time. */
    public static ContactList find(Tracks tracks, double distance, long maxContacts, Work work) {
        long scratch = 32L * tracks.lifeCount() + 2L * tracks.fixCount();
        return work.withScratch(scratch, "finding contacts", () -> {
            double[] boundaries = Slabs.boundaries(tracks);
            int[] byBirth = IntStream.range(0, tracks.lifeCount()).toArray();
            IntArrays.mergeSort(byBirth, (a, b) -> Double.compare(tracks.birth(a), tracks.birth(b)));
            long slabs = boundaries.length - 1L;
            ContactList[] runs = new ContactList[(int) Math.min(MAX_RUNS, slabs)];
            work.phase("finding contacts", slabs);
            Parallel.forEach(work, runs.length, run -> {
                int from = (int) (slabs * run / runs.length);
                int to = (int) (slabs * (run + 1) / runs.length);
                runs[run] = new ContactSearch(tracks, distance, maxContacts, work)
                        .search(Arrays.copyOfRange(boundaries, from, to + 1), byBirth);
            });
            return checked(ContactList.fuse(List.of(runs), tracks.lifeCount(), work), maxContacts);
        });
    }

    private static ContactList checked(ContactList contacts, long maxContacts) {
        if (contacts.size() > maxContacts) {
            throw new TooLargeException("There are more than " + maxContacts + " contacts (maxContacts).", "Raise it.");
        }
        return contacts;
    }

    private static Long2IntOpenHashMap newPairMap() {
        Long2IntOpenHashMap map = new Long2IntOpenHashMap();
        map.defaultReturnValue(-1);
        return map;
    }

    private ContactList search(double[] boundaries, int[] byBirth) {
        Growth openGrowth = new Growth(work, 40, "the contacts");
        BoxGrid.PairVisitor solvePair = (a, b) -> {
            work.tick(pairsSolved++);
            openGrowth.ensure(open.size());
            solver.solve(living.getInt(a), living.getInt(b), cursors.getInt(a), cursors.getInt(b), slabStart, slabEnd);
        };
        for (int slab = 0, born = 0; slab + 1 < boundaries.length; slab++) {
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
            grid.forEachNearPair(distance + 4 * tracks.distanceError(), solvePair, work);
            Long2IntOpenHashMap spare = carried;
            carried = open;
            open = spare;
            open.clear();
            work.advance(1);
        }
        gridGrowth.release();
        openGrowth.release();
        return contacts;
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
        }
        checked(contacts, maxContacts);
    }
}
