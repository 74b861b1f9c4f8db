package org.milepost.tools.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * What a build with the profile {@code spark} leaves. Spark's jars clash with Neo4j's, so none is on this JVM's class
 * path.
 *
 * @param libraries Spark and Neo4j's connector, without any part of Milepost
 * @param milepostJar the jar that users submit
 * @param programsJar the programs and plugins with which the tests and benchmarks drive Spark
 */
public record SparkBuild(List<Path> libraries, Path milepostJar, Path programsJar) {
    /** Finds them under the project's root folder. */
    public static SparkBuild in(Path root) throws IOException {
        Path project = root.toAbsolutePath().normalize();
        Path target = project.resolve("spark/target");
        // The two jars have one version.
        String plugin = ClassPath.fileName(Plugin.MILEPOST.jars().get(0));
        return new SparkBuild(
                ClassPath.split(Files.readString(built(target.resolve("class-path.txt")))),
                built(target.resolve(plugin.replace("milepost-", "milepost-spark-"))),
                built(project.resolve("tools/spark/target/milepost-spark-programs.jar")));
    }

    private static Path built(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException(file + " is missing. Run 'mvn -Pspark package' in the project's root.");
        }
        return file;
    }
}
