package org.milepost.internal.oracle.hubs;

import java.util.Arrays;
import org.milepost.internal.graph.IntRows;
import org.milepost.internal.oracle.portable.HubList;
import org.milepost.internal.search.Hubs;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * The labels of one direction, laid out for queries. Nearly all common hubs are among the most important, so those are a
 * bit mask, and two labels meet by an AND without a branch to mispredict. The other hubs are a sorted list, with a hash
 * signature that usually shows two lists to be disjoint without reading them.
 */
final class HubTable {
    private static final int MASK_WORDS = 4;
    private static final int SIGNATURE_WORDS = 4;
    private static final int WORDS = MASK_WORDS + SIGNATURE_WORDS;
    private static final int MASKED_HUBS = Long.SIZE * MASK_WORDS;

    /** The ints that a distance takes: none for reachability, one if whole, two for a double. */
    private final int width;

    private final long[] summaries;
    /** The number of listed hubs, those hubs, then the distances of all hubs by rank. */
    private final int[][] rows;

    /** Takes over rows of hub and distance, by ascending hub. */
    HubTable(int[][] entries, int width, Work work) {
        if ((long) WORDS * entries.length > Growth.MAX_ARRAY_LENGTH) {
            throw new TooLargeException(
                    "Hub labels serve at most " + Growth.MAX_ARRAY_LENGTH / WORDS + " nodes.", "Project fewer.");
        }
        work.reserve((long) Long.BYTES * WORDS * entries.length, "the labels");
        this.width = width;
        summaries = new long[WORDS * entries.length];
        rows = entries;
        for (int node = 0; node < rows.length; node++) {
            work.tick(node);
            rows[node] = rearrange(node, entries[node]);
        }
    }

    private int[] rearrange(int node, int[] entries) {
        int count = entries.length / (1 + width);
        int listed = 0;
        for (int i = 0; i < count; i++) {
            int hub = entries[i * (1 + width)];
            int bit = hub < MASKED_HUBS ? hub : MASKED_HUBS + hub % (Long.SIZE * SIGNATURE_WORDS);
            summaries[WORDS * node + bit / Long.SIZE] |= 1L << bit;
            listed += hub < MASKED_HUBS ? 0 : 1;
        }
        int[] row = new int[1 + listed + count * width];
        row[0] = listed;
        for (int i = 0; i < count; i++) {
            if (i >= count - listed) {
                row[1 + i - (count - listed)] = entries[i * (1 + width)];
            }
            System.arraycopy(entries, i * (1 + width) + 1, row, 1 + listed + i * width, width);
        }
        return row;
    }

    /** The distance that starts at an index of a row. */
    static double decode(int[] row, int at, int width) {
        if (width == 2) {
            return Double.longBitsToDouble((long) row[at] << 32 | Integer.toUnsignedLong(row[at + 1]));
        }
        return width == 1 ? row[at] : 0;
    }

    private long common(int node, HubTable other, int otherNode, int fromWord, int toWord) {
        long common = 0;
        for (int word = fromWord; word < toWord; word++) {
            common |= summaries[WORDS * node + word] & other.summaries[WORDS * otherNode + word];
        }
        return common;
    }

    boolean sharesHub(int node, HubTable other, int otherNode) {
        return common(node, other, otherNode, 0, MASK_WORDS) != 0
                || joinListed(node, other, otherNode) < Double.POSITIVE_INFINITY;
    }

    /** The least sum of distances over the common hubs. */
    double join(int node, HubTable other, int otherNode) {
        double best = joinListed(node, other, otherNode);
        if (common(node, other, otherNode, 0, MASK_WORDS) == 0) {
            return best;
        }
        int[] first = rows[node];
        int[] second = other.rows[otherNode];
        int firstAt = 1 + first[0];
        int secondAt = 1 + second[0];
        // Non-negative doubles are ordered as their bits are, and an integer minimum needs no branch.
        long least = Double.doubleToRawLongBits(best);
        for (int word = 0; word < MASK_WORDS; word++) {
            long firstMask = summaries[WORDS * node + word];
            long secondMask = other.summaries[WORDS * otherNode + word];
            for (long both = firstMask & secondMask; both != 0; both &= both - 1) {
                long below = (both - 1) & ~both;
                double sum = decode(first, firstAt + width * Long.bitCount(firstMask & below), width)
                        + decode(second, secondAt + width * Long.bitCount(secondMask & below), width);
                long excess = Double.doubleToRawLongBits(sum) - least;
                least += excess & (excess >> 63);
            }
            firstAt += width * Long.bitCount(firstMask);
            secondAt += width * Long.bitCount(secondMask);
        }
        return Double.longBitsToDouble(least);
    }

    private double joinListed(int node, HubTable other, int otherNode) {
        double best = Double.POSITIVE_INFINITY;
        if (common(node, other, otherNode, MASK_WORDS, WORDS) == 0) {
            return best;
        }
        int[] first = rows[node];
        int[] second = other.rows[otherNode];
        // From the back, where the listed hubs' distances end too.
        for (int i = first[0], j = second[0]; i > 0 && j > 0; ) {
            int order = first[i] - second[j];
            if (order == 0) {
                best = Math.min(
                        best,
                        decode(first, first.length - width * (first[0] - i + 1), width)
                                + decode(second, second.length - width * (second[0] - j + 1), width));
            }
            i += ~order >> 31;
            j += (order - 1) >> 31;
        }
        return best;
    }

    Hubs.Label label(int node) {
        int[] row = rows[node];
        int masked = 0;
        for (int word = 0; word < MASK_WORDS; word++) {
            masked += Long.bitCount(summaries[WORDS * node + word]);
        }
        int[] hubs = new int[masked + row[0]];
        for (int word = 0, next = 0; word < MASK_WORDS; word++) {
            for (long bits = summaries[WORDS * node + word]; bits != 0; bits &= bits - 1) {
                hubs[next++] = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
            }
        }
        System.arraycopy(row, 1, hubs, masked, row[0]);
        double[] units = new double[hubs.length];
        Arrays.setAll(units, i -> decode(row, 1 + row[0] + i * width, width));
        return new Hubs.Label(hubs, units);
    }

    HubList list(int node) {
        Hubs.Label label = label(node);
        HubList list = new HubList();
        for (int i = 0; i < label.hubs().length; i++) {
            list.add(label.hubs()[i], label.units()[i]);
        }
        return list;
    }

    long sizeInBytes() {
        return Bytes.of(summaries) + IntRows.sizeInBytes(rows);
    }
}
