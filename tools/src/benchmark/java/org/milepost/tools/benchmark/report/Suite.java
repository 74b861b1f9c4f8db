package org.milepost.tools.benchmark.report;

import java.io.IOException;
import java.nio.file.Path;

/** Measurements that run together. */
public interface Suite {
    /** A name such as {@code roads/library}. Asking for {@code roads} runs every suite under it. */
    String name();

    void run(Inputs inputs, Report report) throws IOException;

    /**
     * Where a suite finds its data.
     *
     * @param data the folder of all data sets
     * @param network the folder of the road network to measure on
     */
    record Inputs(Path data, Path network) {}
}
