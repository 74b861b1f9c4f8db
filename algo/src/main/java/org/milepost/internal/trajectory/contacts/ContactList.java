package org.milepost.internal.trajectory.contacts;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.trajectory.tracks.Tracks;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/** Closed intervals during which two lives are linked, the lower life first. */
public final class ContactList {
    private static final int BYTES_PER_CONTACT = 24;

    final IntArrayList first = new IntArrayList();
    final IntArrayList second = new IntArrayList();
    final DoubleArrayList start = new DoubleArrayList();
    final DoubleArrayList end = new DoubleArrayList();
    private final Growth growth;

    public ContactList(Work work) {
        growth = new Growth(work, BYTES_PER_CONTACT, "the contacts");
    }

    public int size() {
        return first.size();
    }

    public int first(int contact) {
        return first.getInt(contact);
    }

    public int second(int contact) {
        return second.getInt(contact);
    }

    public double start(int contact) {
        return start.getDouble(contact);
    }

    public double end(int contact) {
        return end.getDouble(contact);
    }

    /** Lengthens each contact at both ends, as far as both its lives last. */
    public void widen(double margin, Tracks tracks, Work work) {
        for (int i = 0; i < size() && margin > 0; i++) {
            work.tick(i);
            double earliest = Math.max(tracks.birth(first(i)), tracks.birth(second(i)));
            double latest = Math.min(tracks.death(first(i)), tracks.death(second(i)));
            start.set(i, Math.max(earliest, start(i) - margin));
            end.set(i, Math.min(latest, end(i) + margin));
        }
    }

    public void add(int firstLife, int secondLife, double from, double to) {
        growth.ensure(size() + 1L);
        first.add(firstLife);
        second.add(secondLife);
        start.add(from);
        end.add(to);
    }

    /** Adds a contact, or extends the one at {@code index} if that is the same pair's and reaches it. Returns its index. */
    int addOrExtend(int index, int firstLife, int secondLife, double from, double to) {
        if (index >= 0
                && first.getInt(index) == firstLife
                && second.getInt(index) == secondLife
                && from <= end.getDouble(index)
                && to >= start.getDouble(index)) {
            start.set(index, Math.min(from, start.getDouble(index)));
            end.set(index, Math.max(to, end.getDouble(index)));
            return index;
        }
        add(firstLife, secondLife, from, to);
        return size() - 1;
    }

    /** Joins lists, and discards them. The result is sorted by pair and time, with touching contacts fused. */
    static ContactList fuse(List<ContactList> parts, int lifeCount, Work work) {
        ContactList all = new ContactList(work);
        all.makeRoom(parts.stream().mapToLong(ContactList::size).sum());
        for (ContactList part : parts) {
            work.checkpoint();
            all.first.addAll(part.first);
            all.second.addAll(part.second);
            all.start.addAll(part.start);
            all.end.addAll(part.end);
            part.discard();
        }
        return work.withScratch(12L * all.size() + 4L * lifeCount, "the contacts", () -> {
            int[] order = IntStream.range(0, all.size()).toArray();
            order = Buckets.sort(Buckets.sort(order, lifeCount, all.second::getInt), lifeCount, all.first::getInt);
            all.sortEachPairByStart(order, work);
            ContactList fused = new ContactList(work);
            fused.makeRoom(order.length);
            for (int i = 0; i < order.length; i++) {
                work.tick(i);
                int at = order[i];
                fused.addOrExtend(
                        fused.size() - 1,
                        all.first.getInt(at),
                        all.second.getInt(at),
                        all.start.getDouble(at),
                        all.end.getDouble(at));
            }
            all.discard();
            return fused;
        });
    }

    private void makeRoom(long contacts) {
        growth.ensure(contacts);
        first.ensureCapacity((int) contacts);
        second.ensureCapacity((int) contacts);
        start.ensureCapacity((int) contacts);
        end.ensureCapacity((int) contacts);
    }

    private void sortEachPairByStart(int[] byPair, Work work) {
        for (int from = 0, to = 1; to <= byPair.length; to++) {
            work.tick(to);
            if (to == byPair.length
                    || second(byPair[to]) != second(byPair[from])
                    || first(byPair[to]) != first(byPair[from])) {
                if (to - from > 1 && !risesInTime(byPair, from, to)) {
                    IntArrays.quickSort(byPair, from, to, (a, b) -> Double.compare(start(a), start(b)));
                }
                from = to;
            }
        }
    }

    private boolean risesInTime(int[] order, int from, int to) {
        for (int i = from + 1; i < to; i++) {
            if (start(order[i]) < start(order[i - 1])) {
                return false;
            }
        }
        return true;
    }

    /** Frees the list's memory, and its reservation. */
    public void discard() {
        List.of(first, second).forEach(column -> {
            column.clear();
            column.trim();
        });
        List.of(start, end).forEach(column -> {
            column.clear();
            column.trim();
        });
        growth.release();
    }
}
