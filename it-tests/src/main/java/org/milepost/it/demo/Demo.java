package org.milepost.it.demo;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.milepost.it.data.Network;
import org.milepost.it.data.NetworkLoader;
import org.milepost.it.data.NetworkReader;
import org.milepost.it.data.Progress;
import org.milepost.it.data.Town;
import org.milepost.it.server.Neo4jServer;
import org.milepost.it.server.Plugin;
import org.milepost.it.server.TemporaryHome;
import org.neo4j.driver.exceptions.Neo4jException;

/** Starts a server, loads a network, gives the tour and stays up for Neo4j Browser. */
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
            serve(network(options), options.once());
            return 0;
        } catch (IOException | Neo4jException | IllegalStateException e) {
            // Ctrl-C takes the server away under whatever is running, which is no news to the user.
            if (!exiting.get()) {
                err.println(e.getMessage());
            }
            return FAILED;
        }
    }

    private Network network(DemoOptions options) throws IOException {
        if (options.directory().isEmpty()) {
            out.println("Generating a town with one-way streets, a river and bridges");
            return Town.generate();
        }
        Path directory = options.directory().get();
        out.println("Reading " + directory);
        return NetworkReader.read(directory, notice -> out.println("Note: " + notice));
    }

    private void serve(Network network, boolean once) throws IOException {
        out.println("Starting Neo4j with Milepost and APOC");
        try (TemporaryHome home = new TemporaryHome()) {
            Neo4jServer server = home.start(
                    home.builder().plugins(Plugin.MILEPOST, Plugin.APOC).jvmFlag("-XX:MaxRAMPercentage=50"));
            NetworkLoader.load(server.driver(), network, Progress.printingTo(out));
            new RoadTour(new Guide(server.driver(), out), network).give();
            if (once) {
                out.println(
                        "\nThat is the tour. In a terminal and without --once, the server stays up for Neo4j Browser.");
                return;
            }
            out.println("\nNeo4j Browser: " + server.browserUri() + "?dbms=" + server.boltUri()
                    + "&preselectAuthMethod=NO_AUTH");
            out.println("Connect without a password, then paste the :param line and any query above. Ctrl-C stops.");
            server.process().onExit().join();
            if (!exiting.get()) {
                throw new IOException("Neo4j has stopped. Its log:\n" + server.log());
            }
        }
    }
}
