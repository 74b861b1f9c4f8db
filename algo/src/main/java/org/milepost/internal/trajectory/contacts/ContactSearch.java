package org.milepost.internal.trajectory.contacts;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.milepost.internal.trajectory.tracks.GreatCircles;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.Work;

/**
 * Finds all contacts without testing every pair, by the broad and narrow phases of collision detection.
 *
 * <p>Time is cut into {@link Slabs}. A {@link SlabSearch} solves the near pairs of each, unless they far outnumber the
 * lives. Such crowded slabs are joined into long {@link Windows}, in which a {@link CrowdSearch} settles most pairs at
 * once.
 *
 * <p>The time is about linear in the fixes, the near pairs of each window, and the fixes at which a pair is close to
 * the distance. If all pairs stay close to it, n lives of τ fixes take O(τn²), as they do in {@link EveryPairSearch}.
 */
public final class ContactSearch {
    /** Fixed, so that the work, and whether it meets a limit, is the same at any concurrency. */
    private static final int MAX_RUNS = 16;

    /** A lasting contact is found once in each window, so the copies are fused after this many. */
    private static final int WINDOWS_PER_ROUND = 16;

    /** A dip of a thousandth of the distance changes a distance by less than a millionth. */
    private static final double DIP_PER_DISTANCE = 1e-3;

    private static final double MIN_DIP_METRES = 1e-3;

    private ContactSearch() {}

    /** The contacts at a straight-line {@code distance}, sorted by pair and time. */
    public static ContactList find(Tracks tracks, double distance, long maxContacts, Work work) {
        return find(new Search(tracks, Reach.straight(tracks, distance), maxContacts, work, new LongAdder()));
    }

    /** The same for geographic tracks, which follow great circles, with metres as {@code point.distance} has them. */
    public static ContactList findOnEarth(Tracks tracks, double distance, long maxContacts, Work work) {
        Tracks curved = GreatCircles.follow(tracks, Math.max(MIN_DIP_METRES, DIP_PER_DISTANCE * distance), work);
        return find(new Search(curved, Reach.onEarth(curved, distance, work), maxContacts, work, new LongAdder()));
    }

    static ContactList find(Search search) {
        Tracks tracks = search.tracks();
        long scratch = 32L * tracks.lifeCount() + 4L * tracks.fixCount();
        return search.work().withScratch(scratch, "finding contacts", () -> {
            double[] boundaries = Slabs.boundaries(tracks);
            int[] byBirth = IntStream.range(0, tracks.lifeCount()).toArray();
            IntArrays.mergeSort(byBirth, (a, b) -> Double.compare(tracks.birth(a), tracks.birth(b)));
            boolean[] crowded = new boolean[boundaries.length - 1];
            List<ContactList> parts = searchSlabs(search, boundaries, byBirth, crowded);
            searchCrowds(search, Windows.over(search, boundaries, crowded, byBirth), parts);
            ContactList contacts = ContactList.fuse(parts, tracks.lifeCount(), search.work());
            search.admit(contacts.size());
            return contacts;
        });
    }

    private static List<ContactList> searchSlabs(Search search, double[] boundaries, int[] byBirth, boolean[] crowded) {
        long slabs = crowded.length;
        ContactList[] runs = new ContactList[search.isSmall() ? 1 : (int) Math.min(MAX_RUNS, slabs)];
        search.work().phase("finding contacts", slabs);
        search.forEach(runs.length, run -> {
            int from = (int) (slabs * run / runs.length);
            int to = (int) (slabs * (run + 1) / runs.length);
            runs[run] = new SlabSearch(search).run(boundaries, from, to, byBirth, crowded);
        });
        return new ArrayList<>(List.of(runs));
    }

    private static void searchCrowds(Search search, List<Windows.Window> windows, List<ContactList> parts) {
        long fusedSize = 0;
        long begun = 0;
        for (int from = 0; from < windows.size(); from += WINDOWS_PER_ROUND) {
            if (from > 0 && parts.stream().mapToLong(ContactList::size).sum() > 2 * fusedSize) {
                ContactList fused = ContactList.fuse(parts, search.tracks().lifeCount(), search.work());
                parts.clear();
                parts.add(fused);
                fusedSize = fused.size();
            }
            List<Windows.Window> round = windows.subList(from, Math.min(windows.size(), from + WINDOWS_PER_ROUND));
            CrowdSearch.Found[] found = new CrowdSearch.Found[round.size()];
            search.forEach(found.length, i -> found[i] = CrowdSearch.run(search, round.get(i)));
            for (CrowdSearch.Found inWindow : found) {
                parts.addAll(inWindow.parts());
                begun += inWindow.begun();
            }
            search.admit(begun);
        }
    }
}
