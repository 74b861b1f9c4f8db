package org.milepost.tools.benchmark.routes;

import java.io.IOException;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.data.Network;
import org.milepost.tools.data.NetworkReader;

/** Alternatives, snapping and nearest candidates in the library, beside GraphHopper and a plain distance. */
public final class RouteLibrarySuite implements Suite {
    @Override
    public String name() {
        return "routes/library";
    }

    @Override
    public void run(Inputs inputs, Report report) throws IOException {
        Network network = NetworkReader.read(inputs.network(), report::note);
        report.note(
                "Library routes are on `%s`, with random pairs. Only `snap` is given coordinates.",
                inputs.network().getFileName());
        report.announce("Building the oracle and GraphHopper's hierarchy");
        new LibraryMeasures(network, report).take();
    }
}
