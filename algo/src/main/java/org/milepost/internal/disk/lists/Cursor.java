package org.milepost.internal.disk.lists;

import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.Run;

/** Reads a sorted run for the last time, looking one record ahead. Closing it deletes the run. */
public final class Cursor implements AutoCloseable {
    /** On the record that has not been taken yet. */
    public final Run.Reader reader;

    private final Run run;
    private final BlockStore store;
    private boolean more;

    public Cursor(Run run, BlockStore store) {
        this.run = run;
        this.store = store;
        reader = run.read(store);
        more = reader.next();
    }

    public boolean more() {
        return more;
    }

    /** Whether there is a record, with this first field. */
    public boolean isAt(long key) {
        return more && reader.get(0) == key;
    }

    public long get(int field) {
        return reader.get(field);
    }

    public void advance() {
        more = reader.next();
    }

    @Override
    public void close() {
        reader.close();
        run.delete(store);
    }
}
