package org.milepost.internal.live;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.work.Work;

/**
 * The nodes or the edges of a {@link KeyedGraph}: for each number a key, and a value in each of some columns. Those
 * added since the graph was compact follow the others. It forks as {@link PagedLongs} does.
 */
public final class Elements {
    private static final int FIRST_TABLE_SIZE = 64;

    final KeyIndex base;
    private final long[][] baseColumns;
    private final PagedLongs addedKeys;

    /** The exclusive or of each value and the base's, so that zero means unchanged. */
    private final PagedLongs[] changes;

    /** Finds added keys, with linear probing. A slot holds one more than a number. */
    private PagedLongs table;

    private int tableSize;
    private int count;

    /** Takes ownership of the columns, which each have a value for every key. */
    public Elements(KeyIndex keys, long[]... columns) {
        base = keys;
        baseColumns = columns;
        addedKeys = new PagedLongs();
        changes = Stream.generate(PagedLongs::new).limit(columns.length).toArray(PagedLongs[]::new);
        table = new PagedLongs();
        tableSize = FIRST_TABLE_SIZE;
        count = keys.size();
    }

    /** A fork. */
    Elements(Elements parent) {
        base = parent.base;
        baseColumns = parent.baseColumns;
        addedKeys = parent.addedKeys.fork();
        changes = new PagedLongs[parent.changes.length];
        Arrays.setAll(changes, column -> parent.changes[column].fork());
        table = parent.table.fork();
        tableSize = parent.tableSize;
        count = parent.count;
    }

    /** The keys of those that the graph had when it was compact. */
    public KeyIndex base() {
        return base;
    }

    public int count() {
        return count;
    }

    /** The last number that was given to a key, whether or not it is still in use; or {@link KeyIndex#ABSENT}. */
    int numberOf(long key) {
        int added = count == base.size() ? KeyIndex.ABSENT : (int) table.get(slotOf(key)) - 1;
        return added == KeyIndex.ABSENT ? base.indexOf(key) : added;
    }

    private int slotOf(long key) {
        int slot = (int) HashCommon.mix(key) & (tableSize - 1);
        while (table.get(slot) != 0 && key((int) table.get(slot) - 1) != key) {
            slot = (slot + 1) & (tableSize - 1);
        }
        return slot;
    }

    public long key(int number) {
        return number < base.size() ? base.key(number) : addedKeys.get(number - base.size());
    }

    public long value(int number, int column) {
        return baseValue(number, column) ^ changes[column].get(number);
    }

    public int columnCount() {
        return changes.length;
    }

    public long[] values(int number) {
        long[] values = new long[changes.length];
        Arrays.setAll(values, column -> value(number, column));
        return values;
    }

    private long baseValue(int number, int column) {
        return number < base.size() ? baseColumns[column][number] : 0;
    }

    int add(long key) {
        addedKeys.set(count - base.size(), key);
        int first = count++;
        if (2 * (count - base.size()) > tableSize) {
            table = new PagedLongs();
            tableSize *= 4;
            first = base.size();
        }
        for (int number = first; number < count; number++) {
            table.set(slotOf(key(number)), number + 1L);
        }
        return count - 1;
    }

    /** Returns whether that changed any. */
    boolean setValues(int number, long[] values) {
        boolean changed = false;
        for (int column = 0; column < changes.length; column++) {
            changed |= value(number, column) != values[column];
            changes[column].set(number, baseValue(number, column) ^ values[column]);
        }
        return changed;
    }

    /** The numbers that pass a test: by key if the base is in that order, and otherwise by number. */
    int[] inOrder(IntPredicate keeps, Work work) {
        int[] added = IntStream.range(base.size(), count).filter(keeps).toArray();
        if (base.isAscending()) {
            IntArrays.mergeSort(added, (a, b) -> Long.compare(key(a), key(b)));
        }
        IntArrayList order = new IntArrayList(count);
        int next = 0;
        for (int number = 0; number < base.size(); number++) {
            work.tick(number);
            while (base.isAscending() && next < added.length && key(added[next]) < key(number)) {
                order.add(added[next++]);
            }
            if (keeps.test(number)) {
                order.add(number);
            }
        }
        order.addElements(order.size(), added, next, added.length - next);
        return order.toIntArray();
    }

    /** A compact copy of these, renumbered in that order; with null, of all under their present numbers. */
    Elements compacted(int @Nullable [] order, Work work) {
        int size = order == null ? count : order.length;
        IntUnaryOperator old = i -> order == null ? i : order[i];
        work.reserve(8L * size * (changes.length + (order == null ? 0 : 1)), "the current graph");
        long[][] columns = new long[changes.length][];
        Arrays.setAll(
                columns,
                column -> IntStream.range(0, size)
                        .mapToLong(i -> value(old.applyAsInt(i), column))
                        .toArray());
        return new Elements(
                order == null
                        ? base
                        : new KeyIndex(Arrays.stream(order).mapToLong(this::key).toArray(), work),
                columns);
    }

    /** Without the keys of the base, which several may share. */
    long columnBytes() {
        return (long) Long.BYTES * base.size() * baseColumns.length;
    }

    long editBytes() {
        long bytes = addedKeys.sizeInBytes() + table.sizeInBytes();
        for (PagedLongs column : changes) {
            bytes += column.sizeInBytes();
        }
        return bytes;
    }
}
