package org.milepost.internal.plugin.catalog;

import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.config.Text;
import org.milepost.internal.oracle.order.Blueprint;
import org.milepost.internal.plugin.freshness.CommitMonitor;
import org.milepost.internal.plugin.freshness.Freshness;
import org.milepost.internal.work.Threads;
import org.milepost.internal.work.Work;

/** Gives a query a version of an entry that is new enough for it: following changes, or reading or loading if need be. */
final class Refresher {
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
    private final Follower follower;
    private final Versions versions;
    private final Jobs jobs;

    Refresher(Registry registry, CommitMonitor monitor, Follower follower, Versions versions, Jobs jobs) {
        this.registry = registry;
        this.monitor = monitor;
        this.follower = follower;
        this.versions = versions;
        this.jobs = jobs;
    }

    /** For a query's ordinary call. */
    Version forQuery(Entry entry, Client client) {
        Version version = entry.version;
        if (version != null
                && (entry.policy.whenStale() == Policy.WhenStale.SERVE || follows(entry, version, client))) {
            return version;
        }
        return asOf(entry, client.horizon(), Demand.BY_POLICY, client);
    }

    /** Returns false unless making the waiting changes has brought this version up to date. */
    private boolean follows(Entry entry, Version version, Client client) {
        if (!version.freshness.canFollow()) {
            return false;
        }
        Entry root = entry.root();
        lock(root.refreshing, root.name, client);
        try (Work work = client.newWork(1)) {
            Version read = version.base == null ? version : version.base;
            return root.version == read && follower.follow(read.content, read.freshness, work);
        } finally {
            root.refreshing.unlock();
        }
    }

    Version asOf(Entry entry, long time, Demand demand, Client client) {
        Version version = sufficient(entry, time, demand, client);
        if (version != null) {
            return version;
        }
        lock(entry.refreshing, entry.name, client);
        try {
            version = sufficient(entry, time, demand, null);
            if (version != null) {
                return version;
            }
            boolean mustNotChange = demand == Demand.BY_POLICY && entry.policy.whenStale() == Policy.WhenStale.FAIL;
            if (mustNotChange && isSurelyStale(entry, time)) {
                throw stale(entry);
            }
            return entry.base == null
                    ? reread(entry, demand, mustNotChange, client)
                    : rebuild(entry, asOf(entry.base, time, demand, client), mustNotChange, client);
        } finally {
            entry.refreshing.unlock();
        }
    }

    /** With a client, it follows the waiting changes too. */
    private @Nullable Version sufficient(Entry entry, long time, Demand demand, @Nullable Client client) {
        monitor.audit();
        Version version = entry.version;
        if (version == null) {
            return null;
        }
        Freshness freshness = version.freshness;
        boolean sufficient;
        if (demand == Demand.READ_ANEW) {
            sufficient = freshness.isReadAfter(time);
        } else if (freshness.isCurrent()
                || (demand == Demand.BY_POLICY && entry.policy.whenStale() == Policy.WhenStale.SERVE)) {
            sufficient = true;
        } else {
            sufficient =
                    freshness.canFollow() ? client != null && follows(entry, version, client) : freshness.covers(time);
        }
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
        Threads.lock(lock, client::checkNotTerminated);
    }

    private Version reread(Entry entry, Demand demand, boolean mustNotChange, Client client) {
        Version previous = entry.version;
        if (previous != null && demand != Demand.READ_ANEW) {
            // Someone else may have read it while this query waited, and commits may have come since.
            try (Work work = client.newWork(1)) {
                if (follower.follow(previous.content, previous.freshness, work)) {
                    return previous;
                }
            }
        }
        if (!entry.isOwnedBy(client)) {
            throw new MilepostException("The entry " + Text.quote(entry.name) + " must be read from the database again,"
                    + " which only its owner's rights may do. Ask " + Text.quote(entry.owner.name())
                    + " to query it or to call milepost.refresh(" + Text.quote(entry.name) + ").");
        }
        return jobs.run(entry, client, work -> {
            Version read = versions.read(entry, client, work);
            return registry.using(read, () -> {
                Version next = previous == null ? read : succeed(entry, previous, read, mustNotChange, work);
                registry.update(entry, next);
                return next;
            });
        });
    }

    private static Version succeed(Entry entry, Version previous, Version read, boolean mustNotChange, Work work) {
        if (mustNotChange && !previous.content.hasSameData(read.content, work)) {
            previous.freshness.disprove();
            throw stale(entry);
        }
        return new Version(previous.content.succeededBy(read.content, work), read.freshness, null, read.buildMillis);
    }

    private Version rebuild(Entry entry, Version base, boolean mustNotChange, Client client) {
        return registry.using(base, () -> {
            Version rebased = registry.rebase(entry, base);
            if (rebased != null) {
                return rebased;
            }
            if (mustNotChange && entry.version != null) {
                throw stale(entry);
            }
            return jobs.run(entry, client, work -> {
                Blueprint blueprint = registry.blueprintOf(entry, work);
                if (entry.policy.whenStale() == Policy.WhenStale.REFRESH) {
                    registry.evict(entry);
                }
                Version next = versions.build(entry, base, blueprint, true, work);
                registry.update(entry, next);
                return next;
            });
        });
    }

    private static MilepostException stale(Entry entry) {
        return new MilepostException("The entry " + Text.quote(entry.name)
                + " is stale: its data has changed, and whenStale is 'fail'. Call milepost.refresh("
                + Text.quote(entry.root().name) + ").");
    }
}
