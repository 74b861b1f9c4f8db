package org.milepost.internal.graph;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.milepost.internal.work.Bytes;

/** The integers below some count, grouped by a small key with a stable counting sort. Immutable. */
public final class Buckets {
    private final int[] starts;
    private final int[] items;

    private Buckets(int[] starts, int[] items) {
        this.starts = starts;
        this.items = items;
    }

    /** Leaves out the items whose key is negative. */
    public static Buckets of(int keyCount, int itemCount, IntUnaryOperator itemToKey) {
        int[] starts = starts(keyCount, itemCount, itemToKey);
        int[] items = new int[starts[keyCount]];
        for (int item = 0; item < itemCount; item++) {
            int key = itemToKey.applyAsInt(item);
            if (key >= 0) {
                items[starts[key]++] = item;
            }
        }
        System.arraycopy(starts, 0, starts, 1, keyCount);
        starts[0] = 0;
        return new Buckets(starts, items);
    }

    /** Where each key's items would begin, and after them the total. */
    public static int[] starts(int keyCount, int itemCount, IntUnaryOperator itemToKey) {
        int[] starts = new int[keyCount + 1];
        for (int item = 0; item < itemCount; item++) {
            int key = itemToKey.applyAsInt(item);
            if (key >= 0) {
                starts[key + 1]++;
            }
        }
        for (int key = 0; key < keyCount; key++) {
            starts[key + 1] += starts[key];
        }
        return starts;
    }

    /** Sorts a list of items by a key, keeping the order of those with equal keys. */
    public static int[] sort(int[] items, int keyCount, IntUnaryOperator itemToKey) {
        int[] order = of(keyCount, items.length, i -> itemToKey.applyAsInt(items[i])).items;
        Arrays.setAll(order, i -> items[order[i]]);
        return order;
    }

    public int begin(int key) {
        return starts[key];
    }

    /** One past the index of the key's last item. */
    public int end(int key) {
        return starts[key + 1];
    }

    public int item(int index) {
        return items[index];
    }

    public int[] copy(int key) {
        return Arrays.copyOfRange(items, begin(key), end(key));
    }

    public IntStream stream(int key) {
        return Arrays.stream(items, begin(key), end(key));
    }

    public long sizeInBytes() {
        return Bytes.of(starts, items);
    }
}
