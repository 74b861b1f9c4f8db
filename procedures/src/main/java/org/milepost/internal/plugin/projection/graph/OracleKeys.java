package org.milepost.internal.plugin.projection.graph;

import java.util.List;
import org.milepost.MilepostException;
import org.milepost.internal.config.Config;
import org.milepost.internal.disk.regions.RegionIndex;
import org.milepost.internal.live.DiskOracle;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.TransitShape;
import org.milepost.internal.oracle.select.Oracles;

/** The keys that choose and shape an oracle. */
final class OracleKeys {
    private static final List<String> PLANAR_KEYS = List.of("epsilon");
    private static final List<String> TRANSIT_KEYS =
            List.of("levels", "additiveError", "radius", "coverage", "selection", "transitNodeCount");
    private static final List<String> TABLE_KEYS = List.of("storage");
    private static final List<String> COARSE_KEYS = List.of("nearestCount");
    private static final List<String> PATH_KEYS = List.of("storePaths");
    private static final String REGION_SIZE = "regionSize";
    private static final int MAX_LEVELS = 16;

    static final List<String> ALL = Config.keys(
            List.of("answers", "method", "maxBytes"),
            PLANAR_KEYS,
            TRANSIT_KEYS,
            TABLE_KEYS,
            COARSE_KEYS,
            PATH_KEYS,
            List.of(REGION_SIZE));

    private OracleKeys() {}

    static OracleOptions parse(Config config) {
        Answers answers = config.choice("answers", Answers.DISTANCE);
        List<String> methods = Config.keys(
                Oracles.methodNames(answers), answers == Answers.DISTANCE ? List.of(DiskOracle.METHOD) : List.of());
        String method = config.choice("method", methods, OracleOptions.AUTO);
        Long maxBytes = config.whole("maxBytes", 0);
        OracleOptions chosen =
                OracleOptions.of(answers, method).withMaxBytes(maxBytes == null ? Long.MAX_VALUE : maxBytes);
        if (usesKeys(config, chosen, Answers.DISTANCE, "planar", PLANAR_KEYS)) {
            chosen = chosen.withEpsilon(epsilon(config));
        }
        if (usesKeys(config, chosen, Answers.DISTANCE, "transit", TRANSIT_KEYS)) {
            chosen = chosen.withTransit(shape(config));
        }
        if (usesKeys(config, chosen, Answers.DISTANCE, "table", TABLE_KEYS)) {
            chosen = chosen.withOnDisk(config.onDisk());
        }
        if (usesKeys(config, chosen, Answers.DISTANCE, "coarse", COARSE_KEYS)) {
            chosen = chosen.withNearestCount((int) Math.min(config.whole("nearestCount", 1, 1), Integer.MAX_VALUE));
        }
        if (usesKeys(config, chosen, Answers.REACHABILITY, "planar", PATH_KEYS)) {
            chosen = chosen.withStorePaths(config.flag("storePaths", false));
        }
        return chosen;
    }

    /** It also applies to {@code auto}, which takes no other method on disk. */
    static int regionSize(Config config, OracleOptions chosen) {
        if (!chosen.isAuto() || chosen.answers() != Answers.DISTANCE) {
            usesKeys(config, chosen, Answers.DISTANCE, DiskOracle.METHOD, List.of(REGION_SIZE));
        }
        Long size = config.whole(REGION_SIZE, RegionIndex.MIN_REGION_SIZE);
        return size == null ? RegionIndex.DEFAULT_REGION_SIZE : (int) Math.min(size, Integer.MAX_VALUE);
    }

    /** Refuses a key that the chosen method would ignore, since the user would believe it to apply. */
    private static boolean usesKeys(
            Config config, OracleOptions chosen, Answers answers, String method, List<String> keys) {
        boolean uses = chosen.answers() == answers && chosen.method().equals(method);
        for (String key : keys) {
            if (!uses && config.has(key)) {
                throw new MilepostException("The key " + key + " applies only to a " + answers
                        + " oracle with method: '" + method + "'. Choose that method, or remove the key.");
            }
        }
        return uses;
    }

    private static double epsilon(Config config) {
        double epsilon = config.number("epsilon", OracleOptions.DEFAULT_EPSILON);
        if (epsilon < OracleOptions.MIN_EPSILON || epsilon > 1) {
            throw config.invalid("epsilon", "a number from 0.0001 to 1");
        }
        return epsilon;
    }

    private static TransitShape shape(Config config) {
        long levels = config.whole("levels", 1, 1);
        if (levels > MAX_LEVELS) {
            throw config.invalid("levels", "a whole number from 1 to " + MAX_LEVELS);
        }
        double additiveError = config.number("additiveError", 0);
        if (additiveError < 0) {
            throw config.invalid("additiveError", "a distance of at least 0");
        }
        double coverage = config.number("coverage", 1);
        if (coverage <= 0 || coverage > 1) {
            throw config.invalid("coverage", "a share above 0 and at most 1");
        }
        return new TransitShape(
                (int) levels,
                additiveError,
                countOrZero(config, "radius"),
                coverage,
                config.choice("selection", TransitShape.Selection.GREEDY),
                countOrZero(config, "transitNodeCount"));
    }

    private static int countOrZero(Config config, String key) {
        Long count = config.whole(key, 1);
        return count == null ? 0 : (int) Math.min(count, Integer.MAX_VALUE);
    }
}
