package org.milepost.internal.trajectory.contacts;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.stream.IntStream;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.Parallel;
import org.milepost.internal.work.Work;

/** Finds contacts by solving every pair of lives that overlap in time: the yardstick for {@link ContactSearch}. */
public final class EveryPairSearch {
    private static final int RUNS = 64;

    private EveryPairSearch() {}

    public static ContactList find(Tracks tracks, double distance, Work work) {
        return find(tracks, Reach.straight(tracks, distance), work);
    }

    static ContactList find(Tracks tracks, Reach reach, Work work) {
        int[] byBirth = IntStream.range(0, tracks.lifeCount()).toArray();
        IntArrays.mergeSort(byBirth, (a, b) -> Double.compare(tracks.birth(a), tracks.birth(b)));
        ContactList[] runs = new ContactList[RUNS];
        Parallel.forEach(work, RUNS, run -> {
            ContactList contacts = new ContactList(work);
            PairSolver solver = new PairSolver(
                    tracks, reach, (a, b, start, end) -> contacts.add(Math.min(a, b), Math.max(a, b), start, end));
            for (int i = run; i < byBirth.length; i += RUNS) {
                work.checkpoint();
                int older = byBirth[i];
                for (int j = i + 1; j < byBirth.length && tracks.birth(byBirth[j]) <= tracks.death(older); j++) {
                    double from = tracks.birth(byBirth[j]);
                    solver.solve(
                            older,
                            byBirth[j],
                            tracks.fixAt(older, from),
                            tracks.firstFix(byBirth[j]),
                            from,
                            Double.POSITIVE_INFINITY);
                }
            }
            runs[run] = contacts;
        });
        return ContactList.fuse(List.of(runs), tracks.lifeCount(), work);
    }
}
