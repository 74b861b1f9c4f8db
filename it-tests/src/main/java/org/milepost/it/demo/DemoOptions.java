package org.milepost.it.demo;

import java.nio.file.Path;
import java.util.Optional;

/** The demo's command line. */
record DemoOptions(Optional<Path> directory, boolean once, boolean help) {
    static final String USAGE = """
            Usage: ./demo [--once] [DIR]
              DIR     a folder with edges.csv and, optionally, nodes.csv (gzipped or not); default: a generated town
              --once  exit after the tour instead of waiting for Ctrl-C""";

    static DemoOptions parse(String... args) {
        Optional<Path> directory = Optional.empty();
        boolean once = false;
        boolean help = false;
        for (String arg : args) {
            if (arg.equals("--once")) {
                once = true;
            } else if (arg.equals("--help") || arg.equals("-h")) {
                help = true;
            } else if (arg.startsWith("-")) {
                throw new IllegalArgumentException("Unknown option '" + arg + "'.");
            } else if (directory.isPresent()) {
                throw new IllegalArgumentException("Give one folder, not '" + directory.get() + "' and '" + arg + "'.");
            } else {
                directory = Optional.of(Path.of(arg));
            }
        }
        return new DemoOptions(directory, once, help);
    }
}
