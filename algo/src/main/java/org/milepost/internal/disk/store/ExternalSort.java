package org.milepost.internal.disk.store;

import it.unimi.dsi.fastutil.Arrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.milepost.internal.work.Work;

/**
 * The multiway merge sort of external memory (Aggarwal and Vitter, 1988). Records are ordered by their fields in turn.
 *
 * <p>Pieces as large as the store's spare memory are sorted there, and then merged, as many at a time as there are
 * spare blocks: O(sort(N)) transfers for N records.
 */
public final class ExternalSort {
    private ExternalSort() {}

    /** Deletes the input. A result that fits a block stays in the store's memory. */
    public static Run sort(Run input, BlockStore store) {
        return mergeAll(sortedPieces(input, store, true), store);
    }

    /** As {@link #sort}, but even the shortest result is in the file, where other jobs can read it. */
    public static Run sortToDisk(Run input, BlockStore store) {
        return mergeAll(sortedPieces(input, store, false), store);
    }

    private static Run mergeAll(List<Run> pieces, BlockStore store) {
        List<Run> runs = pieces;
        while (runs.size() > 1) {
            int fanIn = store.spareBlocks() - 1;
            List<Run> merged = new ArrayList<>();
            for (int from = 0; from < runs.size(); from += fanIn) {
                merged.add(merge(runs.subList(from, Math.min(runs.size(), from + fanIn)), store));
            }
            runs = merged;
        }
        return runs.get(0);
    }

    private static List<Run> sortedPieces(Run input, BlockStore store, boolean mayStayInMemory) {
        List<Run> pieces = new ArrayList<>();
        int width = input.width;
        long neededBlocks = (input.size() + 1) * width / store.blockLongs + 1;
        long[] memory = store.borrow((int) Math.min(neededBlocks, store.spareBlocks() - 2L));
        try (Run.Reader reader = input.read(store)) {
            for (long left = input.size(); left > 0 || pieces.isEmpty(); ) {
                int count = (int) Math.min(left, memory.length / width);
                for (int at = 0; at < count * width && reader.next(); ) {
                    for (int field = 0; field < width; field++) {
                        memory[at++] = reader.get(field);
                    }
                }
                left -= count;
                sortInMemory(memory, count, width, store.work);
                pieces.add(write(memory, count, width, store, mayStayInMemory && count == input.size()));
            }
        }
        store.giveBack(memory);
        input.delete(store);
        return pieces;
    }

    public static Run write(long[] memory, int count, int width, BlockStore store, boolean mayStayInMemory) {
        Run.Writer writer = new Run.Writer(store, width);
        for (int at = 0; at < count * width; at++) {
            writer.add(memory[at]);
        }
        return mayStayInMemory ? writer.finish() : writer.finishOnDisk();
    }

    public static void sortInMemory(long[] memory, int count, int width, Work work) {
        long[] swaps = {0};
        Arrays.quickSort(0, count, (a, b) -> compare(memory, a, b, width), (a, b) -> {
            work.tick(swaps[0]++);
            swap(memory, a, b, width);
        });
    }

    public static int compare(long[] memory, int first, int second, int width) {
        int field = 0;
        while (field < width - 1 && memory[first * width + field] == memory[second * width + field]) {
            field++;
        }
        return Long.compare(memory[first * width + field], memory[second * width + field]);
    }

    public static void swap(long[] memory, int first, int second, int width) {
        for (int field = 0; field < width; field++) {
            LongArrays.swap(memory, first * width + field, second * width + field);
        }
    }

    private static Run merge(List<Run> runs, BlockStore store) {
        if (runs.size() == 1) {
            return runs.get(0);
        }
        List<Run.Reader> readers = runs.stream().map(run -> run.read(store)).toList();
        PriorityQueue<Run.Reader> heads = new PriorityQueue<>(Run.Reader::compareRecords);
        readers.stream().filter(Run.Reader::next).forEach(heads::add);
        Run merged = drain(heads, runs.get(0).width, store);
        readers.forEach(Run.Reader::close);
        runs.forEach(run -> run.delete(store));
        return merged;
    }

    /** Writes out, in order, the current record of each reader and all that follow it. */
    public static Run drain(PriorityQueue<Run.Reader> heads, int width, BlockStore store) {
        Run.Writer writer = new Run.Writer(store, width);
        while (!heads.isEmpty()) {
            Run.Reader least = heads.remove();
            writer.copy(least);
            if (least.next()) {
                heads.add(least);
            }
        }
        return writer.finishOnDisk();
    }
}
