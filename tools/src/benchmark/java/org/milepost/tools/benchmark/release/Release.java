package org.milepost.tools.benchmark.release;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The jars of release 0.1.0. They are built once, from its commit, and kept beside the reports. */
public final class Release {
    public static final String NAME = "release 0.1.0";
    private static final String COMMIT = "abd36f5";

    private Release() {}

    /** The plugin, which holds the library too. */
    public static Path jar() throws IOException {
        Path checkout = Path.of(System.getProperty("milepost.reports", "."), "release-" + COMMIT)
                .toAbsolutePath();
        Path jar = checkout.resolve("procedures/target/milepost-0.1.0.jar");
        if (!Files.exists(jar)) {
            if (!Files.exists(checkout)) {
                run(
                        Path.of(System.getProperty("milepost.root", ".")),
                        "git",
                        "clone",
                        "--quiet",
                        ".",
                        checkout.toString());
            }
            run(checkout, "git", "checkout", "--quiet", COMMIT);
            run(
                    checkout,
                    "mvn",
                    "--batch-mode",
                    "--quiet",
                    "-Dquick",
                    "-Dmaven.test.skip",
                    "-pl",
                    "algo,procedures",
                    "package");
        }
        return jar;
    }

    /** Sees the release's classes and, after them, the benchmark's own. */
    static URLClassLoader classLoader() throws IOException {
        URL benchmark = Release.class.getProtectionDomain().getCodeSource().getLocation();
        return new URLClassLoader(new URL[] {jar().toUri().toURL(), benchmark}, ClassLoader.getPlatformClassLoader());
    }

    private static void run(Path directory, String... command) throws IOException {
        Process process = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException("Cannot build " + NAME + ". " + String.join(" ", command) + " says: " + output);
        }
    }
}
