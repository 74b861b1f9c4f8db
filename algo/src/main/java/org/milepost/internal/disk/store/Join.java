package org.milepost.internal.disk.store;

/** One side of a merge join: finds rising keys in a run that is sorted by the high half of its first field. */
public final class Join implements AutoCloseable {
    public final Run.Reader reader;
    private boolean started;
    private boolean more;

    public Join(Run run, BlockStore store) {
        reader = run.read(store);
    }

    /** If so, {@link #reader} is then on its first record. */
    public boolean has(int key) {
        while (!started || (more && reader.high(0) < key)) {
            started = true;
            more = reader.next();
        }
        return more && reader.high(0) == key;
    }

    @Override
    public void close() {
        reader.close();
    }
}
