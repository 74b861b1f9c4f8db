package org.milepost.internal.plugin.recipe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.config.Arguments;
import org.milepost.internal.config.Config;
import org.milepost.internal.config.Text;
import org.milepost.internal.plugin.catalog.Kind;
import org.milepost.internal.plugin.catalog.Maker;
import org.milepost.internal.plugin.catalog.Policy;
import org.milepost.internal.plugin.catalog.Recipe;
import org.milepost.internal.plugin.projection.graph.GraphProjection;
import org.milepost.internal.plugin.projection.graph.OracleDerivation;
import org.milepost.internal.plugin.projection.graph.QueriedGraph;
import org.milepost.internal.plugin.projection.graph.StoredGraph;
import org.milepost.internal.plugin.projection.tracks.GroupingDerivation;
import org.milepost.internal.plugin.projection.tracks.QueriedFixes;
import org.milepost.internal.plugin.projection.tracks.StoredFixes;
import org.milepost.internal.plugin.saved.SavedEntry;

/** Turns the arguments of a creating call into a {@link Recipe}. */
public enum CreatingCall {
    GRAPH_PROJECT("milepost.graph.project", Kind.GRAPH, List.of("nodes", "relationships"), GraphProjection.KEYS),
    GRAPH_PROJECT_QUERY("milepost.graph.projectQuery", Kind.GRAPH, List.of("query"), GraphProjection.KEYS),
    ORACLE_BUILD("milepost.oracle.build", Kind.ORACLE, List.of("graphName"), OracleDerivation.KEYS),
    TRACKS_PROJECT("milepost.tracks.project", Kind.TRACKS, List.of("fixLabel"), StoredFixes.KEYS),
    TRACKS_PROJECT_QUERY("milepost.tracks.projectQuery", Kind.TRACKS, List.of("query"), QueriedFixes.KEYS),
    GROUPING_BUILD("milepost.grouping.build", Kind.GROUPING, List.of("tracksName"), GroupingDerivation.KEYS);

    public static final String REPLACE = "replace";

    private final String procedure;
    private final Kind kind;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> argumentNames;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> keys;

    CreatingCall(String procedure, Kind kind, List<String> argumentNames, List<String> keys) {
        this.procedure = procedure;
        this.kind = kind;
        this.argumentNames = argumentNames;
        this.keys = keys;
    }

    public Config config(@Nullable Map<String, Object> given) {
        return Config.of(given, keys, isProjection() ? Policy.KEYS : List.of(), List.of(Config.CONCURRENCY, REPLACE));
    }

    /** {@code arguments} are those between the entry's name and the config. */
    public Recipe parse(List<@Nullable Object> arguments, Config config) {
        Object first = arguments.get(0);
        Maker maker =
                switch (this) {
                    case GRAPH_PROJECT -> new StoredGraph(first, arguments.get(1), config);
                    case GRAPH_PROJECT_QUERY -> new QueriedGraph(text(first), config);
                    case ORACLE_BUILD -> new OracleDerivation(config);
                    case TRACKS_PROJECT -> new StoredFixes(text(first), config);
                    case TRACKS_PROJECT_QUERY -> new QueriedFixes(text(first), config);
                    case GROUPING_BUILD -> new GroupingDerivation(config);
                };
        Policy policy = isProjection() ? Policy.parse(config) : null;
        int concurrency = config.concurrency();
        Map<String, Object> configuration = config.resolved();
        for (int i = 0; i < arguments.size(); i++) {
            configuration.put(argumentNames.get(i), canonical(arguments.get(i)));
        }
        return new Recipe(
                procedure, kind, isProjection() ? null : text(first), policy, configuration, concurrency, maker);
    }

    /** Spells each orientation in a map from type to settings in capitals, as every release reads it. */
    private static @Nullable Object canonical(@Nullable Object argument) {
        if (!(argument instanceof Map<?, ?> map)) {
            return argument;
        }
        Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
        map.forEach((key, value) -> copy.put(
                key,
                key.equals("orientation") && value instanceof String word
                        ? word.toUpperCase(Locale.ROOT)
                        : canonical(value)));
        return copy;
    }

    /** Parses a saved call again. */
    public static Recipe restore(SavedEntry saved) {
        CreatingCall call = Arrays.stream(values())
                .filter(known -> known.procedure.equals(saved.call()))
                .findFirst()
                .orElseThrow(() -> new MilepostException("There is no procedure " + Text.quote(saved.call()) + "."));
        Map<String, Object> settings = new HashMap<>(saved.configuration());
        List<@Nullable Object> arguments = new ArrayList<>();
        call.argumentNames.forEach(name -> arguments.add(settings.remove(name)));
        return call.parse(arguments, call.config(settings));
    }

    private boolean isProjection() {
        return kind.base() == kind;
    }

    private String text(@Nullable Object argument) {
        if (argument instanceof String text) {
            return text;
        }
        throw Arguments.invalid(argumentNames.get(0), argument, "text");
    }
}
