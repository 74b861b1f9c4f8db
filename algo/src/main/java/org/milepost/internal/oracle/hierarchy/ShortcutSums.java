package org.milepost.internal.oracle.hierarchy;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.work.Work;

/**
 * The sum of the edges' values along each shortcut, found from its parts when it is first needed. No repair may run
 * meanwhile. An instance serves one thread.
 */
final class ShortcutSums {
    private static final int PAGE_BITS = 7;
    private static final int PAGE_LENGTH = 1 << PAGE_BITS;
    private static final long DOWNWARD = 1;
    private static final String PURPOSE = "the sums along the paths";

    /** {@link Double#doubleToLongBits} never gives these bits, not even for NaN. */
    private static final long UNKNOWN = -1;

    private final Hierarchy hierarchy;
    private final IntToDoubleFunction edgeValue;
    private final Work work;

    /**
     * The bits of each step's sum. A step is a shortcut, shifted left to make room for {@link #DOWNWARD}. A shortcut's parts
     * lie near it, so pages that are made on demand miss the cache less than a hash table.
     */
    private final long[][] pages;

    private long stepsSummed;

    /** Shortcuts can nest as deep as the tree is high, which is too deep for recursion. */
    private final LongArrayList open = new LongArrayList();

    ShortcutSums(Hierarchy hierarchy, IntToDoubleFunction edgeValue, Work work) {
        this.hierarchy = hierarchy;
        this.edgeValue = edgeValue;
        this.work = work;
        int pageCount = (hierarchy.tree().arcCount() >> (PAGE_BITS - 1)) + 1;
        work.reserve((long) Long.BYTES * pageCount, PURPOSE);
        pages = new long[pageCount][];
    }

    /** For a passable shortcut, walked up if {@code OUTGOING} and down otherwise. */
    double of(int arc, Direction direction) {
        long sum = known((long) arc << 1 | (direction == Direction.OUTGOING ? 0 : DOWNWARD));
        while (!open.isEmpty()) {
            sum = sumOrOpenPart(open.topLong());
            if (sum != UNKNOWN) {
                work.tick(stepsSummed++);
                long step = open.popLong();
                page(step)[(int) step & (PAGE_LENGTH - 1)] = sum;
            }
        }
        return Double.longBitsToDouble(sum);
    }

    private long sumOrOpenPart(long step) {
        boolean downward = (step & DOWNWARD) != 0;
        long parts = (downward ? hierarchy.down : hierarchy.up).arcToParts[(int) (step >> 1)];
        int first = downward ? IntPairs.minor(parts) : IntPairs.major(parts);
        if (first < 0) {
            return Double.doubleToLongBits(edgeValue.applyAsDouble(~first));
        }
        // Either way the detour first goes down to the lower node, then up from it.
        long descent = known((long) first << 1 | DOWNWARD);
        long ascent = descent == UNKNOWN
                ? UNKNOWN
                : known((long) (downward ? IntPairs.major(parts) : IntPairs.minor(parts)) << 1);
        return ascent == UNKNOWN
                ? UNKNOWN
                : Double.doubleToLongBits(Double.longBitsToDouble(descent) + Double.longBitsToDouble(ascent));
    }

    /** Opens the step if its sum is unknown. */
    private long known(long step) {
        long sum = page(step)[(int) step & (PAGE_LENGTH - 1)];
        if (sum == UNKNOWN) {
            open.add(step);
        }
        return sum;
    }

    private long[] page(long step) {
        long[] page = pages[(int) (step >> PAGE_BITS)];
        if (page == null) {
            work.reserve(Long.BYTES * (PAGE_LENGTH + 2L), PURPOSE);
            page = new long[PAGE_LENGTH];
            Arrays.fill(page, UNKNOWN);
            pages[(int) (step >> PAGE_BITS)] = page;
        }
        return page;
    }
}
