package org.milepost.tools.demo;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The demo's command line. */
record DemoOptions(
        Optional<Path> directory, OptionalDouble distance, OptionalDouble maxGap, boolean once, boolean help) {
    static final String USAGE = """
            Usage: ./demo [--once] [--distance N] [--max-gap N] [DIR]
              DIR           a folder with edges.csv (and nodes.csv), fixes.csv (and entities.csv) or both, gzipped or not;
                            default: a generated town and fleet
              --distance N  entities this close are together, in metres for lon,lat; default: the mean step between fixes
              --max-gap N   a longer pause is absence, in seconds for dates; default: %d times the median pause
              --once        exit after the tour instead of waiting for Ctrl-C""".formatted(Pace.PAUSES_PER_GAP);

    static DemoOptions parse(String... args) {
        Optional<Path> directory = Optional.empty();
        OptionalDouble distance = OptionalDouble.empty();
        OptionalDouble maxGap = OptionalDouble.empty();
        boolean once = false;
        boolean help = false;
        for (Iterator<String> rest = List.of(args).iterator(); rest.hasNext(); ) {
            String arg = rest.next();
            if (arg.equals("--once")) {
                once = true;
            } else if (arg.equals("--distance")) {
                distance = OptionalDouble.of(number(arg, rest));
            } else if (arg.equals("--max-gap")) {
                maxGap = OptionalDouble.of(number(arg, rest));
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
        return new DemoOptions(directory, distance, maxGap, once, help);
    }

    private static double number(String option, Iterator<String> rest) {
        String need = option + " needs a number above 0 without a unit, such as 50";
        if (!rest.hasNext()) {
            throw new IllegalArgumentException(need + ".");
        }
        String text = rest.next();
        String problem = need + ", not '" + text + "'.";
        double value;
        try {
            // Double.parseDouble would read '2d', meant as days, as 2.
            value = new BigDecimal(text).doubleValue();
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(problem, e);
        }
        if (value <= 0 || Double.isInfinite(value)) {
            throw new IllegalArgumentException(problem);
        }
        return value;
    }
}
