package org.milepost.tools.benchmark.large;

import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;

/** The breadth-first searches on disk. */
public final class BreadthFirstSuite implements Suite {
    @Override
    public String name() {
        return "disk/bfs";
    }

    @Override
    public void run(Inputs inputs, Report report) {
        BreadthFirstMeasures.run(inputs, report);
    }
}
