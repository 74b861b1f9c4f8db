package org.milepost.internal.plugin.projection.graph;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Fingerprint;
import org.milepost.internal.oracle.Blueprint;
import org.milepost.internal.oracle.Estimate;
import org.milepost.internal.oracle.Oracle;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.Oracles;
import org.milepost.internal.plugin.catalog.Content;
import org.milepost.internal.plugin.catalog.Derivation;
import org.milepost.internal.plugin.config.Config;
import org.milepost.internal.work.Work;

/** Builds an oracle on a projected graph. */
public final class OracleDerivation implements Derivation {
    public static final List<String> KEYS = List.of("answers", "method", "maxBytes");

    private final OracleOptions options;

    public OracleDerivation(Config config) {
        config.choice("answers", List.of("distance"), "distance");
        Long maxBytes = config.whole("maxBytes", 0);
        options = OracleOptions.of(config.choice("method", Oracles.methodNames(), OracleOptions.AUTO))
                .withMaxBytes(maxBytes == null ? Long.MAX_VALUE : maxBytes);
    }

    @Override
    public Content build(Content base, long nonce, @Nullable Blueprint blueprint, Work work) {
        GraphSnapshot snapshot = (GraphSnapshot) base;
        Oracles.Choice choice = Oracles.choose(snapshot.nonNegativeGraph(), options, blueprint, work);
        Oracle oracle = choice.oracle();
        Map<String, Object> details = new LinkedHashMap<>(oracle.details());
        if (choice.reason() != null) {
            details.put("reason", choice.reason());
        }
        if (oracle.blueprint() != null) {
            details.put("orderReused", blueprint != null && blueprint.fits(snapshot.graph()));
        }
        return new OracleSnapshot(snapshot, oracle, Fingerprint.extend(nonce, oracle.fingerprint()), details);
    }

    @Override
    public Content rebase(Content content, Content base) {
        OracleSnapshot old = (OracleSnapshot) content;
        return new OracleSnapshot((GraphSnapshot) base, old.oracle(), old.build(), old.details());
    }

    public List<Estimate> estimate(GraphSnapshot snapshot, Work work) {
        return Oracles.estimate(snapshot.nonNegativeGraph(), options, work);
    }
}
