package org.milepost.tools.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A home directory for one server, which is stopped and erased on {@link #close} or on Ctrl-C. */
public final class TemporaryHome implements AutoCloseable {
    private final Path path;
    private @Nullable Neo4jServer server;

    public TemporaryHome() throws IOException {
        path = Files.createTempDirectory("milepost-server");
        Runtime.getRuntime().addShutdownHook(new Thread(this::close, "server-cleanup"));
    }

    public ServerBuilder builder() {
        return Neo4jServer.builder(path);
    }

    /** Starts the server that {@link #builder} described. Closing waits for a start that is under way. */
    public synchronized Neo4jServer start(ServerBuilder builder) throws IOException {
        server = builder.start();
        return server;
    }

    @Override
    public synchronized void close() {
        if (server != null) {
            // Its data is about to go, so a checkpoint would be wasted time.
            server.kill();
        }
        try {
            Directories.delete(path);
        } catch (IOException e) {
            System.err.println("Could not remove " + path + " (" + e + "). It is safe to delete.");
        }
    }
}
