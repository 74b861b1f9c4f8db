package org.milepost.internal.plugin.projection;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.milepost.MilepostException;
import org.milepost.internal.config.Config;
import org.milepost.internal.config.Spelling;
import org.milepost.internal.config.Text;
import org.milepost.internal.plugin.freshness.Watch;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/** Checks that the database knows a label, type or property key. A typo would otherwise project nothing, silently. */
public final class Tokens {
    /** The key that turns the checks off, for an entry that is made before its data. */
    public static final String KEY = "allowEmpty";

    public static final Tokens STRICT = new Tokens(false, "");

    private final boolean allowsUnknown;
    private final String remedy;

    private Tokens(boolean allowsUnknown, String remedy) {
        this.allowsUnknown = allowsUnknown;
        this.remedy = remedy;
    }

    public Tokens(Config config) {
        // Left out of the saved settings unless it was given, so that the first release can still open them.
        this(
                config.has(KEY) && config.flag(KEY, false),
                " If the data is yet to come, project with " + KEY + ": true.");
    }

    public void checkLabels(Transaction transaction, Collection<String> labels) {
        check(withoutWildcard(labels), transaction.getAllLabels(), Label::name, "label");
    }

    public void checkTypes(Transaction transaction, Collection<String> types) {
        check(
                withoutWildcard(types),
                transaction.getAllRelationshipTypes(),
                RelationshipType::name,
                "relationship type");
    }

    public void checkPropertyKeys(Transaction transaction, Collection<String> keys) {
        check(keys, transaction.getAllPropertyKeys(), key -> key, "property key");
    }

    private <T> void check(Collection<String> names, Iterable<T> tokens, Function<T, String> name, String noun) {
        Set<String> known = new HashSet<>();
        tokens.forEach(token -> known.add(name.apply(token)));
        for (String typed : names) {
            if (!known.contains(typed) && !allowsUnknown) {
                throw new MilepostException("The committed data has no " + noun + " " + Text.quote(typed) + ". "
                        + Spelling.suggest(typed, known, noun + "s") + remedy);
            }
        }
    }

    private static List<String> withoutWildcard(Collection<String> names) {
        return names.stream().filter(name -> !name.equals(Watch.ALL)).toList();
    }
}
