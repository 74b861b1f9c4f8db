package org.milepost.internal.plugin.saved;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is kept of an entry across a restart.
 *
 * @param nonce a random number that tells this entry from any other made by the same call
 * @param configuration the call's arguments and settings by name
 * @param summary a few columns of the entry row, to list while it is not loaded
 * @param ownerId what the owner keeps through a change of name, if anything
 * @param store the identity of the database that it was saved for; null in the files of release 0.1.0
 */
public record SavedEntry(
        String name,
        String owner,
        String call,
        long nonce,
        Map<String, Object> configuration,
        Map<String, Object> summary,
        @Nullable String ownerId,
        @Nullable String store) {
    SavedEntry savedFor(String identity) {
        return new SavedEntry(name, owner, call, nonce, configuration, summary, ownerId, identity);
    }
}
