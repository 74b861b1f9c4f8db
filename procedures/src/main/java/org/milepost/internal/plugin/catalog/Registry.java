package org.milepost.internal.plugin.catalog;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.config.Text;
import org.milepost.internal.oracle.order.Blueprint;
import org.milepost.internal.plugin.freshness.CommitMonitor;
import org.milepost.internal.plugin.freshness.Freshness;
import org.milepost.internal.plugin.saved.EntryFiles;
import org.milepost.internal.plugin.saved.SavedEntry;
import org.milepost.internal.work.Chore;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Resource;
import org.milepost.internal.work.Work;

/**
 * Which entries exist. Every change goes through here, and updates the names, the saved files and the memory account
 * together. Lookups take no lock, because a change swaps the whole map.
 */
final class Registry {
    private final MemoryBudget budget;
    private final CommitMonitor monitor;
    private final EntryFiles files;
    private final Follower follower;

    /** The versions that are charged to the budget, and how many builds are using each. */
    private final Map<Version, Integer> charged = new HashMap<>();

    /** For each read that a projection holds and follows. */
    private final Map<Freshness, Chore> following = new HashMap<>();

    private volatile Map<String, Entry> entries = Map.of();
    private boolean closed;

    Registry(MemoryBudget budget, CommitMonitor monitor, EntryFiles files, Follower follower) {
        this.budget = budget;
        this.monitor = monitor;
        this.files = files;
        this.follower = follower;
    }

    @Nullable
    Entry get(String name) {
        return entries.get(name);
    }

    /** The entry itself, or what has stood for it since its base was replaced. Empty if it is not in the catalog. */
    Optional<Entry> successorOf(Entry entry) {
        return Optional.ofNullable(get(entry.name)).filter(listed -> listed.nonce == entry.nonce);
    }

    /** By name. */
    Stream<Entry> all() {
        return entries.values().stream().sorted(Comparator.comparing(entry -> entry.name));
    }

    List<Entry> dependentsOf(@Nullable Entry base) {
        return all().filter(entry -> base != null && entry.base == base).toList();
    }

    /** Lists the saved entries, without loading them. */
    synchronized void restore(Function<SavedEntry, Recipe> parser) {
        Map<SavedEntry, Recipe> recipes = new HashMap<>();
        for (SavedEntry saved : files.scan()) {
            try {
                recipes.put(saved, parser.apply(saved));
            } catch (RuntimeException e) {
                files.reject(saved.name(), "holds a definition that this release cannot use (" + e.getMessage() + ")");
            }
        }
        Map<String, Entry> restored = new HashMap<>();
        recipes.entrySet().stream()
                .sorted(Comparator.comparing(pair -> pair.getValue().builtOn() != null))
                .forEach(pair -> restore(pair.getKey(), pair.getValue(), restored));
        entries = restored;
    }

    private void restore(SavedEntry saved, Recipe recipe, Map<String, Entry> restored) {
        Entry base = restored.get(recipe.builtOn());
        Owner owner = new Owner(saved.owner(), saved.ownerId(), false);
        if (recipe.builtOn() != null && (base == null || !mayBuild(recipe.kind(), owner, base))) {
            files.reject(saved.name(), "is built on " + Text.quote(recipe.builtOn()) + ", which was not restored");
            return;
        }
        Entry entry = new Entry(saved.name(), owner, recipe, base, saved.nonce());
        entry.needsSaving = saved.store() == null;
        entry.summary = saved.summary();
        entry.onlyOnDisk = true;
        restored.put(entry.name, entry);
    }

    static boolean mayBuild(Kind kind, Owner owner, Entry base) {
        return base.recipe.kind() == kind.base() && (base.policy.shared() || base.owner.isSameAs(owner));
    }

    /**
     * Adds an entry, or swaps it for the one of its name. What was built on that one moves to the new entry, with the
     * content in {@code rebuilt} or else with none.
     *
     * @return false, having changed nothing, if the entry's base has been replaced or dropped meanwhile
     */
    synchronized boolean publish(Entry entry, Map<Entry, Version> rebuilt) {
        if (closed || (entry.base != null && get(entry.base.name) != entry.base)) {
            return false;
        }
        Map<String, Entry> next = new HashMap<>(entries);
        List<Entry> dependents = dependentsOf(next.put(entry.name, entry));
        store(entry);
        for (Entry old : dependents) {
            Entry moved = new Entry(old.name, old.owner, old.recipe, entry, old.nonce);
            Optional.ofNullable(rebuilt.get(old)).ifPresent(moved::hold);
            if (mayBuild(old.recipe.kind(), old.owner, entry)) {
                next.put(old.name, moved);
                orWarn(() -> store(moved));
            } else {
                next.remove(old.name);
                orWarn(() -> files.delete(old.name));
            }
        }
        entries = next;
        settle();
        return true;
    }

    /** Removes an entry and what is built on it, the latter first, so that a crash leaves no orphan on disk. */
    synchronized List<Entry> remove(Entry entry) {
        List<Entry> removed = new ArrayList<>();
        try {
            for (Entry doomed : Stream.concat(dependentsOf(entry).stream(), Stream.of(entry))
                    .toList()) {
                if (get(doomed.name) == doomed) {
                    if (doomed.policy.persist()) {
                        files.delete(doomed.name);
                    }
                    Map<String, Entry> next = new HashMap<>(entries);
                    next.remove(doomed.name);
                    entries = next;
                    removed.add(doomed == entry ? 0 : removed.size(), doomed);
                }
            }
        } finally {
            settle();
        }
        return removed;
    }

    /** Gives an entry a new version. What is built on it moves along, where that takes no build. */
    synchronized void update(Entry entry, Version version) {
        entry.hold(version);
        for (Entry dependent : dependentsOf(entry)) {
            Optional.ofNullable(Versions.rebase(dependent, version)).ifPresent(dependent::hold);
        }
        settle();
        if (entry.needsSaving) {
            saveAgain(entry);
        }
    }

    /** Moves an entry to a version of its base, unless that takes a build. Null if it does. */
    synchronized @Nullable Version rebase(Entry entry, Version base) {
        Version held = entry.version;
        // Another query may have moved it to a still newer one.
        Version rebased = held != null && held.base == entry.root().version ? held : Versions.rebase(entry, base);
        if (rebased != null && rebased != held) {
            update(entry, rebased);
        }
        return rebased;
    }

    synchronized void changeOwner(Entry entry, Owner owner) {
        if (!owner.equals(entry.owner)) {
            entry.owner = owner;
            saveAgain(entry);
        }
    }

    /** Rewrites an entry's file, if it has one. A failure is only logged. */
    synchronized void saveAgain(Entry entry) {
        if (entry.policy.persist() && get(entry.name) == entry) {
            entry.needsSaving = false;
            orWarn(() -> store(entry));
        }
    }

    /** From memory, or else from the entry's file. */
    @Nullable
    Blueprint blueprintOf(Entry entry, Work work) {
        Version version = entry.version;
        if (version != null) {
            return version.content.blueprint();
        }
        return entry.policy.persist() && get(entry.name) == entry ? files.readBlueprint(entry.name, work) : null;
    }

    /** Lets go of an entry's content, so that the next version does not have to fit beside it. */
    synchronized void evict(Entry entry) {
        entry.version = null;
        settle();
    }

    /** Keeps a version charged and followed while {@code body} builds with it, whether or not an entry holds it. */
    <T> T using(Version version, Supplier<T> body) {
        synchronized (this) {
            charge(version);
            charged.merge(version, 1, Integer::sum);
        }
        try {
            return body.get();
        } finally {
            synchronized (this) {
                charged.merge(version, -1, Integer::sum);
                settle();
            }
        }
    }

    synchronized void close() {
        closed = true;
        entries = Map.of();
        settle();
    }

    private void store(Entry entry) {
        if (entry.policy.persist()) {
            try (Work work = new Work(budget, 1, () -> {})) {
                files.save(entry.toSaved(), blueprintOf(entry, work));
            }
        } else {
            files.delete(entry.name);
        }
    }

    /** For saves that the user's call does not depend on. */
    private void orWarn(Runnable save) {
        try {
            save.run();
        } catch (MilepostException e) {
            files.warn(String.valueOf(e.getMessage()));
        }
    }

    /** Charges exactly the versions that entries hold or builds use, and stops following the reads of all others. */
    private void settle() {
        Set<Version> live = new HashSet<>();
        Stream.concat(
                        entries.values().stream().flatMap(entry -> Stream.ofNullable(entry.version)),
                        charged.keySet().stream().filter(version -> charged.getOrDefault(version, 0) > 0))
                .flatMap(version -> Stream.concat(Stream.of(version), Stream.ofNullable(version.base)))
                .forEach(live::add);
        live.forEach(this::charge);
        for (Version version : List.copyOf(charged.keySet())) {
            if (!live.contains(version)) {
                charged.remove(version);
                Optional.ofNullable(version.content.resource()).ifPresent(Resource::release);
                budget.release(version.fixedBytes);
                if (live.stream().noneMatch(other -> other.freshness == version.freshness)) {
                    monitor.forget(version.freshness);
                    Optional.ofNullable(following.remove(version.freshness)).ifPresent(Chore::cancel);
                }
            }
        }
        for (Entry entry : entries.values()) {
            Version version = entry.version;
            if (entry.base == null && version != null && version.freshness.canFollow()) {
                following.computeIfAbsent(version.freshness, freshness -> follower.keepUp(entry, freshness));
            }
        }
    }

    private void charge(Version version) {
        if (!charged.containsKey(version)) {
            Optional.ofNullable(version.content.resource()).ifPresent(Resource::retain);
            charged.put(version, 0);
            budget.charge(version.fixedBytes);
        }
    }
}
