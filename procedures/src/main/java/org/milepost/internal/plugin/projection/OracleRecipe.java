package org.milepost.internal.plugin.projection;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.oracle.Estimate;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.oracle.Oracles;
import org.milepost.internal.plugin.catalog.Content;
import org.milepost.internal.plugin.catalog.Kind;
import org.milepost.internal.plugin.catalog.Recipe;
import org.milepost.internal.plugin.config.Arguments;
import org.milepost.internal.plugin.config.Config;
import org.milepost.internal.work.Work;

/** An oracle on a projected graph. */
public final class OracleRecipe implements Recipe.Derivation {
    public static final List<String> KEYS = List.of("answers", "method", "maxBytes", Config.CONCURRENCY);

    private final String graphName;
    private final OracleOptions options;
    private final int concurrency;
    private final Map<String, Object> configuration;

    public OracleRecipe(@Nullable String graphName, Config config) {
        this.graphName = Arguments.required("graphName", graphName, "the name of a graph");
        config.choice("answers", List.of("distance"), "distance");
        Long maxBytes = config.whole("maxBytes", 0);
        options = OracleOptions.of(config.choice("method", Oracles.methodNames(), OracleOptions.AUTO))
                .withMaxBytes(maxBytes == null ? Long.MAX_VALUE : maxBytes);
        concurrency = config.concurrency();
        configuration = config.resolved();
    }

    @Override
    public Kind kind() {
        return Kind.ORACLE;
    }

    @Override
    public Map<String, Object> configuration() {
        return configuration;
    }

    @Override
    public int concurrency() {
        return concurrency;
    }

    @Override
    public String builtOn() {
        return graphName;
    }

    @Override
    public Kind baseKind() {
        return Kind.GRAPH;
    }

    @Override
    public Content build(Content base, Work work) {
        GraphSnapshot snapshot = (GraphSnapshot) base;
        Oracles.Choice choice = Oracles.choose(snapshot.nonNegativeGraph(), options, work);
        Map<String, Object> details = new LinkedHashMap<>(choice.oracle().details());
        if (choice.reason() != null) {
            details.put("reason", choice.reason());
        }
        return new OracleSnapshot(snapshot, choice.oracle(), details);
    }

    public List<Estimate> estimate(GraphSnapshot snapshot, Work work) {
        return Oracles.estimate(snapshot.nonNegativeGraph(), options, work);
    }
}
