package org.milepost.tools.demo;

import java.io.IOException;
import java.io.PrintStream;
import java.util.concurrent.atomic.AtomicBoolean;
import org.milepost.tools.data.MovementLoader;
import org.milepost.tools.data.NetworkLoader;
import org.milepost.tools.data.Progress;
import org.milepost.tools.server.Neo4jServer;
import org.milepost.tools.server.Plugin;
import org.milepost.tools.server.TemporaryHome;
import org.neo4j.driver.Driver;
import org.neo4j.driver.exceptions.Neo4jException;

/** Starts a server, loads roads and tracks, gives the tour and stays up for Neo4j Browser. */
public final class Demo {
    private static final int FAILED = 1;
    private static final int BAD_USAGE = 2;

    private final PrintStream out;
    private final PrintStream err;
    private final AtomicBoolean exiting = new AtomicBoolean();

    Demo(PrintStream out, PrintStream err) {
        this.out = out;
        this.err = err;
    }

    public static void main(String[] args) {
        Demo demo = new Demo(System.out, System.err);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> demo.exiting.set(true)));
        System.exit(demo.run(args));
    }

    /** Returns the exit status. */
    int run(String... args) {
        DemoOptions options;
        try {
            options = DemoOptions.parse(args);
        } catch (IllegalArgumentException e) {
            err.println(e.getMessage() + "\n" + DemoOptions.USAGE);
            return BAD_USAGE;
        }
        if (options.help()) {
            out.println(DemoOptions.USAGE);
            return 0;
        }
        try {
            serve(Sights.of(options, out), options);
            return 0;
        } catch (IOException | Neo4jException | IllegalStateException e) {
            // Ctrl-C takes the server away under whatever is running, which is no news to the user.
            if (!exiting.get()) {
                err.println(e.getMessage());
            }
            return FAILED;
        }
    }

    private void tour(Driver driver, Sights sights, DemoOptions options) throws IOException {
        Guide guide = new Guide(driver, out);
        Progress progress = Progress.printingTo(out);
        sights.network().ifPresent(network -> NetworkLoader.load(driver, network, progress));
        sights.recording().ifPresent(recording -> MovementLoader.load(driver, recording.movements(), progress));
        sights.network().ifPresent(network -> new RoadTour(guide, network).give());
        if (sights.recording().isPresent()) {
            new TrackTour(guide, sights.recording().get(), options).give();
        }
    }

    private void serve(Sights sights, DemoOptions options) throws IOException {
        out.println("Starting Neo4j with Milepost and APOC");
        try (TemporaryHome home = new TemporaryHome()) {
            Neo4jServer server = home.start(
                    home.builder().plugins(Plugin.MILEPOST, Plugin.APOC).jvmFlag("-XX:MaxRAMPercentage=50"));
            tour(server.driver(), sights, options);
            if (options.once()) {
                out.println(
                        "\nThat is the tour. In a terminal and without --once, the server stays up for Neo4j Browser.");
                return;
            }
            out.println("\nNeo4j Browser: " + server.browserUri() + "?dbms=" + server.boltUri()
                    + "&preselectAuthMethod=NO_AUTH");
            out.println("It needs no password. Paste the last :param line and any query above. Ctrl-C stops.");
            server.process().onExit().join();
            if (!exiting.get()) {
                throw new IOException("Neo4j has stopped. Its log:\n" + server.log());
            }
        }
    }
}
