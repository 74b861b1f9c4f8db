package org.milepost.tools.benchmark.growth;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.milepost.tools.benchmark.report.Quantity;

/** {@code growth.svg}. Its points are kept in {@code growth.tsv}, so that suites that run apart fill one plot. */
final class GrowthPlot {
    private static final List<String> SERIES = List.of("search", "hierarchy", "labels");

    private GrowthPlot() {}

    /** Replaces the points at this number of nodes. A trial has a plot of its own. */
    static void update(int nodes, Map<String, Quantity> queryByMethod, boolean trial) throws IOException {
        String name = trial ? "growth-small" : "growth";
        Path folder = Path.of(System.getProperty("milepost.reports", "."));
        Path file = folder.resolve(name + ".tsv");
        List<String> lines = new ArrayList<>(Files.exists(file) ? Files.readAllLines(file) : List.of());
        lines.removeIf(line -> line.startsWith(nodes + "\t"));
        queryByMethod.forEach((method, query) -> lines.add(nodes + "\t" + method + "\t" + 1e6 * query.value()));
        Files.write(file, lines);

        LogLogPlot plot = new LogLogPlot("Time of one distance query, random pairs", "nodes", "microseconds");
        for (String series : SERIES) {
            lines.stream()
                    .map(line -> line.split("\t", -1))
                    .filter(cells -> cells[1].equals(series))
                    .sorted(Comparator.comparingInt(cells -> Integer.parseInt(cells[0])))
                    .forEach(cells -> plot.add(series, Integer.parseInt(cells[0]), Double.parseDouble(cells[2])));
        }
        Files.writeString(folder.resolve(name + ".svg"), plot.toSvg());
    }
}
