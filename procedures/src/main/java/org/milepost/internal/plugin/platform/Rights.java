package org.milepost.internal.plugin.platform;

import java.util.Arrays;
import org.milepost.internal.config.Config;
import org.milepost.internal.plugin.freshness.Watch;
import org.neo4j.internal.kernel.api.security.AccessMode;
import org.neo4j.token.TokenHolders;

/**
 * Tells whether a user may read all that a projection could hold. Commits are heard with all rights, so following them for
 * anyone else would show that user hidden data.
 */
final class Rights {
    private Rights() {}

    static boolean cover(AccessMode mode, Watch watch, TokenHolders tokens) {
        int[] keys = Arrays.stream(TransactionWrites.idsOf(
                        Config.keys(watch.nodeProperties(), watch.relationshipProperties()),
                        tokens.propertyKeyTokens()))
                .toArray();
        return mode.allowsTraverseAllLabels() && mode.allowsTraverseAllRelTypes() && readsEverywhere(mode, keys);
    }

    private static boolean readsEverywhere(AccessMode mode, int[] keys) {
        try {
            return !mode.hasPropertyReadRules()
                    && Arrays.stream(keys)
                            .allMatch(key ->
                                    mode.allowsReadPropertyAllLabels(key) && mode.allowsReadPropertyAllRelTypes(key));
        } catch (NoSuchMethodError e) {
            return asksLaterRelease(mode, "allowsTraverseAndReadAllMatchingNodeProperties", keys)
                    && asksLaterRelease(mode, "allowsTraverseAndReadAllMatchingRelProperties", keys);
        }
    }

    /** Neo4j 2026 has other methods, which this jar is not compiled against. A token of -1 stands for any. */
    private static boolean asksLaterRelease(AccessMode mode, String method, int[] keys) {
        try {
            return (boolean)
                    AccessMode.class.getMethod(method, int[].class, int[].class).invoke(mode, new int[] {-1}, keys);
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
