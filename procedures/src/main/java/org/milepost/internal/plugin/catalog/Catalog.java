package org.milepost.internal.plugin.catalog;

import java.security.SecureRandom;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.config.Spelling;
import org.milepost.internal.config.Text;
import org.milepost.internal.plugin.freshness.CommitFeed;
import org.milepost.internal.plugin.freshness.CommitMonitor;
import org.milepost.internal.plugin.saved.EntryFiles;
import org.milepost.internal.plugin.saved.SavedEntry;
import org.milepost.internal.work.RetiredException;
import org.milepost.internal.work.Work;

/** What users can do with the entries of one database. Thread-safe. */
public final class Catalog {
    /** A waiting change takes about 128 bytes, and each projection's may take a sixty-fourth of the budget. */
    private static final int BUDGET_BYTES_PER_QUEUED_CHANGE = 128 * 64;

    private static final int MAX_QUEUED_CHANGES = 200_000;

    private final String database;
    private final Machine machine;
    private final Follower follower;
    private final Ownership ownership;
    private final CommitMonitor monitor;
    private final EntryFiles files;
    private final Registry registry;
    private final Versions versions;
    private final Jobs jobs;
    private final Refresher refresher;
    private final LabelSets labelSets;
    private final NameLocks creations = new NameLocks();
    private final SecureRandom nonces = new SecureRandom();

    /** Lists the saved entries at once, and loads each on its first use. */
    public Catalog(
            String database,
            Machine machine,
            CommitFeed commits,
            Users users,
            EntryFiles files,
            Function<SavedEntry, Recipe> parser) {
        this.database = database;
        this.machine = machine;
        this.files = files;
        monitor = new CommitMonitor(
                commits, Math.min(MAX_QUEUED_CHANGES, machine.budget().limit() / BUDGET_BYTES_PER_QUEUED_CHANGE));
        commits.reportTo(monitor);
        follower = new Follower(machine, monitor);
        registry = new Registry(machine.budget(), monitor, files, follower);
        ownership = new Ownership(users, registry);
        jobs = new Jobs(machine, registry, files.directory());
        versions = new Versions(monitor, follower, jobs);
        refresher = new Refresher(registry, monitor, follower, versions, jobs);
        labelSets = new LabelSets(monitor, machine.budget());
        registry.restore(parser);
    }

    public LabelSets labelSets() {
        return labelSets;
    }

    /** Returns once every commit that a query can see has been heard of. */
    public void awaitCommitted() {
        monitor.awaitCommitted();
    }

    /** A job of a query, which ends when that is terminated. */
    public Work newWork(int concurrency, Client client) {
        return new Work(machine.budget(), concurrency, client::checkNotTerminated, files.directory());
    }

    /** An entry's content, as new as the query needs it. This runs once a row, and takes no lock if all is current. */
    public Content content(String name, Kinds kinds, Client client) {
        Entry entry = find(name, kinds, client);
        Entry root = entry.root();
        if (!root.asked) {
            root.asked = true;
        }
        monitor.audit();
        Version version = entry.version;
        return (version != null && version.freshness.isCurrent() ? version : refresher.forQuery(entry, client)).content;
    }

    /**
     * For a query that has met the effect of a commit that has not returned, or that came after its start, such as a new
     * node. Brings the entry up to date if its policy allows.
     *
     * @return equal for two calls if nothing has changed between them
     */
    public Object catchUp(String name, Client client) {
        Entry entry = find(name, Kinds.ANY, client);
        if (entry.policy.whenStale() != Policy.WhenStale.REFRESH) {
            return entry;
        }
        monitor.awaitCommitted();
        Version version = refresher.asOf(entry, System.nanoTime(), Refresher.Demand.CURRENT, client);
        return List.of(version, version.freshness.followedCommits());
    }

    /** Throws unless the client owns the projection behind an entry. {@code need} completes "This call must ...". */
    public void checkOwnsProjection(String name, String need, Client client) {
        Entry root = find(name, Kinds.ANY, client).root();
        if (!root.isOwnedBy(client)) {
            throw new MilepostException("This call must " + need + ", which only the owner of " + Text.quote(root.name)
                    + " may do. Commit first, or ask " + Text.quote(root.owner.name()) + ".");
        }
    }

    public List<EntryRow> list(@Nullable String name, Client client) {
        return list(name, entry -> entry.isVisibleTo(client), client);
    }

    /** For administrators. */
    public List<EntryRow> listAll(Client client) {
        return list(null, entry -> true, client);
    }

    /** For administrators. */
    public List<EntryRow> transfer(String name, String user, Client client) {
        return creations.holding(name, client, () -> {
            Entry entry = Optional.ofNullable(registry.get(name)).orElseThrow(() -> missing(name, other -> true));
            return ownership.transfer(entry, user, client).stream()
                    .map(moved -> moved.row(false))
                    .toList();
        });
    }

    private List<EntryRow> list(@Nullable String name, Predicate<Entry> shown, Client client) {
        ownership.audit(client);
        monitor.audit();
        Predicate<Entry> listed = shown.and(entry -> name == null || entry.name.equals(name));
        registry.all()
                .filter(listed)
                .map(Entry::root)
                .distinct()
                .forEach(root -> follower.followUnlessBusy(root, client));
        Map<String, EntryRow> rows = new TreeMap<>();
        jobs.entries().filter(listed).forEach(entry -> rows.put(entry.name, entry.row(true)));
        registry.all().filter(listed).forEach(entry -> rows.put(entry.name, entry.row(rows.containsKey(entry.name))));
        if (name == null) {
            return List.copyOf(rows.values());
        }
        return List.of(Optional.ofNullable(rows.get(name)).orElseThrow(() -> missing(name, shown)));
    }

    public List<ProgressRow> progress(Client client) {
        ownership.audit(client);
        return jobs.progress(client);
    }

    /** Replacing a projection rebuilds what is built on it. Nothing changes unless all of that succeeds. */
    public EntryRow create(String name, Recipe recipe, boolean replace, Client client) {
        return creations.holding(
                name,
                client,
                () -> unlessRetired(() -> {
                    while (true) {
                        ownership.audit(client);
                        Entry old = checkFree(name, recipe.kind(), replace, client);
                        String builtOn = recipe.builtOn();
                        Entry base = builtOn == null
                                ? null
                                : find(builtOn, Kinds.only(recipe.kind().base()), client);
                        // With authentication off, what the caller makes of someone's entry stays that user's.
                        Entry inherited = old != null ? old : base;
                        Owner owner =
                                client.isUnrestricted() && inherited != null ? inherited.owner : ownership.of(client);
                        Entry entry = new Entry(name, owner, recipe, base, nonces.nextLong());
                        if (jobs.run(
                                entry,
                                client,
                                work -> base == null
                                        ? project(entry, old, client, work)
                                        : derive(entry, base, client, work))) {
                            monitor.audit();
                            return entry.row(false);
                        }
                    }
                }));
    }

    /** What a call has just found may be dropped or replaced before the call holds it. Looking again tells which. */
    private static <T> T unlessRetired(Supplier<T> call) {
        for (int attempt = 1; ; attempt++) {
            try {
                return call.get();
            } catch (RetiredException e) {
                if (attempt == RetiredException.MAX_ATTEMPTS) {
                    throw e;
                }
            }
        }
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
        Version version = versions.read(entry, client, work);
        return registry.using(version, () -> {
            entry.hold(version);
            Map<Entry, Version> rebuilt = new HashMap<>();
            // Other users' entries are rebuilt on their next use, so that they cannot stand in the owner's way.
            for (Entry dependent : registry.dependentsOf(old)) {
                Version before = dependent.version;
                if (dependent.isOwnedBy(client)) {
                    rebuilt.put(
                            dependent,
                            versions.build(
                                    dependent,
                                    version,
                                    before == null ? null : before.content.blueprint(),
                                    false,
                                    work));
                }
            }
            work.checkpoint();
            return registry.publish(entry, rebuilt);
        });
    }

    private boolean derive(Entry entry, Entry base, Client client, Work work) {
        Version input = refresher.asOf(base, client.horizon(), Refresher.Demand.BY_POLICY, client);
        return registry.using(input, () -> {
            entry.hold(versions.build(entry, input, null, false, work));
            work.checkpoint();
            return registry.publish(entry, Map.of());
        });
    }

    /** Also stops any build of the entry, or on it. */
    public List<EntryRow> drop(String name, boolean failIfMissing, Client client) {
        ownership.audit(client);
        Optional<Entry> found = Stream.concat(
                        visible(client), jobs.entries().filter(entry -> entry.isVisibleTo(client)))
                .filter(entry -> entry.name.equals(name))
                .findFirst();
        if (found.isEmpty() && !failIfMissing) {
            return List.of();
        }
        Entry entry =
                checkOwned(found.orElseThrow(() -> missing(name, other -> other.isVisibleTo(client))), "drop", client);
        jobs.cancel(other -> other.name.equals(name) || other.base == entry);
        Map<Entry, EntryRow> rows = new HashMap<>();
        Stream.concat(Stream.of(entry), registry.dependentsOf(entry).stream())
                .forEach(doomed -> rows.put(doomed, doomed.row(false)));
        List<Entry> removed = registry.remove(entry);
        labelSets.clear();
        machine.awaitCancelled();
        return removed.isEmpty()
                ? List.of(entry.row(true))
                : removed.stream()
                        .map(gone -> rows.getOrDefault(gone, gone.row(false)))
                        .toList();
    }

    public List<EntryRow> refresh(String name, Client client) {
        return unlessRetired(() -> refreshOnce(name, client));
    }

    private List<EntryRow> refreshOnce(String name, Client client) {
        Entry entry = checkOwned(find(name, Kinds.ANY, client), "refresh", client);
        Refresher.Demand demand =
                entry.root().isOwnedBy(client) ? Refresher.Demand.READ_ANEW : Refresher.Demand.CURRENT;
        long now = System.nanoTime();
        List<Entry> family = Stream.concat(Stream.of(entry), registry.dependentsOf(entry).stream())
                .toList();
        try (Work work = client.newWork(1)) {
            family.forEach(member ->
                    refresher.asOf(member, now, demand, client).content.settle(work));
        }
        return family.stream().map(member -> member.row(false)).toList();
    }

    public void close() {
        jobs.cancel(entry -> true);
        registry.close();
        labelSets.clear();
        machine.awaitCancelled();
    }

    private static Entry checkOwned(Entry entry, String action, Client client) {
        if (!entry.isOwnedBy(client)) {
            throw new MilepostException("Only its owner can " + action + " " + Text.quote(entry.name) + ". Ask "
                    + Text.quote(entry.owner.name()) + ".");
        }
        return entry;
    }

    private Entry find(String name, Kinds kinds, Client client) {
        ownership.audit(client);
        Entry entry = registry.get(name);
        if (entry == null || !entry.isVisibleTo(client)) {
            throw missing(name, other -> other.isVisibleTo(client));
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

    private MilepostException missing(String name, Predicate<Entry> visible) {
        if (jobs.entries().filter(visible).anyMatch(entry -> entry.name.equals(name))) {
            return new MilepostException("The entry " + Text.quote(name)
                    + " is still being built. Wait for it; milepost.progress() shows how far it is.");
        }
        return new MilepostException("There is no entry named " + Text.quote(name) + " in the database "
                + Text.quote(database) + ". "
                + files.problemWith(name)
                        .filter(problem -> registry.get(name) == null)
                        .orElseGet(() -> Spelling.suggest(
                                name,
                                registry.all()
                                        .filter(visible)
                                        .map(entry -> entry.name)
                                        .toList(),
                                "entries")));
    }
}
