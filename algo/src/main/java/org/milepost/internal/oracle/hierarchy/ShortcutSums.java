package org.milepost.internal.oracle.hierarchy;

import org.milepost.internal.graph.Direction;
import org.milepost.internal.work.Growth;
import org.milepost.internal.graph.IntPairs;
import java.util.function.IntToDoubleFunction;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.milepost.internal.work.Work;
/**
 * The sum of the edges' values along each shortcut, found from its parts when it is first needed. No repair may run
 * meanwhile. An instance serves one thread.
 */
final class ShortcutSums {
    private static final int BYTES_PER_SUM = 32;
    private static final long DOWNWARD = 1;

    /** {@link Double#doubleToLongBits} never gives these bits, not even for NaN. */
    private static final long UNKNOWN = -1;

    private final Hierarchy hierarchy;
    private final IntToDoubleFunction edgeValue;
    private final Work work;
    private final Growth growth;

    /** The bits of each sum. A step is a shortcut, shifted left to make room for {@link #DOWNWARD}. */
    private final Long2LongOpenHashMap stepToSum = new Long2LongOpenHashMap();

    /** Shortcuts can nest as deep as the tree is high, which is too deep for recursion. */
    private final LongArrayList open = new LongArrayList();

    ShortcutSums(Hierarchy hierarchy, IntToDoubleFunction edgeValue, Work work) {
        this.hierarchy = hierarchy;
        this.edgeValue = edgeValue;
        this.work = work;
        growth = new Growth(work, BYTES_PER_SUM, "the sums along the paths");
        stepToSum.defaultReturnValue(UNKNOWN);
    }

    /** For a passable shortcut, walked up if {@code OUTGOING} and down otherwise. */
    double of(int arc, Direction direction) {
        long sum = known((long) arc << 1 | (direction == Direction.OUTGOING ? 0 : DOWNWARD));
        while (!open.isEmpty()) {
            sum = sumOrOpenPart(open.topLong());
            if (sum != UNKNOWN) {
                work.tick(stepToSum.size());
                growth.ensure(stepToSum.size() + 1L);
                stepToSum.put(open.popLong(), sum);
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
        long ascent = descent == UNKNOWN ? UNKNOWN : known((long) (downward ? IntPairs.major(parts) : IntPairs.minor(parts)) << 1);
        return ascent == UNKNOWN
                ? UNKNOWN
                : Double.doubleToLongBits(Double.longBitsToDouble(descent) + Double.longBitsToDouble(ascent));
    }

    /** Opens the step if its sum is unknown. */
    private long known(long step) {
        long sum = stepToSum.get(step);
        if (sum == UNKNOWN) {
            open.add(step);
        }
        return sum;
    }
}
