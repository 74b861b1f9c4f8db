package org.milepost.internal.trajectory.sharded;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntMaps;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.milepost.api.engine.Shards;
import org.milepost.api.engine.Shards.Parcel;
import org.milepost.internal.graph.DisjointSets;

/**
 * The {@link Joins} at the end of a slab, earliest first, as far as a run of slabs up to there can tell. A join that holds
 * throughout that run dates from {@link #EARLIER}.
 *
 * <p>Two lives have been together since the time that the last slabs show or, if they show none, since that which the slabs
 * before them show. This is associative, so a parallel prefix (Hillis and Steele, 1986) completes all histories in
 * a logarithmic number of rounds. It stops as soon as no join is left open.
 *
 * @param lives the ids of the two lives of each join
 */
@SuppressWarnings("ArrayRecordComponent")
record History(long[] lives, double[] since) implements Serializable {
    static final double EARLIER = Double.NEGATIVE_INFINITY;
    static final History NONE = new Builder().build();

    /** From what each slab shows alone, the whole history at each slab's start. The first slab gets none. */
    static Shards<History> atStarts(Shards<History> ofSlabs, Consumer<Shards<?>> onKeep) {
        Shards<History> known = ofSlabs.keep();
        onKeep.accept(known);
        for (int covered = 1; isAnyOpen(known); covered *= 2) {
            known = known.zip(
                            shifted(known, covered),
                            (slab, own, earlier) ->
                                    Tasks.only(earlier.hasNext() ? own.next().after(earlier.next()) : own.next()))
                    .keep();
            onKeep.accept(known);
        }
        return shifted(known, 1);
    }

    private static boolean isAnyOpen(Shards<History> histories) {
        return histories
                .map((slab, items) -> Tasks.only(items.next().openCount() > 0))
                .collect()
                .contains(true);
    }

    private static Shards<History> shifted(Shards<History> histories, int by) {
        int count = histories.count();
        return histories.route(
                count,
                (slab, items) -> slab < count - by
                        ? Tasks.only(new Parcel<>(slab + by, items.next()))
                        : Collections.emptyIterator());
    }

    int size() {
        return since.length;
    }

    private int openCount() {
        int count = 0;
        while (count < size() && since[count] == EARLIER) {
            count++;
        }
        return count;
    }

    /**
     * Dates the open joins. They part the lives into classes, and the earlier history is replayed within each class: every
     * earlier component holds one life of each class that it has met, and the smaller of two is poured into the larger.
     */
    History after(History earlier) {
        int open = openCount();
        if (open == 0) {
            return this;
        }
        long[] ids = LongStream.concat(Arrays.stream(earlier.lives), Arrays.stream(lives, 0, 2 * open))
                .sorted()
                .distinct()
                .toArray();
        DisjointSets classes = new DisjointSets(ids.length);
        for (int join = 0; join < open; join++) {
            classes.unite(Arrays.binarySearch(ids, lives[2 * join]), Arrays.binarySearch(ids, lives[2 * join + 1]));
        }
        Int2IntMap[] rootToMet = new Int2IntMap[ids.length];
        Arrays.setAll(rootToMet, life -> Int2IntMaps.singleton(classes.find(life), life));
        DisjointSets components = new DisjointSets(ids.length);
        Builder dated = new Builder();
        for (int join = 0; join < earlier.size(); join++) {
            int a = components.find(Arrays.binarySearch(ids, earlier.lives[2 * join]));
            int b = components.find(Arrays.binarySearch(ids, earlier.lives[2 * join + 1]));
            int larger = rootToMet[a].size() >= rootToMet[b].size() ? a : b;
            Int2IntMap met =
                    rootToMet[larger].size() == 1 ? new Int2IntOpenHashMap(rootToMet[larger]) : rootToMet[larger];
            for (Int2IntMap.Entry entry : rootToMet[a + b - larger].int2IntEntrySet()) {
                if (met.containsKey(entry.getIntKey())) {
                    dated.add(ids[met.get(entry.getIntKey())], ids[entry.getIntValue()], earlier.since[join]);
                } else {
                    met.put(entry.getIntKey(), entry.getIntValue());
                }
            }
            rootToMet[a] = Int2IntMaps.EMPTY_MAP;
            rootToMet[b] = Int2IntMaps.EMPTY_MAP;
            components.unite(a, b);
            rootToMet[components.find(a)] = met;
        }
        for (int join = open; join < size(); join++) {
            dated.add(lives[2 * join], lives[2 * join + 1], since[join]);
        }
        return dated.build();
    }

    static final class Builder {
        private final LongArrayList lives = new LongArrayList();
        private final DoubleArrayList since = new DoubleArrayList();

        void add(long first, long second, double time) {
            lives.add(first);
            lives.add(second);
            since.add(time);
        }

        History build() {
            return new History(lives.toLongArray(), since.toDoubleArray());
        }
    }
}
