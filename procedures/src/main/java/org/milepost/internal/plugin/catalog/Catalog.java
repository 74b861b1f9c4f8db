package org.milepost.internal.plugin.catalog;

import java.security.SecureRandom;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.plugin.config.Spelling;
import org.milepost.internal.plugin.config.Text;
import org.milepost.internal.plugin.freshness.CommitFeed;
import org.milepost.internal.plugin.freshness.CommitMonitor;
import org.milepost.internal.plugin.saved.EntryFiles;
import org.milepost.internal.plugin.saved.SavedEntry;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;

/** What users can do with the entries of one database. Thread-safe. */
public final class Catalog {
    private final MemoryBudget budget;
    private final CommitMonitor monitor;
    private final EntryFiles files;
    private final Registry registry;
    private final Versions versions;
    private final Jobs jobs;
    private final Refresher refresher;
    private final NameLocks creations = new NameLocks();
    private final SecureRandom nonces = new SecureRandom();

    /** Lists the saved entries at once, and loads each on its first use. */
    public Catalog(
            MemoryBudget budget,
            CommitFeed commits,
            EntryFiles files,
            Function<SavedEntry, Recipe> parser,
            Consumer<String> warn) {
        this.budget = budget;
        this.files = files;
        monitor = new CommitMonitor(commits);
        registry = new Registry(budget, monitor, files, warn);
        versions = new Versions(monitor);
        jobs = new Jobs(budget, files.directory());
        refresher = new Refresher(registry, monitor, versions, jobs, files);
        registry.restore(parser);
    }

    /** A job of a query, which ends when that is terminated. */
    public Work newWork(int concurrency, Client client) {
        return new Work(budget, concurrency, client::checkNotTerminated, files.directory());
    }

    /** An entry's content, as new as the query needs it. This runs once a row, and takes no lock if all is current. */
    public Content content(String name, Kinds kinds, Client client) {
        Entry entry = find(name, kinds, client);
        Version version = entry.version;
        monitor.audit();
        if (version != null && version.freshness.isCurrent()) {
            return version.content;
        }
        return refresher.asOf(entry, client.startedAt(), Refresher.Demand.BY_POLICY, client).content;
    }

    /**
     * For a query that has met the effect of a commit made after it started, such as a new node. Refreshes the entry if
     * its policy allows, and tells whether there is now newer content than {@code used}.
     */
    public boolean catchUp(String name, Content used, Client client) {
        Entry entry = find(name, Kinds.ANY, client);
        Version version = entry.version;
        if (entry.policy.whenStale() != Policy.WhenStale.REFRESH
                || (version != null
                        && version.content == used
                        && monitor.staysCurrent(version.freshness, newWork(1, client)))) {
            return false;
        }
        return refresher.asOf(entry, System.nanoTime(), Refresher.Demand.CURRENT, client).content != used;
    }

    public List<EntryRow> list(@Nullable String name, Client client) {
        monitor.audit();
        List<Entry> building =
                jobs.entries().filter(entry -> entry.isVisibleTo(client)).toList();
        Map<String, EntryRow> rows = new TreeMap<>();
        building.forEach(entry -> rows.put(entry.name, entry.row(true)));
        visible(client).forEach(entry -> rows.put(entry.name, entry.row(rows.containsKey(entry.name))));
        if (name == null) {
            return List.copyOf(rows.values());
        }
        return List.of(Optional.ofNullable(rows.get(name)).orElseThrow(() -> missing(name, client)));
    }

    public List<ProgressRow> progress(Client client) {
        return jobs.progress(client);
    }

    /** Replacing a projection rebuilds what is built on it. Nothing changes unless all of that succeeds. */
    public EntryRow create(String name, Recipe recipe, boolean replace, Client client) {
        return creations.holding(name, client, () -> {
            while (true) {
                Entry old = checkFree(name, recipe.kind(), replace, client);
                String builtOn = recipe.builtOn();
                Entry base = builtOn == null
                        ? null
                        : find(builtOn, Kinds.only(recipe.kind().base()), client);
                // With authentication off, what the caller makes of someone's entry stays that user's.
                Entry inherited = old != null ? old : base;
                String owner = client.isUnrestricted() && inherited != null ? inherited.owner : client.user();
                Entry entry = new Entry(name, owner, recipe, base, nonces.nextLong());
                if (jobs.run(
                        entry,
                        client,
                        work -> base == null ? project(entry, old, client, work) : derive(entry, base, client, work))) {
                    monitor.audit();
                    return entry.row(false);
                }
            }
        });
    }

    private @Nullable Entry checkFree(String name, Kind kind, boolean replace, Client client) {
        Entry old = registry.get(name);
        if (old != null && !old.isVisibleTo(client)) {
            throw new MilepostException("The name " + Text.quote(name) + " is not available. Choose another.");
        }
        if (old != null && !replace) {
            throw new MilepostException("An entry named " + Text.quote(name)
                    + " already exists. Add replace: true, drop it first, or choose another name.");
        }
        if (old != null && checkOwned(old, "replace", client).recipe.kind() != kind) {
            throw new MilepostException(
                    Text.quote(name) + " is " + old.recipe.kind().withArticle() + ", so " + kind.withArticle()
                            + " cannot replace it. Drop it first, or choose another name.");
        }
        return old;
    }

    private boolean project(Entry entry, @Nullable Entry old, Client client, Work work) {
        Version version = versions.read(entry, null, client, work);
        return registry.using(version, () -> {
            entry.hold(version);
            Map<Entry, Version> rebuilt = new HashMap<>();
            // Other users' entries are rebuilt on their next use, so that they cannot stand in the owner's way.
            for (Entry dependent : registry.dependentsOf(old)) {
                Version before = dependent.version;
                if (dependent.isOwnedBy(client)) {
                    rebuilt.put(
                            dependent,
                            Versions.build(
                                    dependent, version, before == null ? null : before.content.blueprint(), work));
                }
            }
            work.checkpoint();
            return registry.publish(entry, rebuilt);
        });
    }

    private boolean derive(Entry entry, Entry base, Client client, Work work) {
        Version input = refresher.asOf(base, client.startedAt(), Refresher.Demand.BY_POLICY, client);
        return registry.using(input, () -> {
            entry.hold(Versions.build(entry, input, null, work));
            work.checkpoint();
            return registry.publish(entry, Map.of());
        });
    }

    /** Also stops any build of the entry, or on it. */
    public List<EntryRow> drop(String name, boolean failIfMissing, Client client) {
        Optional<Entry> found = Stream.concat(
                        visible(client), jobs.entries().filter(entry -> entry.isVisibleTo(client)))
                .filter(entry -> entry.name.equals(name))
                .findFirst();
        if (found.isEmpty() && !failIfMissing) {
            return List.of();
        }
        Entry entry = checkOwned(found.orElseThrow(() -> missing(name, client)), "drop", client);
        jobs.cancel(other -> other.name.equals(name) || other.base == entry);
        Map<Entry, EntryRow> rows = new HashMap<>();
        Stream.concat(Stream.of(entry), registry.dependentsOf(entry).stream())
                .forEach(doomed -> rows.put(doomed, doomed.row(false)));
        List<Entry> removed = registry.remove(entry);
        return removed.isEmpty()
                ? List.of(entry.row(true))
                : removed.stream()
                        .map(gone -> rows.getOrDefault(gone, gone.row(false)))
                        .toList();
    }

    public List<EntryRow> refresh(String name, Client client) {
        Entry entry = checkOwned(find(name, Kinds.ANY, client), "refresh", client);
        Refresher.Demand demand =
                entry.root().isOwnedBy(client) ? Refresher.Demand.READ_ANEW : Refresher.Demand.CURRENT;
        long now = System.nanoTime();
        List<Entry> family = Stream.concat(Stream.of(entry), registry.dependentsOf(entry).stream())
                .toList();
        family.forEach(member -> refresher.asOf(member, now, demand, client));
        return family.stream().map(member -> member.row(false)).toList();
    }

    public void close() {
        jobs.cancel(entry -> true);
        registry.close();
    }

    private static Entry checkOwned(Entry entry, String action, Client client) {
        if (!entry.isOwnedBy(client)) {
            throw new MilepostException("Only its owner can " + action + " " + Text.quote(entry.name) + ". Ask "
                    + Text.quote(entry.owner) + ".");
        }
        return entry;
    }

    private Entry find(String name, Kinds kinds, Client client) {
        Entry entry = registry.get(name);
        if (entry == null || !entry.isVisibleTo(client)) {
            throw missing(name, client);
        }
        if (!kinds.includes(entry.recipe.kind())) {
            throw new MilepostException(
                    Text.quote(name) + " is " + entry.recipe.kind().withArticle() + ". This call needs " + kinds + ".");
        }
        return entry;
    }

    private Stream<Entry> visible(Client client) {
        return registry.all().filter(entry -> entry.isVisibleTo(client));
    }

    private MilepostException missing(String name, Client client) {
        if (jobs.entries().anyMatch(entry -> entry.name.equals(name) && entry.isVisibleTo(client))) {
            return new MilepostException("The entry " + Text.quote(name)
                    + " is still being built. Wait for it; milepost.progress() shows how far it is.");
        }
        return new MilepostException("There is no entry named " + Text.quote(name) + ". "
                + files.problemWith(name)
                        .filter(problem -> registry.get(name) == null)
                        .orElseGet(() -> Spelling.suggest(
                                name, visible(client).map(entry -> entry.name).toList(), "entries")));
    }
}
