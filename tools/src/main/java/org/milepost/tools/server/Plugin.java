package org.milepost.tools.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The plugins that a server can be started with. */
public enum Plugin {
    MILEPOST(null, "Run 'mvn package' in the project's root."),
    APOC("apoc.*", "Run through Maven or the demo script."),
    GDS("gds.*", "Build with -Pbenchmark.");

    private final @Nullable String unrestricted;
    private final String remedy;

    Plugin(@Nullable String unrestricted, String remedy) {
        this.unrestricted = unrestricted;
        this.remedy = remedy;
    }

    /** The procedures that must be listed in {@code dbms.security.procedures.unrestricted}, if any. */
    public Optional<String> unrestricted() {
        return Optional.ofNullable(unrestricted);
    }

    /** This plugin's jars. The system property {@code milepost.jar} overrides where Milepost's is found. */
    public List<Path> jars() {
        String packaged = System.getProperty("milepost.jar");
        List<Path> jars = this == MILEPOST && packaged != null
                ? List.of(Path.of(packaged).toAbsolutePath().normalize())
                : ClassPath.jars().stream().filter(this::owns).toList();
        if (jars.isEmpty() || !jars.stream().allMatch(Files::isRegularFile)) {
            throw new IllegalStateException("The jars of " + this + " are missing (expected " + jars + "). " + remedy);
        }
        return jars;
    }

    /** Copies the jars into a server's plugin directory, and returns the copies. */
    public List<Path> installInto(Path directory) throws IOException {
        List<Path> copies = new ArrayList<>();
        for (Path jar : jars()) {
            copies.add(Files.copy(jar, directory.resolve(jar.getFileName()), StandardCopyOption.REPLACE_EXISTING));
        }
        return copies;
    }

    public boolean owns(Path jar) {
        return switch (this) {
            case MILEPOST -> ClassPath.fileName(jar).matches("milepost-\\d.*");
            case APOC -> ClassPath.fileName(jar).startsWith("apoc-");
            case GDS -> ClassPath.isUnder(jar, "org/neo4j/gds");
        };
    }
}
