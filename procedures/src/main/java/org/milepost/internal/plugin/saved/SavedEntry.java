package org.milepost.internal.plugin.saved;

import java.util.Map;

/**
 * What is kept of an entry across a restart.
 *
 * @param nonce a random number that tells this entry from any other made by the same call
 * @param configuration the call's arguments and settings by name
 * @param summary a few columns of the entry row, to list while it is not loaded
 */
public record SavedEntry(
        String name,
        String owner,
        String call,
        long nonce,
        Map<String, Object> configuration,
        Map<String, Object> summary) {}
