package org.milepost.it.benchmark.roads;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.milepost.it.benchmark.report.Report;
import org.milepost.it.data.Network;
import org.milepost.it.data.Network.Junction;
import org.milepost.it.data.NetworkReader;

/** Reads the network to measure on. */
final class Networks {
    private Networks() {}

    /** Drops the coordinates, so that nothing measured can lean on them, and says in the report what was read. */
    static Network read(Path directory, Report report) throws IOException {
        Network network = NetworkReader.read(directory, report::note);
        report.note(String.format(
                Locale.ROOT,
                "Network: `%s`, %,d nodes and %,d arcs, random pairs, no coordinates. The targets are set for `dimacs-ny`.",
                directory.getFileName(),
                network.junctions().size(),
                network.roads().size()));
        return new Network(
                network.junctions().stream()
                        .map(junction -> new Junction(junction.id(), null, null))
                        .toList(),
                network.roads());
    }
}
