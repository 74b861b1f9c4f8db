package org.milepost.tools.demo;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.milepost.tools.data.Hints;
import org.milepost.tools.data.Role;

/**
 * The demo's command line.
 *
 * @param scale the numbers that were given, by their keys in Cypher
 */
record DemoOptions(
        Optional<Path> input,
        Hints hints,
        Optional<String> timeZone,
        Map<String, Double> scale,
        Path output,
        boolean once,
        boolean help) {
    static final String USAGE = """
            Usage: ./demo [OPTION]... [PATH]
              PATH               a CSV file of fixes or edges, a folder with one such file, or a folder with edges.csv
                                 (and nodes.csv), fixes.csv (and entities.csv) or both; default: a generated town and fleet
              --once             exit after the tour instead of waiting for Ctrl-C
              --out DIR          where groups.geojson and timeline.svg go; default: target/demo
            Columns, where their names are not recognised:
              --entity NAME  --time NAME  --longitude NAME  --latitude NAME  --x NAME  --y NAME
              --source NAME  --target NAME  --weight NAME  --id NAME
              --time-format F    a pattern such as 'dd/MM/yyyy HH:mm:ss', epochSeconds or epochMillis
              --time-zone Z      for times without an offset, such as Europe/Oslo; default: UTC
            Moving together, in metres for degrees and seconds for dates; default: what milepost.grouping.suggest gives:
              --distance N       entities this close are together
              --tolerance N      a break this long is ignored
              --max-gap N        a longer pause is absence
              --max-speed N      a fix that can only be reached faster is dropped""";

    private static final Map<String, String> SCALE_KEYS = Map.of(
            "--distance", "distance", "--tolerance", "tolerance", "--max-gap", "maxGap", "--max-speed", "maxSpeed");

    static DemoOptions parse(String... args) {
        Optional<Path> input = Optional.empty();
        Map<Role, String> columns = new EnumMap<>(Role.class);
        Optional<String> timeFormat = Optional.empty();
        Optional<String> timeZone = Optional.empty();
        Map<String, Double> scale = new HashMap<>();
        Path output = Path.of("target", "demo");
        boolean once = false;
        boolean help = false;
        for (Iterator<String> rest = List.of(args).iterator(); rest.hasNext(); ) {
            String arg = rest.next();
            Optional<Role> role = Stream.of(Role.values())
                    .filter(each -> each.flag().equals(arg))
                    .findFirst();
            String scaleKey = SCALE_KEYS.get(arg);
            if (role.isPresent()) {
                columns.put(role.get(), value(arg, rest, "a column's name"));
            } else if (scaleKey != null) {
                scale.put(scaleKey, number(arg, rest));
            } else if (arg.equals("--time-format")) {
                timeFormat = Optional.of(timeFormat(value(arg, rest, "a pattern, epochSeconds or epochMillis")));
            } else if (arg.equals("--time-zone")) {
                timeZone = Optional.of(timeZone(value(arg, rest, "a zone such as Europe/Oslo")));
            } else if (arg.equals("--out")) {
                output = Path.of(value(arg, rest, "a folder"));
            } else if (arg.equals("--once")) {
                once = true;
            } else if (arg.equals("--help") || arg.equals("-h")) {
                help = true;
            } else if (arg.startsWith("-")) {
                throw new IllegalArgumentException("Unknown option '" + arg + "'.");
            } else if (input.isPresent()) {
                throw new IllegalArgumentException(
                        "Give one file or folder, not '" + input.get() + "' and '" + arg + "'.");
            } else {
                input = Optional.of(Path.of(arg));
            }
        }
        if ((columns.containsKey(Role.LONGITUDE) || columns.containsKey(Role.LATITUDE))
                && (columns.containsKey(Role.X) || columns.containsKey(Role.Y))) {
            throw new IllegalArgumentException("Give --longitude and --latitude, or --x and --y, but not both kinds.");
        }
        if (input.isEmpty() && !help && (!columns.isEmpty() || timeFormat.isPresent())) {
            throw new IllegalArgumentException("The options for columns need a file or folder to read.");
        }
        return new DemoOptions(input, new Hints(columns, timeFormat), timeZone, scale, output, once, help);
    }

    boolean concernTracks() {
        return !scale.isEmpty()
                || timeZone.isPresent()
                || hints.timeFormat().isPresent()
                || hints.columns().containsKey(Role.ENTITY)
                || hints.columns().containsKey(Role.TIME);
    }

    private static String value(String option, Iterator<String> rest, String what) {
        String value = rest.hasNext() ? rest.next() : "";
        if (value.isBlank() || value.startsWith("--")) {
            throw new IllegalArgumentException(option + " needs " + what + ".");
        }
        return value;
    }

    private static String timeFormat(String text) {
        if (!text.equals("epochSeconds") && !text.equals("epochMillis")) {
            try {
                var unused = DateTimeFormatter.ofPattern(text, Locale.ROOT);
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException(
                        "--time-format needs a pattern such as 'dd/MM/yyyy HH:mm:ss', epochSeconds or epochMillis, not '"
                                + text + "' (" + e.getMessage() + ").",
                        e);
            }
        }
        return text;
    }

    private static String timeZone(String text) {
        try {
            return ZoneId.of(text).getId();
        } catch (DateTimeException e) {
            throw new IllegalArgumentException(
                    "--time-zone needs a zone such as Europe/Oslo or +02:00, not '" + text + "'.", e);
        }
    }

    private static double number(String option, Iterator<String> rest) {
        boolean zeroAllowed = option.equals("--tolerance");
        String what = "a number " + (zeroAllowed ? "of 0 or more" : "above 0") + " without a unit, such as 50";
        String text = value(option, rest, what);
        String problem = option + " needs " + what + ", not '" + text + "'.";
        double value;
        try {
            // Double.parseDouble would read '2d', meant as days, as 2.
            value = new BigDecimal(text).doubleValue();
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(problem, e);
        }
        if (value < 0 || (value == 0 && !zeroAllowed) || Double.isInfinite(value)) {
            throw new IllegalArgumentException(problem);
        }
        return value;
    }
}
