package org.milepost.internal.disk.planar;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.ExternalSort;
import org.milepost.internal.disk.store.Run;

/** Makes the tables of one job, and deletes each when the step that made it ends. */
final class Tables {
    /** Short tables stay in memory only while this much is left for the steps that open many runs. */
    private static final int BLOCKS_TO_SPARE = BlockStore.MIN_BLOCKS * 3 / 4;

    final BlockStore store;
    private final List<Table> live = new ArrayList<>();

    Tables(BlockStore store) {
        this.store = store;
    }

    /** The rows in the order that they are added. */
    Table write(int columns, Consumer<Table.Output> rows) {
        Run.Writer writer = fill(columns, rows);
        return own(hasRoom() ? writer.finish() : writer.finishOnDisk());
    }

    /** The rows in the order of their columns. */
    Table sort(int columns, Consumer<Table.Output> rows) {
        Run run = fill(columns, rows).finish();
        return own(hasRoom() ? ExternalSort.sort(run, store) : ExternalSort.sortToDisk(run, store));
    }

    private Run.Writer fill(int columns, Consumer<Table.Output> rows) {
        Run.Writer writer = new Run.Writer(store, (columns + 1) / 2);
        rows.accept(new Table.Output(writer, columns));
        return writer;
    }

    private boolean hasRoom() {
        return store.spareBlocks() >= BLOCKS_TO_SPARE;
    }

    private Table own(Run run) {
        Table table = new Table(run, this);
        live.add(table);
        return table;
    }

    /** Deletes the tables that the step made, but for its result. */
    Table keep(Supplier<Table> step) {
        int mark = live.size();
        Table result = step.get();
        boolean isNew = live.subList(mark, live.size()).remove(result);
        deleteFrom(mark);
        if (isNew) {
            live.add(result);
        }
        return result;
    }

    /** Deletes all the tables that the step made. */
    void run(Runnable step) {
        int mark = live.size();
        step.run();
        deleteFrom(mark);
    }

    /** Deletes a table early. No unfinished step may have begun since it was made. */
    void delete(Table table) {
        live.remove(table);
        table.run.delete(store);
    }

    private void deleteFrom(int mark) {
        while (live.size() > mark) {
            live.remove(live.size() - 1).run.delete(store);
        }
    }
}
