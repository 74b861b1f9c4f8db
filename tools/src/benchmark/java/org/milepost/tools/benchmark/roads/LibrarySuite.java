package org.milepost.tools.benchmark.roads;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.milepost.tools.benchmark.report.Measure;
import org.milepost.tools.benchmark.report.Quantity;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Milepost as a library, beside GraphHopper's contraction hierarchy. */
public final class LibrarySuite implements Suite {
    static final String PEER = "GraphHopper CH";

    @Override
    public String name() {
        return "roads/library";
    }

    @Override
    public void run(Inputs inputs, Report report) throws IOException {
        Networks.read(inputs.network(), report);

        Quantity peer = query("graphHopperPath", inputs.network(), report);
        Quantity distance = query("labelsDistance", inputs.network(), report);
        Quantity path = query("labelsPath", inputs.network(), report);
        Quantity hierarchy = query("hierarchyDistance", inputs.network(), report);
        report.add(Measure.faster("`distance` in the library", distance, PEER + " query", peer, 1800));
        report.add(Measure.faster("Unpacked path in the library", path, PEER + " query", peer, 10));
        report.add(Measure.faster("`hierarchy` distance in the library", hierarchy, PEER + " query", peer, 15));
        report.note("Library queries beside GraphHopper are JMH means. A GraphHopper query always unpacks its path.");
    }

    private static Quantity query(String benchmark, Path network, Report report) throws IOException {
        report.announce("JMH: " + benchmark);
        Options options = new OptionsBuilder()
                .include(Pattern.quote(LibraryQueries.class.getName() + "." + benchmark) + "$")
                .param("directory", network.toString())
                .shouldFailOnError(true)
                .build();
        try {
            Runner runner =
                    new Runner(options, OutputFormatFactory.createFormatInstance(System.err, VerboseMode.SILENT));
            return Quantity.seconds(runner.runSingle().getPrimaryResult().getScore() / 1e9);
        } catch (RunnerException e) {
            throw new IOException("JMH could not run " + benchmark + ".", e);
        }
    }
}
