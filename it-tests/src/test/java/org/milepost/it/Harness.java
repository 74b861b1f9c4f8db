package org.milepost.it;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.milepost.tools.server.Plugin;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.configuration.connectors.BoltConnector;
import org.neo4j.configuration.helpers.SocketAddress;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Logging;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.Value;
import org.neo4j.driver.Values;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.harness.Neo4j;
import org.neo4j.harness.Neo4jBuilders;
import org.neo4j.io.fs.FileUtils;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

/**
 * The in-process Neo4j that the integration tests of one JVM share, started on first use. It finds the packaged jar and
 * APOC in its plugin directory, as a server does.
 */
public final class Harness {
    private static Harness shared;

    private final Path directory;
    private final Neo4j server;
    private final Driver driver;

    private Harness() throws IOException {
        System.setProperty("apoc.trigger.enabled", "true");
        directory = Files.createTempDirectory("milepost-harness");
        Path plugins = Files.createDirectory(directory.resolve("plugins"));
        Plugin.MILEPOST.installInto(plugins);
        Plugin.APOC.installInto(plugins);
        server = Neo4jBuilders.newInProcessBuilder(directory)
                .withDisabledServer()
                .withConfig(BoltConnector.listen_address, new SocketAddress("127.0.0.1", 0))
                .withConfig(GraphDatabaseSettings.udc_enabled, false)
                .withConfig(GraphDatabaseSettings.pagecache_memory, 512L << 20)
                .withConfig(GraphDatabaseSettings.plugin_dir, plugins)
                .withConfig(
                        GraphDatabaseSettings.procedure_unrestricted,
                        Plugin.APOC.unrestricted().stream().toList())
                .build();
        Config quiet = Config.builder()
                .withLogging(Logging.none())
                .withTelemetryDisabled(true)
                .build();
        driver = GraphDatabase.driver(server.boltURI(), AuthTokens.none(), quiet);
    }

    public static Driver driver() {
        return shared().driver;
    }

    public static GraphDatabaseService database() {
        return shared().server.defaultDatabaseService();
    }

    public static <T> T component(Class<T> type) {
        return ((GraphDatabaseAPI) database()).getDependencyResolver().resolveDependency(type);
    }

    /** Runs a query in a transaction of its own and returns all rows. Parameters alternate key and value. */
    public static List<Record> run(String cypher, Object... keysAndValues) {
        try (Session session = driver().session()) {
            return session.run(cypher, Values.parameters(keysAndValues)).list();
        }
    }

    /** Runs a query that must return one row of one column. */
    public static Value single(String cypher, Object... keysAndValues) {
        List<Record> rows = run(cypher, keysAndValues);
        if (rows.size() != 1 || rows.get(0).size() != 1) {
            throw new AssertionError("Expected one row of one column but got " + rows + " from: " + cypher);
        }
        return rows.get(0).get(0);
    }

    private static synchronized Harness shared() {
        if (shared == null) {
            try {
                shared = new Harness();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            Runtime.getRuntime().addShutdownHook(new Thread(shared::stop));
        }
        return shared;
    }

    private void stop() {
        driver.close();
        server.close();
        try {
            FileUtils.deleteDirectory(directory);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
