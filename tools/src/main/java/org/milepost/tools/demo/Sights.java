package org.milepost.tools.demo;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.milepost.tools.data.CsvFile;
import org.milepost.tools.data.Fleet;
import org.milepost.tools.data.MovementReader;
import org.milepost.tools.data.Movements;
import org.milepost.tools.data.Network;
import org.milepost.tools.data.NetworkReader;
import org.milepost.tools.data.Town;

/** What there is to tour. It is read before the server starts, so that a bad file fails at once. */
record Sights(Optional<Network> network, Optional<Movements> movements) {
    static Sights of(DemoOptions options, PrintStream out) throws IOException {
        if (options.directory().isEmpty()) {
            out.println("Generating a town with one-way streets, a river and bridges, and a fleet of trucks");
            return new Sights(Optional.of(Town.generate()), Optional.of(Fleet.generate()));
        }
        Path directory = options.directory().get();
        out.println("Reading " + directory);
        Consumer<String> notices = notice -> out.println("Note: " + notice);
        boolean roads = CsvFile.find(directory, "edges").isPresent();
        boolean tracks = CsvFile.find(directory, "fixes").isPresent();
        if (!roads && !tracks) {
            throw new IOException(
                    directory + ": it holds neither edges.csv nor fixes.csv, gzipped or not. Add edges.csv"
                            + " with columns source, target, weight, or fixes.csv with columns entity, time, x, y.");
        }
        if (!tracks && (options.distance().isPresent() || options.maxGap().isPresent())) {
            notices.accept("--distance and --max-gap have no effect, since there is no fixes.csv.");
        }
        return new Sights(
                roads ? Optional.of(NetworkReader.read(directory, notices)) : Optional.empty(),
                tracks ? Optional.of(MovementReader.read(directory, notices)) : Optional.empty());
    }
}
