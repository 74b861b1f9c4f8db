package org.milepost.internal.analysis.allpairs;

import java.util.Arrays;

/**
 * A sequence of keys that is cut into ever shorter segments, each of which knows its least key (Gabow, 1985), in the
 * simple form that Grgurovič (2012) describes.
 *
 * <p>A segment is covered by blocks whose sizes are powers of two that rise and then fall, so it has O(log n) of them.
 * Blocks and segments know their least element, and are named by their first. A decrease makes at most three
 * comparisons. An element only ever moves to a smaller block, so all splits together make under 3n log n.
 */
final class SplitFindMin {
    static final int BYTES_PER_ELEMENT = 32;
    static final long INFINITE = Long.MAX_VALUE;

    private final long[] keys;
    private final int[] elementToBlock;
    private final int[] blockEnd;
    private final int[] leastInBlock;
    private final int[] blockToSegment;
    private final int[] segmentEnd;
    private final int[] leastInSegment;
    private long comparisons;

    /** Call {@link #reset} before use. */
    SplitFindMin(int size) {
        keys = new long[size];
        elementToBlock = new int[size];
        blockEnd = new int[size];
        leastInBlock = new int[size];
        blockToSegment = new int[size];
        segmentEnd = new int[size];
        leastInSegment = new int[size];
    }

    /** Makes one segment of infinite keys. There must be an element. */
    void reset() {
        Arrays.fill(keys, INFINITE);
        coverShrinking(0, keys.length, 0);
        segmentEnd[0] = keys.length;
        leastInSegment[0] = 0;
    }

    /** The first element of this element's segment. */
    int segmentOf(int element) {
        return blockToSegment[elementToBlock[element]];
    }

    /** The least key in this element's segment. */
    long findMin(int element) {
        return keys[leastInSegment[segmentOf(element)]];
    }

    /** Lowers the key, unless it is as low already. Returns whether the least key of the segment fell. */
    boolean decrease(int element, long key) {
        if (!less(key, keys[element])) {
            return false;
        }
        keys[element] = key;
        int block = elementToBlock[element];
        leastInBlock[block] = lesser(leastInBlock[block], element);
        if (leastInBlock[block] != element) {
            return false;
        }
        int segment = blockToSegment[block];
        leastInSegment[segment] = lesser(leastInSegment[segment], element);
        return leastInSegment[segment] == element;
    }

    /** Makes this element the first of a segment. */
    void split(int element) {
        int left = segmentOf(element);
        if (left == element) {
            return;
        }
        int cut = elementToBlock[element];
        if (cut != element) {
            coverGrowing(element, blockEnd[cut], element);
            coverShrinking(cut, element, left);
        }
        segmentEnd[element] = segmentEnd[left];
        segmentEnd[left] = element;
        for (int block = element; block < segmentEnd[element]; block = blockEnd[block]) {
            blockToSegment[block] = element;
        }
        int least = leastInSegment[left];
        leastInSegment[least < element ? left : element] = least;
        findLeast(least < element ? element : left);
    }

    /** Of keys, since this was made. */
    long comparisons() {
        return comparisons;
    }

    private void findLeast(int segment) {
        int least = leastInBlock[segment];
        for (int block = blockEnd[segment]; block < segmentEnd[segment]; block = blockEnd[block]) {
            least = lesser(least, leastInBlock[block]);
        }
        leastInSegment[segment] = least;
    }

    private void coverShrinking(int from, int to, int segment) {
        for (int block = from; block < to; block = blockEnd[block]) {
            makeBlock(block, Integer.highestOneBit(to - block), segment);
        }
    }

    private void coverGrowing(int from, int to, int segment) {
        for (int block = from; block < to; block = blockEnd[block]) {
            makeBlock(block, Integer.lowestOneBit(to - block), segment);
        }
    }

    private void makeBlock(int block, int size, int segment) {
        int least = block;
        for (int element = block; element < block + size; element++) {
            elementToBlock[element] = block;
            least = lesser(least, element);
        }
        blockEnd[block] = block + size;
        leastInBlock[block] = least;
        blockToSegment[block] = segment;
    }

    private int lesser(int holder, int challenger) {
        return (holder != challenger && less(keys[challenger], keys[holder])) ? challenger : holder;
    }

    private boolean less(long a, long b) {
        comparisons++;
        return a < b;
    }
}
