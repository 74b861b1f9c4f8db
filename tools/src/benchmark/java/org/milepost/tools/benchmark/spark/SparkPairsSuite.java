package org.milepost.tools.benchmark.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.roads.Networks;
import org.milepost.tools.data.Network;
import org.milepost.tools.data.Town;

/** Distances of random pairs from a broadcast oracle, beside the same job with a function that does nothing. */
public final class SparkPairsSuite implements Suite {
    private static final double TARGET = 2;

    @Override
    public String name() {
        return "spark/pairs";
    }

    @Override
    public void run(Inputs inputs, Report report) throws IOException {
        Network network = inputs.small() ? Town.generate() : Networks.read(inputs.network(), report);
        long pairs = inputs.small() ? 2_000_000 : 100_000_000;
        Figures figures;
        try (Bench bench = new Bench(report)) {
            bench.addWorker();
            bench.addWorker();
            Path edges = bench.folder().resolve("edges.csv");
            Stream<String> rows =
                    network.roads().stream().map(road -> road.source() + "," + road.target() + "," + road.length());
            Files.write(edges, rows.toList());
            figures = bench.run("PairsProgram", List.of(), edges, pairs);
        }
        report.add(Measure.atMost(
                "Distances of " + Quantity.count(pairs) + " pairs on Spark",
                figures.time("oracle"),
                "A constant function",
                figures.time("constant"),
                TARGET));
        report.add(Measure.of("The same by the oracle's SQL function, a row at a time", figures.time("function")));
        report.add(Measure.of("Building and broadcasting that oracle, with the warm-up", figures.time("build")));
        report.note(
                "The pairs are read from Parquet and written to Parquet with their distances, on two workers. A sample of"
                        + " %,d equals the library's.",
                figures.get("oracle", "checked"));
    }
}
