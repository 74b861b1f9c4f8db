package org.milepost.tools.server;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The jars that this JVM runs with. Servers are assembled from them, so nothing is downloaded outside Maven. */
public final class ClassPath {
    private static final Pattern SEPARATOR = Pattern.compile(Pattern.quote(File.pathSeparator));

    private ClassPath() {}

    public static List<Path> jars() {
        return split(System.getProperty("java.class.path"));
    }

    /** The jars of a class path. */
    static List<Path> split(String classPath) {
        return SEPARATOR
                .splitAsStream(classPath.strip())
                .filter(entry -> entry.endsWith(".jar"))
                .map(entry -> Path.of(entry).toAbsolutePath().normalize())
                .toList();
    }

    /** Whether the jar lies in the given folder of a Maven repository, such as {@code org/neo4j/gds}. */
    static boolean isUnder(Path jar, String folder) {
        return jar.toString().replace(File.separatorChar, '/').contains("/" + folder + "/");
    }

    static String fileName(Path jar) {
        return jar.getFileName().toString();
    }
}
