package org.milepost.internal.trajectory.groups;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.milepost.internal.graph.DisjointSets;
import org.milepost.internal.work.Work;

/**
 * Since when each set of lives has been together, as a spanning forest of the components that outlast a rank. Each link dates
 * from the time when it joined two groups.
 */
public final class Joins {
    /** Hears the links, earliest first. */
    public interface Sink {
        void join(int firstLife, int secondLife, double since);
    }

    private Joins() {}

    /** Groups come by start, and share their parts, so each part is joined once, at the earliest time. */
    static void forEach(Era era, int rank, Work work, Sink sink) {
        DisjointSets joined = new DisjointSets(era.lives.count());
        Int2IntMap setToLife = new Int2IntOpenHashMap();
        MemberSets sets = era.sets;
        IntArrayList open = new IntArrayList();
        era.groups
                .ranks
                .meeting(rank + 1, rank)
                .filter(group -> sets.size(era.groups.set(group)) > 1)
                .forEach(group -> {
                    open.add(era.groups.set(group));
                    while (!open.isEmpty()) {
                        work.tick(setToLife.size());
                        int set = open.topInt();
                        if (sets.size(set) == 1) {
                            setToLife.put(open.popInt(), set);
                        } else if (!setToLife.containsKey(sets.half(set, 0))
                                || !setToLife.containsKey(sets.half(set, 1))) {
                            open.add(sets.half(set, setToLife.containsKey(sets.half(set, 0)) ? 1 : 0));
                        } else {
                            int a = setToLife.get(sets.half(set, 0));
                            int b = setToLife.get(sets.half(set, 1));
                            setToLife.put(open.popInt(), a);
                            if (joined.unite(a, b)) {
                                sink.join(a, b, era.start(era.groups.ranks, group));
                            }
                        }
                    }
                });
    }
}
