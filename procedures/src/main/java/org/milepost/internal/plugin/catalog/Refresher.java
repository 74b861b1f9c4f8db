package org.milepost.internal.plugin.catalog;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.oracle.Blueprint;
import org.milepost.internal.plugin.config.Text;
import org.milepost.internal.plugin.freshness.CommitMonitor;
import org.milepost.internal.plugin.saved.EntryFiles;
import org.milepost.internal.work.Work;

/** Gives a query a version of an entry that is new enough for it, loading or refreshing the entry if need be. */
final class Refresher {
    private static final int LOCK_POLL_MILLIS = 20;

    /** How new a version must be. */
    enum Demand {
        /** Whatever {@code whenStale} allows. */
        BY_POLICY,
        /** It holds every commit up to the given time. */
        CURRENT,
        /** It was read after the given time, since a query's result can change in ways that no watch sees. */
        READ_ANEW
    }

    private final Registry registry;
    private final CommitMonitor monitor;
    private final Versions versions;
    private final Jobs jobs;
    private final EntryFiles files;

    Refresher(Registry registry, CommitMonitor monitor, Versions versions, Jobs jobs, EntryFiles files) {
        this.registry = registry;
        this.monitor = monitor;
        this.versions = versions;
        this.jobs = jobs;
        this.files = files;
    }

    Version asOf(Entry entry, long time, Demand demand, Client client) {
        Version version = sufficient(entry, time, demand);
        if (version != null) {
            return version;
        }
        lock(entry.refreshing, entry.name, client);
        try {
            version = sufficient(entry, time, demand);
            if (version != null) {
                return version;
            }
            boolean mustNotChange = demand == Demand.BY_POLICY && entry.policy.whenStale() == Policy.WhenStale.FAIL;
            if (mustNotChange && isSurelyStale(entry, time)) {
                throw stale(entry);
            }
            return entry.base == null
                    ? reread(entry, mustNotChange, client)
                    : rebuild(entry, asOf(entry.base, time, demand, client), mustNotChange, client);
        } finally {
            entry.refreshing.unlock();
        }
    }

    private @Nullable Version sufficient(Entry entry, long time, Demand demand) {
        Version version = entry.version;
        monitor.audit();
        boolean sufficient = version != null
                && switch (demand) {
                    case BY_POLICY ->
                        entry.policy.whenStale() == Policy.WhenStale.SERVE || version.freshness.covers(time);
                    case CURRENT -> version.freshness.covers(time);
                    case READ_ANEW -> version.freshness.isReadAfter(time);
                };
        return sufficient ? version : null;
    }

    private static boolean isSurelyStale(Entry entry, long time) {
        Version version = entry.version;
        return version != null && version.freshness.changedBefore(time);
    }

    /** Waits for a lock without ignoring a termination. */
    static void lock(ReentrantLock lock, String name, Client client) {
        if (lock.isHeldByCurrentThread()) {
            throw new MilepostException("The entry " + Text.quote(name)
                    + " is used by its own projection query. Change the query so that it does not depend on itself.");
        }
        try {
            while (!lock.tryLock(LOCK_POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                client.checkNotTerminated();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new MilepostException("Interrupted while waiting for " + Text.quote(name) + ". Run the query again.");
        }
    }

    private Version reread(Entry entry, boolean mustNotChange, Client client) {
        if (!entry.isOwnedBy(client)) {
            throw new MilepostException("The entry " + Text.quote(entry.name) + " must be read from the database again,"
                    + " which only its owner's rights may do. Ask " + Text.quote(entry.owner)
                    + " to query it or to call milepost.refresh(" + Text.quote(entry.name) + ").");
        }
        return jobs.run(entry, client, work -> {
            Version previous = entry.version;
            Version next = versions.read(entry, previous, client, work);
            return registry.using(next, () -> {
                if (previous != null && !next.content.hasSameData(previous.content)) {
                    previous.freshness.disprove();
                    if (mustNotChange) {
                        throw stale(entry);
                    }
                }
                registry.update(entry, next, false);
                return next;
            });
        });
    }

    private Version rebuild(Entry entry, Version base, boolean mustNotChange, Client client) {
        return registry.using(
                base,
                () -> jobs.run(entry, client, work -> {
                    Version rebased = rebase(entry, base);
                    if (rebased != null) {
                        registry.update(entry, rebased, false);
                        return rebased;
                    }
                    if (mustNotChange && entry.version != null) {
                        throw stale(entry);
                    }
                    Blueprint blueprint = blueprintOf(entry, work);
                    if (entry.policy.whenStale() == Policy.WhenStale.REFRESH) {
                        registry.evict(entry);
                    }
                    Version next = Versions.build(entry, base, blueprint, work);
                    Blueprint made = next.content.blueprint();
                    registry.update(
                            entry,
                            next,
                            made != null && (blueprint == null || blueprint.topology() != made.topology()));
                    return next;
                }));
    }

    /** The entry's content on a new read, if that found the same data. */
    private static @Nullable Version rebase(Entry entry, Version base) {
        Version old = entry.version;
        if (old == null || old.base == null || !base.content.hasSameData(old.base.content)) {
            return null;
        }
        Content content = ((Derivation) entry.recipe.maker()).rebase(old.content, base.content);
        return new Version(content, base.freshness, base, old.buildMillis);
    }

    private @Nullable Blueprint blueprintOf(Entry entry, Work work) {
        Version version = entry.version;
        if (version != null) {
            return version.content.blueprint();
        }
        return entry.policy.persist() && registry.get(entry.name) == entry
                ? files.readBlueprint(entry.name, work)
                : null;
    }

    private static MilepostException stale(Entry entry) {
        return new MilepostException("The entry " + Text.quote(entry.name)
                + " is stale: its data has changed, and whenStale is 'fail'. Call milepost.refresh("
                + Text.quote(entry.root().name) + ").");
    }
}
