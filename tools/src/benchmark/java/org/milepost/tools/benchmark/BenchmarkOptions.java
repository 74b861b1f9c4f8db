package org.milepost.tools.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.milepost.tools.benchmark.report.Suite;
import org.milepost.tools.benchmark.report.Suite.Inputs;

/** The benchmark's command line. */
record BenchmarkOptions(List<Suite> suites, Inputs inputs) {
    /** Names from earlier releases, and what they are called now. */
    private static final Map<String, String> RENAMED =
            Map.of("catalog", "live/writes", "catalog/writes", "live/writes");

    static String usage(List<Suite> available) {
        return """
                Usage: ./benchmark [--network DIR] [--small] [SUITE...]
                  SUITE          one of %s, or the part before a slash; default: all
                  --small        a quick trial of growth, release, spark, oracles/pruned or oracles/reachability on small inputs
                  --network DIR  the road network's folder; default: dimacs-ny in ../shared/data""".formatted(available.stream().map(Suite::name).toList());
    }

    static BenchmarkOptions parse(List<String> args, List<Suite> available, Path data) {
        Path network = data.resolve("dimacs-ny");
        boolean small = false;
        List<Suite> chosen = new ArrayList<>();
        for (Iterator<String> rest = args.iterator(); rest.hasNext(); ) {
            String arg = rest.next();
            if (arg.equals("--small")) {
                small = true;
            } else if (!arg.equals("--network")) {
                chosen.addAll(named(RENAMED.getOrDefault(arg, arg), available));
            } else if (rest.hasNext()) {
                network = Path.of(rest.next());
            } else {
                throw new IllegalArgumentException("--network needs a folder.");
            }
        }
        return new BenchmarkOptions(
                chosen.isEmpty() ? available : chosen.stream().distinct().toList(),
                new Inputs(data, network.toAbsolutePath().normalize(), small));
    }

    private static List<Suite> named(String name, List<Suite> available) {
        List<Suite> matches = available.stream()
                .filter(suite -> (suite.name() + "/").startsWith(name + "/"))
                .toList();
        if (matches.isEmpty()) {
            throw new IllegalArgumentException("Unknown suite or option '" + name + "'.");
        }
        return matches;
    }
}
