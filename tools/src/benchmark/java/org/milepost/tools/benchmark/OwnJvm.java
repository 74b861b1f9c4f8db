package org.milepost.tools.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.milepost.tools.benchmark.report.Report;
import org.milepost.tools.benchmark.report.Suite;

/** Runs one suite in a fresh JVM, which hands its report back in a file. */
final class OwnJvm {
    private OwnJvm() {}

    static void run(Suite suite, String heap, Suite.Inputs inputs, Report report) throws IOException {
        Path file = Files.createTempFile("milepost-benchmark", ".tsv");
        try {
            // Returns this JVM's idle heap to the system, as the two heaps may not fit side by side.
            System.gc();
            Process process = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-Xmx" + heap,
                            "-cp",
                            System.getProperty("java.class.path"),
                            "-Dmilepost.root=" + System.getProperty("milepost.root", "."),
                            "-Dmilepost.reports=" + System.getProperty("milepost.reports", "."),
                            OwnJvm.class.getName(),
                            suite.name(),
                            inputs.data().toString(),
                            inputs.network().toString(),
                            String.valueOf(inputs.small()),
                            file.toString())
                    .inheritIO()
                    .start();
            Thread stop = new Thread(process::destroy);
            Runtime.getRuntime().addShutdownHook(stop);
            int status = process.onExit().join().exitValue();
            Runtime.getRuntime().removeShutdownHook(stop);
            report.addSaved(file);
            if (status != 0) {
                throw new IOException("Its JVM ended with status " + status + ".");
            }
        } finally {
            Files.delete(file);
        }
    }

    public static void main(String[] args) throws IOException {
        Suite suite = Benchmarks.SUITES.stream()
                .filter(candidate -> candidate.name().equals(args[0]))
                .findFirst()
                .orElseThrow();
        Report report = new Report();
        try {
            suite.run(new Suite.Inputs(Path.of(args[1]), Path.of(args[2]), Boolean.parseBoolean(args[3])), report);
        } finally {
            report.save(Path.of(args[4]));
        }
    }
}
