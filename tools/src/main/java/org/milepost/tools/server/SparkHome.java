package org.milepost.tools.server;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A temporary installation of Spark, made of links to Maven's jars, in which all its processes keep their files. */
final class SparkHome {
    /** The packages that Spark's own start scripts open to it. */
    private static final List<String> OPENED = List.of(
            "java.lang",
            "java.lang.invoke",
            "java.lang.reflect",
            "java.io",
            "java.net",
            "java.nio",
            "java.util",
            "java.util.concurrent",
            "java.util.concurrent.atomic",
            "sun.nio.ch",
            "sun.nio.cs",
            "sun.security.action",
            "sun.util.calendar");

    /** Masters and workers report their addresses and losses as information. */
    private static final String LOGGING = """
            appender.console.type = Console
            appender.console.name = console
            appender.console.layout.type = PatternLayout
            appender.console.layout.pattern = %d{HH:mm:ss} %p %c{1}: %m%n
            rootLogger.level = warn
            rootLogger.appenderRef.console.ref = console
            logger.deploy.name = org.apache.spark.deploy
            logger.deploy.level = info
            """;

    private final Path path;
    private final String classPath;

    SparkHome(List<Path> libraries) throws IOException {
        path = Files.createTempDirectory("milepost-spark");
        Path jars = folder("jars");
        for (Path library : libraries) {
            Files.createSymbolicLink(jars.resolve(library.getFileName()), library);
        }
        Files.writeString(folder("conf").resolve("log4j2.properties"), LOGGING);
        classPath = String.join(
                File.pathSeparator,
                folder("conf").toString(),
                ClassJar.write(Launcher.class, folder("lib")).toString(),
                jars + File.separator + "*");
    }

    Path folder(String name) throws IOException {
        return Files.createDirectories(path.resolve(name));
    }

    /** The flags with which a JVM, even one that is killed, leaves no temporary file outside this home. */
    List<String> tidyFlags() throws IOException {
        return List.of("-Djava.io.tmpdir=" + folder("tmp"), "-XX:-UsePerfData");
    }

    /**
     * Starts a JVM that ends with this one.
     *
     * @param prefix a command that runs Java, such as {@code taskset}, or nothing
     * @param main the main class and its arguments
     */
    SparkProcess start(String name, List<String> prefix, List<String> jvmFlags, List<String> main) throws IOException {
        String javaHome = System.getProperty("java.home");
        List<String> command = new ArrayList<>(prefix);
        command.add(Path.of(javaHome, "bin", "java").toString());
        OPENED.forEach(opened -> command.add("--add-opens=java.base/" + opened + "=ALL-UNNAMED"));
        command.addAll(jvmFlags);
        command.addAll(tidyFlags());
        command.addAll(List.of("-cp", classPath, Launcher.class.getName()));
        command.addAll(main);

        Path log = folder("logs").resolve(name + ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(path.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        Map<String, String> environment = builder.environment();
        // The user's own Spark, Hadoop or Neo4j must not lend this cluster its settings.
        environment
                .keySet()
                .removeIf(key -> Stream.of("SPARK_", "HADOOP_", "NEO4J_").anyMatch(key::startsWith));
        environment.put("JAVA_HOME", javaHome);
        environment.put("SPARK_HOME", path.toString());
        environment.put("SPARK_SCALA_VERSION", "2.13");
        environment.put("SPARK_LOCAL_IP", Ports.HOST);
        environment.put("SPARK_LOCAL_HOSTNAME", Ports.HOST);
        environment.put("SPARK_LOCAL_DIRS", folder(name + "-local").toString());
        return new SparkProcess(name, builder.start(), log);
    }

    void delete() {
        try {
            Directories.delete(path);
        } catch (IOException e) {
            System.err.println("Could not remove " + path + " (" + e + "). It is safe to delete.");
        }
    }
}
