package org.milepost.internal.plugin.projection.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.live.LiveOracle;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.TransitShape;
import org.milepost.internal.oracle.select.Estimate;
import org.milepost.internal.oracle.select.Oracles;
import org.milepost.internal.plugin.catalog.Content;
import org.milepost.internal.plugin.catalog.Derivation;
import org.milepost.internal.plugin.config.Config;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.config.Setting;

/** Builds an oracle on a projected graph. */
public final class OracleDerivation implements Derivation {
    private static final List<String> PLANAR_KEYS = List.of("epsilon");
    private static final List<String> TRANSIT_KEYS = List.of("levels", "additiveError", "radius");
    private static final List<String> TABLE_KEYS = List.of("storage");
    private static final int MAX_LEVELS = 16;

    public static final List<String> KEYS =
            Config.keys(List.of("answers", "method", "maxBytes"), PLANAR_KEYS, TRANSIT_KEYS, TABLE_KEYS);

    private final OracleOptions options;

    public OracleDerivation(Config config) {
        Answers answers = config.choice("answers", Answers.DISTANCE);
        String method = config.choice("method", Oracles.methodNames(answers), OracleOptions.AUTO);
        Long maxBytes = config.whole("maxBytes", 0);
        OracleOptions chosen =
                OracleOptions.of(answers, method).withMaxBytes(maxBytes == null ? Long.MAX_VALUE : maxBytes);
        if (usesKeys(config, chosen, "planar", PLANAR_KEYS)) {
            chosen = chosen.withEpsilon(epsilon(config));
        }
        if (usesKeys(config, chosen, "transit", TRANSIT_KEYS)) {
            chosen = chosen.withTransit(shape(config));
        }
        if (usesKeys(config, chosen, "table", TABLE_KEYS)) {
            chosen = chosen.withOnDisk(config.onDisk());
        }
        options = chosen;
    }

    /** Refuses a key that the chosen method would ignore, since the user would believe it to apply. */
    private static boolean usesKeys(Config config, OracleOptions chosen, String method, List<String> keys) {
        boolean uses = chosen.answers() == Answers.DISTANCE && chosen.method().equals(method);
        for (String key : keys) {
            if (!uses && config.has(key)) {
                throw new MilepostException("The key " + key + " applies only to a distance oracle with method: '"
                        + method + "'. Choose that method, or remove the key.");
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
        Long radius = config.whole("radius", 1);
        return new TransitShape(
                (int) levels, additiveError, radius == null ? 0 : (int) Math.min(radius, Integer.MAX_VALUE));
    }

    @Override
    public Content build(Content base, Setting setting, Work work) {
        if (!(base instanceof HeapGraph graph)) {
            throw DiskSnapshot.notOnHeap();
        }
        if (options.answers() == Answers.RESILIENCE && graph.reading().turns() != null) {
            throw Turns.notHonoured();
        }
        LiveOracle live = new LiveOracle(graph.live(), options, setting.blueprint(), setting.upkeep());
        work.onClose(live::release);
        OracleContent content = new OracleContent(live, graph, options.answers(), setting.nonce());
        if (setting.mayDefer()) {
            live.buildInBackground();
        } else {
            content.checkFit();
            live.build(work);
        }
        return content;
    }

    @Override
    public @Nullable Content rebase(Content content, Content base) {
        return ((OracleContent) content).on(base);
    }

    public List<Estimate> estimate(GraphSnapshot snapshot, Work work) {
        if (options.answers() == Answers.DISTANCE) {
            snapshot.refuseNegative();
        }
        return Oracles.estimate(
                options.answers() == Answers.RESILIENCE ? snapshot.graph() : snapshot.indexedGraph(), options, work);
    }
}
