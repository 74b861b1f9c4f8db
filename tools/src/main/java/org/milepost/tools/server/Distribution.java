package org.milepost.tools.server;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A release of Neo4j and the Java that runs it.
 *
 * @param libraries what the release has in its {@code lib} folder
 * @param settings what this release needs beyond the common settings to stay off the network
 */
public record Distribution(Path javaHome, List<Path> libraries, String mainClass, Map<String, String> settings) {
    private static final List<String> BENCHMARK_TOOLS = List.of("com/graphhopper", "org/openjdk/jmh");

    /** The Neo4j 5 on this JVM's class path, without any plugin or part of Milepost. */
    public static Distribution fromClassPath() {
        return new Distribution(
                Path.of(System.getProperty("java.home")),
                ClassPath.jars().stream().filter(Distribution::isLibrary).toList(),
                "org.neo4j.server.CommunityEntryPoint",
                Map.of());
    }

    /** A Neo4j 2026 made of the given jars. It needs Java 21 or later. */
    public static Distribution neo4j2026(Path javaHome, List<Path> libraries) {
        return new Distribution(
                javaHome,
                List.copyOf(libraries),
                "org.neo4j.server.Neo4jCommunity",
                Map.of("dbms.fleet_manager.enabled", "false", "server.fleet_discovery.enabled", "false"));
    }

    private static boolean isLibrary(Path jar) {
        return Arrays.stream(Plugin.values()).noneMatch(plugin -> plugin.owns(jar))
                && BENCHMARK_TOOLS.stream().noneMatch(folder -> ClassPath.isUnder(jar, folder))
                && Stream.of("milepost-", "fastutil-core-").noneMatch(ClassPath.fileName(jar)::startsWith);
    }
}
