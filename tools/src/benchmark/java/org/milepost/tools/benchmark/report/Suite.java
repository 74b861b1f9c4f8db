package org.milepost.tools.benchmark.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Measurements that run together. */
public interface Suite {
    /** A name such as {@code roads/library}. Asking for {@code roads} runs every suite under it. */
    String name();

    void run(Inputs inputs, Report report) throws IOException;

    /** The heap, such as {@code 8g}, if the suite needs a fresh JVM of its own. */
    default Optional<String> ownHeap() {
        return Optional.empty();
    }

    /**
     * Where a suite finds its data.
     *
     * @param data the folder of all data sets
     * @param network the folder of the road network to measure on
     * @param small whether to shrink the largest graphs, for a trial whose figures mean nothing
     */
    record Inputs(Path data, Path network, boolean small) {}
}
