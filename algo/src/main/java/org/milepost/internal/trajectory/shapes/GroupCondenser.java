package org.milepost.internal.trajectory.shapes;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.milepost.internal.trajectory.groups.Grouping;
import org.milepost.internal.work.Sorting;
import org.milepost.internal.work.Work;

/**
 * Leaves out each maximal group whose members one larger listed group holds for a given share of its time.
 *
 * <p>Groups are decided from the largest down, so all that could hide one are settled before it, and the order among
 * equal sizes is immaterial. If a larger group holds the members of a maximal one at any moment, its interval lies
 * within that one's. So a group is compared only with the listed groups of one member that start during it. The time
 * is O(M log M) for M memberships, plus those comparisons.
 */
public final class GroupCondenser {
    private static final String PURPOSE = "condensing the groups";
    private static final int BYTES_PER_GROUP = 96;
    private static final int BYTES_PER_MEMBERSHIP = 16;
    private static final int BYTES_PER_ENTITY = 200;

    /** The groups of one entity by start, and which of those places hold a listed one. */
    private static final class Memberships {
        final IntArrayList groups = new IntArrayList();
        final BitSet listed = new BitSet();
        int listedCount;
    }

    private final List<Grouping.Group> groups = new ArrayList<>();
    private final Int2ObjectOpenHashMap<Memberships> byEntity = new Int2ObjectOpenHashMap<>();
    private final double share;
    private final Work work;
    private long steps;

    private GroupCondenser(double share, Work work) {
        this.share = share;
        this.work = work;
    }

    /**
     * The groups that stay, in their order.
     *
     * @param byStart maximal groups of one grouping
     * @param share from 0, for which a moment is enough, to 1
     */
    public static Stream<Grouping.Group> condense(Stream<Grouping.Group> byStart, double share, Work work) {
        GroupCondenser condenser = new GroupCondenser(share, work);
        byStart.forEachOrdered(condenser::add);
        return condenser.decide().stream().mapToObj(condenser.groups::get);
    }

    private void add(Grouping.Group group) {
        work.reserve(BYTES_PER_GROUP + (long) BYTES_PER_MEMBERSHIP * group.members().length, PURPOSE);
        for (int member : group.members()) {
            work.tick(steps++);
            if (!byEntity.containsKey(member)) {
                work.reserve(BYTES_PER_ENTITY, PURPOSE);
                byEntity.put(member, new Memberships());
            }
            byEntity.get(member).groups.add(groups.size());
        }
        groups.add(group);
    }

    private BitSet decide() {
        BitSet listed = new BitSet(groups.size());
        int[] largestFirst = Sorting.indexes(
                groups.size(),
                (a, b) -> Integer.compare(
                        groups.get(b).members().length, groups.get(a).members().length),
                work);
        for (int index : largestFirst) {
            if (!isHidden(groups.get(index))) {
                listed.set(index);
                for (int member : groups.get(index).members()) {
                    Memberships own = byEntity.get(member);
                    own.listed.set(Arrays.binarySearch(own.groups.elements(), 0, own.groups.size(), index));
                    own.listedCount++;
                }
            }
        }
        return listed;
    }

    private boolean isHidden(Grouping.Group group) {
        Memberships rarest = byEntity.get(group.members()[0]);
        for (int member : group.members()) {
            work.tick(steps++);
            Memberships own = byEntity.get(member);
            rarest = own.listedCount < rarest.listedCount ? own : rarest;
        }
        int first = firstStartingFrom(rarest.groups, group.start());
        for (int at = rarest.listed.nextSetBit(first); at >= 0; at = rarest.listed.nextSetBit(at + 1)) {
            work.tick(steps++);
            Grouping.Group other = groups.get(rarest.groups.getInt(at));
            if (!isEnough(group.end() - other.start(), group)) {
                return false;
            }
            if (other.members().length > group.members().length
                    && isEnough(other.end() - other.start(), group)
                    && holdsAll(other.members(), group.members())) {
                return true;
            }
        }
        return false;
    }

    private int firstStartingFrom(IntArrayList byStart, double time) {
        int low = 0;
        int high = byStart.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (groups.get(byStart.getInt(middle)).start() < time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Divides, since 7.0 / 100 is 0.07 while 0.07 * 100 is above 7. */
    private boolean isEnough(double length, Grouping.Group group) {
        return length >= 0 && (group.end() == group.start() || length / (group.end() - group.start()) >= share);
    }

    /** Whether the ascending {@code members} include all that are {@code wanted}. */
    public static boolean holdsAll(int[] members, int[] wanted) {
        for (int entity : wanted) {
            if (Arrays.binarySearch(members, entity) < 0) {
                return false;
            }
        }
        return true;
    }
}
