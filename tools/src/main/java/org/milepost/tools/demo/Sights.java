package org.milepost.tools.demo;

import java.io.IOException;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.milepost.tools.data.Fleet;
import org.milepost.tools.data.Hints;
import org.milepost.tools.data.MovementReader;
import org.milepost.tools.data.Network;
import org.milepost.tools.data.NetworkReader;
import org.milepost.tools.data.Recording;
import org.milepost.tools.data.Role;
import org.milepost.tools.data.Town;

/** What there is to tour. It is read before the server starts, so that a bad file fails at once. */
record Sights(Optional<Network> network, Optional<Recording> recording) {
    private static final List<Role> POSITION = List.of(Role.LONGITUDE, Role.LATITUDE, Role.X, Role.Y);

    static Sights of(DemoOptions options, PrintStream out) throws IOException {
        if (options.input().isEmpty()) {
            out.println("Generating a town with one-way streets, a river and bridges, and a fleet of trucks");
            return new Sights(
                    Optional.of(Town.generate()), Optional.of(new Recording(Fleet.generate(), Optional.empty())));
        }
        out.println("Reading " + options.input().get());
        Consumer<String> notices = notice -> out.println("Note: " + notice);
        Hints hints = options.hints();
        InputFiles files = InputFiles.at(options.input().get(), hints);
        Optional<Network> network = Optional.empty();
        if (files.edges().isPresent()) {
            Hints forRoads = files.fixes().isPresent() ? withoutPositions(hints) : hints;
            network = Optional.of(
                    NetworkReader.read(files.edges().get(), files.nodes(), forRoads, notices, out::println));
        }
        if (files.fixes().isEmpty()) {
            if (options.concernTracks()) {
                notices.accept("The options for tracks have no effect, since there are no fixes.");
            }
            return new Sights(network, Optional.empty());
        }
        Recording recording = MovementReader.read(files.fixes().get(), files.entities(), hints, notices, out::println);
        if (options.timeZone().isPresent() && !recording.temporal()) {
            notices.accept("--time-zone has no effect, since the times are plain numbers. See --time-format.");
        }
        return new Sights(network, Optional.of(recording));
    }

    private static Hints withoutPositions(Hints hints) {
        Map<Role, String> columns = new HashMap<>(hints.columns());
        POSITION.forEach(columns::remove);
        return new Hints(columns, hints.timeFormat());
    }
}
