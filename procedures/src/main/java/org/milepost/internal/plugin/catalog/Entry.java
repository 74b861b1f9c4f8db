package org.milepost.internal.plugin.catalog;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.plugin.saved.SavedEntry;

/** A name and its recipe, and the version of the content that is in memory, if any. Replacing an entry makes a new one. */
final class Entry {
    final String name;

    final Recipe recipe;
    final @Nullable Entry base;
    final Policy policy;
    final long nonce;
    /** Held while the content is brought up to date, so that concurrent queries share one refresh. */
    final ReentrantLock refreshing = new ReentrantLock();

    /** Null while the entry is only on disk, or after a refresh has let go of the old content. */
    volatile @Nullable Version version;
    /** The last known method and counts. */
    volatile Map<String, Object> summary = Map.of();

    volatile boolean onlyOnDisk;
    volatile Owner owner;

    /** Whether its file lacks something that this release saves. */
    volatile boolean needsSaving;

    /** Whether it has been queried since its changes were last followed, so that the next ones are wanted at once. */
    volatile boolean asked = true;

    Entry(String name, Owner owner, Recipe recipe, @Nullable Entry base, long nonce) {
        this.name = name;
        this.owner = owner;
        this.recipe = recipe;
        this.base = base;
        this.nonce = nonce;
        policy = base != null ? base.policy : Objects.requireNonNull(recipe.policy());
    }

    Entry root() {
        return base == null ? this : base;
    }

    boolean isOwnedBy(Client client) {
        return client.isUnrestricted() || owner.is(client.user());
    }

    boolean isVisibleTo(Client client) {
        return policy.shared() || isOwnedBy(client);
    }

    void hold(Version next) {
        summary = summaryOf(next);
        version = next;
        onlyOnDisk = false;
    }

    private Map<String, Object> summaryOf(@Nullable Version held) {
        Map<String, Object> known = new HashMap<>(summary);
        if (held != null) {
            known.compute("method", (key, last) -> held.content.method() == null ? last : held.content.method());
            known.put("nodeCount", held.content.nodeCount());
            known.put("relationshipCount", held.content.relationshipCount());
        }
        return known;
    }

    SavedEntry toSaved() {
        return new SavedEntry(
                name, owner.name(), recipe.call(), nonce, recipe.configuration(), summaryOf(version), owner.id(), null);
    }

    EntryRow row(boolean building) {
        Version held = version;
        Map<String, Object> summary = summaryOf(held);
        Map<String, Object> configuration = new TreeMap<>(recipe.configuration());
        configuration.putAll(policy.toMap());
        return new EntryRow(
                name,
                recipe.kind().toString(),
                recipe.builtOn(),
                summary.get("method") instanceof String method ? method : null,
                summary.get("nodeCount") instanceof Long count ? count : null,
                summary.get("relationshipCount") instanceof Long count ? count : null,
                held == null ? 0 : held.content.sizeInBytes(),
                held == null ? null : held.buildMillis,
                building ? "building" : status(held),
                owner.name(),
                configuration,
                held == null ? Map.of() : held.content.details());
    }

    private String status(@Nullable Version held) {
        if (held != null && (held.freshness.isCurrent() || held.freshness.canFollow()) && !held.content.isDefective()) {
            return "ready";
        }
        return onlyOnDisk ? "saved" : "stale";
    }
}
