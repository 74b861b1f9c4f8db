package org.milepost.internal.plugin.catalog;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.config.Text;
import org.milepost.internal.oracle.order.Blueprint;
import org.milepost.internal.plugin.freshness.CommitMonitor;
import org.milepost.internal.plugin.freshness.Freshness;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.NotFoundException;

/** Makes new versions: reads projections, and builds on them. */
final class Versions {
    /**
     * A read is not isolated from commits. A projection that follows commits mends that by making their changes again. Any
     * other repeats the read, and under unceasing writes its last attempt stands: like a Cypher query, that sees at least
     * what was committed when it began.
     */
    private static final int READ_ATTEMPTS = 3;

    private final CommitMonitor monitor;
    private final Follower follower;
    private final Jobs jobs;

    Versions(CommitMonitor monitor, Follower follower, Jobs jobs) {
        this.monitor = monitor;
        this.follower = follower;
        this.jobs = jobs;
    }

    /** The result's read is being watched, so it must be handed to {@link Registry#using} at once. */
    Version read(Entry entry, Client client, Work job) {
        Projection projection = (Projection) entry.recipe.maker();
        long start = System.nanoTime();
        for (int attempt = 1; ; attempt++) {
            Freshness freshness = monitor.watch(projection.watch(), modeOf(entry, client), job);
            Projection.Setting setting =
                    new Projection.Setting(freshness.deletions(), freshness::setMembers, jobs.upkeepOf(entry));
            Work work = job.child(() -> {});
            Version version = null;
            try {
                Content content = client.readCommitted(transaction -> projection.read(transaction, setting, work));
                // From here on the content is counted by itself, or by the registry.
                work.release(Long.MAX_VALUE);
                monitor.awaitCommitted();
                if (follower.follow(content, freshness, work) || attempt == READ_ATTEMPTS) {
                    version = new Version(content, freshness, null, millisSince(start));
                    job.onClose(work::close);
                    return version;
                }
            } catch (MilepostException | NotFoundException e) {
                freshness.setMembers(null);
                monitor.awaitCommitted();
                if (attempt == READ_ATTEMPTS || e instanceof TooLargeException || freshness.isCurrent()) {
                    throw e instanceof NotFoundException ? keptChanging(entry, e) : e;
                }
            } finally {
                if (version == null) {
                    work.close();
                    monitor.forget(freshness);
                }
            }
        }
    }

    private static Freshness.Mode modeOf(Entry entry, Client client) {
        Projection projection = (Projection) entry.recipe.maker();
        return switch (entry.policy.whenStale()) {
            case REFRESH ->
                projection.followsCommits() && client.seesAllOf(projection.watch())
                        ? Freshness.Mode.FOLLOW
                        : Freshness.Mode.MARK;
            case FAIL -> Freshness.Mode.MARK;
            case SERVE -> Freshness.Mode.MARK_AND_DELETIONS;
        };
    }

    private static MilepostException keptChanging(Entry entry, RuntimeException cause) {
        return new MilepostException("The data of " + Text.quote(entry.name) + " was being deleted while it was read ("
                + cause.getMessage() + "). Try again when those writes have finished.");
    }

    Version build(Entry entry, Version base, @Nullable Blueprint blueprint, boolean mayDefer, Work work) {
        long start = System.nanoTime();
        Derivation.Setting setting = new Derivation.Setting(entry.nonce, blueprint, jobs.upkeepOf(entry), mayDefer);
        Content content = ((Derivation) entry.recipe.maker()).build(base.content, setting, work);
        return new Version(content, base.freshness, base, millisSince(start));
    }

    /** The entry's content on a later read of its projection; null if it must be built again. */
    static @Nullable Version rebase(Entry entry, Version base) {
        Version old = entry.version;
        if (old == null || old.base == base) {
            return old;
        }
        Content content = ((Derivation) entry.recipe.maker()).rebase(old.content, base.content);
        return content == null ? null : new Version(content, base.freshness, base, old.buildMillis);
    }

    private static long millisSince(long start) {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    }
}
