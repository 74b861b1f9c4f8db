package org.milepost.internal.trajectory.groups;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/**
 * Every set of lives that the sweep met. Set i, for i below the number of lives, holds life i alone; any other is the
 * union of two earlier sets. So a group takes constant space, however many members it has. Immutable.
 */
final class MemberSets {
    /** The two halves of set i stand at 2i and 2i + 1; negative for a single life. */
    private final int[] halves;

    private final int[] sizes;
    private final Buckets usesBySet;

    MemberSets(int[] halves, int[] sizes) {
        this.halves = halves;
        this.sizes = sizes;
        usesBySet = Buckets.of(sizes.length, halves.length, i -> halves[i]);
    }

    int count() {
        return sizes.length;
    }

    int size(int set) {
        return sizes[set];
    }

    /** The first or the second half of a set of several. */
    int half(int set, int which) {
        return halves[2 * set + which];
    }

    /** In ascending order. */
    int[] lives(int set) {
        int[] lives = new int[sizes[set]];
        lives[0] = set;
        for (int done = 0, end = 1; end < lives.length; ) {
            int open = lives[done];
            if (sizes[open] == 1) {
                done++;
            } else {
                lives[done] = halves[2 * open];
                lives[end++] = halves[2 * open + 1];
            }
        }
        Arrays.sort(lives);
        return lives;
    }

    /** The sets that hold a life, in time proportional to their number. Halves are disjoint, so none is met twice. */
    int[] containing(int life, Work work) {
        Growth growth = new Growth(work, 3 * Integer.BYTES, "the groups of a member");
        IntArrayList found = IntArrayList.of(life);
        for (int i = 0; i < found.size(); i++) {
            work.tick(i);
            growth.ensure(found.size());
            usesBySet.stream(found.getInt(i)).forEach(use -> found.add(use / 2));
        }
        return found.toIntArray();
    }

    long sizeInBytes() {
        return Bytes.of(halves, sizes) + usesBySet.sizeInBytes();
    }
}
