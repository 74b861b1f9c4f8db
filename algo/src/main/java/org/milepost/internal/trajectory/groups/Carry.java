package org.milepost.internal.trajectory.groups;

import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.trajectory.contacts.ContactList;
import org.milepost.internal.trajectory.reeb.Links;
import org.milepost.internal.trajectory.tracks.LiveTracks;
import org.milepost.internal.trajectory.tracks.Lives;
import org.milepost.internal.trajectory.tracks.Numbering;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Sorting;
import org.milepost.internal.work.Work;

/**
 * What a sweep must know of the past to go on from a cut: since when each current contact has lasted, and since when each set of
 * lives has been together. Both are read from the era that the cut falls in.
 *
 * <p>The second is given as made-up contacts that end at the cut: the {@link Joins}. The sweep then rebuilds its own trees
 * from them, and needs no other way to start.
 */
final class Carry {
    private final Era before;
    private final double cut;
    private final int rank;
    private final LiveTracks.Window window;
    private final Numbering numbering;
    private final Work work;

    /** The real contacts that last beyond the cut, then the made-up ones. */
    final ContactList contacts;

    final int realCount;

    /** {@code found} are the window's contacts, after tolerance. They are discarded. */
    Carry(Era before, double cut, LiveTracks.Window window, Numbering numbering, ContactList found, Work work) {
        this.before = before;
        this.cut = cut;
        this.window = window;
        this.numbering = numbering;
        this.work = work;
        rank = before.moments.rank(cut);
        contacts = new ContactList(work);
        addLasting(found);
        realCount = contacts.size();
        Joins.forEach(before, rank, work, (first, second, since) -> {
            int a = nowOf(first);
            int b = nowOf(second);
            contacts.add(Math.min(a, b), Math.max(a, b), since, cut);
        });
    }

    private int nowOf(int earlierLife) {
        return window.lives().latest(numbering.numberOf(before.lives.entity(earlierLife), before.numbering), cut);
    }

    private void addLasting(ContactList found) {
        Long2DoubleMap pairToStart = new Long2DoubleOpenHashMap();
        pairToStart.defaultReturnValue(cut);
        Growth growth = new Growth(work, 24, "the contacts");
        Links links = before.links;
        links.ranks.meeting(rank + 1, rank).forEach(link -> {
            work.tick(link);
            growth.ensure(pairToStart.size() + 1L);
            pairToStart.put(
                    IntPairs.of(nowOf(links.first(link)), nowOf(links.second(link))), before.start(links.ranks, link));
        });
        for (int i = 0; i < found.size(); i++) {
            work.tick(i);
            if (found.end(i) > cut) {
                double start = found.start(i) > cut
                        ? found.start(i)
                        : pairToStart.get(IntPairs.of(found.first(i), found.second(i)));
                contacts.add(found.first(i), found.second(i), start, found.end(i));
            }
        }
        growth.release();
        found.discard();
    }

    /** The times up to the cut that the new era must rank, and the cut itself. */
    double[] past() {
        Lives lives = window.lives();
        double[] times = Stream.of(
                        IntStream.range(0, contacts.size()).mapToDouble(contacts::start),
                        IntStream.range(0, lives.count()).mapToDouble(lives::birth),
                        DoubleStream.of(cut))
                .flatMapToDouble(part -> part)
                .filter(time -> time <= cut)
                .toArray();
        Sorting.sort(times, work);
        return IntStream.range(0, times.length)
                .filter(i -> i == 0 || times[i] != times[i - 1])
                .mapToDouble(i -> times[i])
                .toArray();
    }
}
