package org.milepost.internal.disk.regions;

import java.util.Arrays;
import org.milepost.internal.disk.store.Pages;
import org.milepost.internal.graph.IntPairs;

/** The boundary nodes of one region, by portal, in an array that serves region after region. */
final class Boundary {
    /** A portal, and its local number; complemented if its home is elsewhere. */
    private final long[] entries;

    private int size;

    Boundary(Shape shape) {
        entries = new long[shape.maxPortals()];
    }

    int size() {
        return size;
    }

    int portal(int index) {
        return IntPairs.major(entries[index]);
    }

    int local(int index) {
        int local = IntPairs.minor(entries[index]);
        return local < 0 ? ~local : local;
    }

    boolean isAtHome(int index) {
        return IntPairs.minor(entries[index]) >= 0;
    }

    /** The portal must be on this boundary. */
    int indexOf(int portal) {
        int found = Arrays.binarySearch(entries, 0, size, IntPairs.of(portal, 0));
        return found >= 0 ? found : ~found;
    }

    void read(Pages file, Layout.Header header) {
        size = header.portals();
        file.read(header.boundary(), entries, size);
    }

    void clear() {
        size = 0;
    }

    void add(int portal, int local, boolean atHome) {
        entries[size++] = IntPairs.of(portal, atHome ? local : ~local);
    }

    /** Returns where it starts. */
    long write(Appender out) {
        long start = out.position();
        out.add(entries, size);
        return start;
    }
}
