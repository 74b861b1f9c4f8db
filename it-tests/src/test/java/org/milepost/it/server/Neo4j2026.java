package org.milepost.it.server;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.milepost.tools.server.Distribution;

/** Finds the jars of Neo4j 2026 and a Java that runs them. */
final class Neo4j2026 {
    private static final Pattern MODERN_JAVA = Pattern.compile("JAVA_VERSION=\"(2[1-9]|[3-9]\\d)");

    private Neo4j2026() {}

    static Distribution orSkip() throws IOException {
        String classPath = System.getProperty("milepost.neo4j2026");
        assumeTrue(classPath != null, "Neo4j 2026 comes with -Pclients");
        Optional<Path> java = modernJava();
        assumeTrue(java.isPresent(), "No Java 21 or later is installed beside this one");
        List<Path> libraries = Pattern.compile(File.pathSeparator)
                .splitAsStream(Files.readString(Path.of(classPath)))
                .map(Path::of)
                .toList();
        return Distribution.neo4j2026(java.get(), libraries);
    }

    private static Optional<Path> modernJava() throws IOException {
        try (Stream<Path> homes =
                Files.list(Path.of(System.getProperty("java.home")).getParent())) {
            for (Path home : homes.sorted().toList()) {
                if (Files.isRegularFile(home.resolve("release"))
                        && MODERN_JAVA
                                .matcher(Files.readString(home.resolve("release")))
                                .find()) {
                    return Optional.of(home);
                }
            }
        }
        return Optional.empty();
    }
}
