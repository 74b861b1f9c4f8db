package org.milepost.internal.plugin.catalog;

import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.oracle.Blueprint;
import org.milepost.internal.plugin.config.Text;
import org.milepost.internal.plugin.freshness.CommitMonitor;
import org.milepost.internal.plugin.freshness.Freshness;
import org.milepost.internal.plugin.freshness.IdSet;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Transaction;

/** Makes new versions: reads projections, and builds on them. */
final class Versions {
    /**
     * A read is not isolated from commits, so one that a commit disturbed may hold half of it, and is repeated. Under
     * unceasing writes the last attempt stands: like a Cypher query, it sees at least what was committed when it began.
     */
    private static final int READ_ATTEMPTS = 3;

    private final CommitMonitor monitor;

    Versions(CommitMonitor monitor) {
        this.monitor = monitor;
    }

    /** The result's read is being followed, so it must be handed to {@link Registry#using} at once. */
    Version read(Entry entry, @Nullable Version previous, Client client, Work work) {
        Projection projection = (Projection) entry.recipe.maker();
        long start = System.nanoTime();
        for (int attempt = 1; ; attempt++) {
            Freshness freshness =
                    monitor.follow(projection.watch(), entry.policy.whenStale() == Policy.WhenStale.SERVE, work);
            Version version = null;
            try {
                Content content =
                        client.readCommitted(transaction -> read(projection, previous, transaction, freshness, work));
                if (attempt == READ_ATTEMPTS || monitor.staysCurrent(freshness, work)) {
                    if (previous != null && content.hasSameData(previous.content)) {
                        content = content.sharingWith(previous.content);
                    }
                    version = new Version(content, freshness, null, millisSince(start));
                    return version;
                }

            } catch (MilepostException | NotFoundException e) {
                if (attempt == READ_ATTEMPTS
                        || e instanceof TooLargeException
                        || monitor.staysCurrent(freshness, work)) {
                    throw e instanceof NotFoundException ? keptChanging(entry, e) : e;
                }
            } finally {
                // From here on the registry accounts for the content, if there is any.
                work.release(Long.MAX_VALUE);
                if (version == null) {
                    monitor.forget(freshness);
                }
            }
        }
    }

    private static Content read(
            Projection projection,
            @Nullable Version previous,
            Transaction transaction,
            Freshness freshness,
            Work work) {
        IdSet reweighted = previous == null ? null : previous.freshness.reweightedOnly();
        return previous == null || reweighted == null
                ? projection.read(transaction, freshness.deletions(), work)
                : projection.reweigh(previous.content, reweighted, transaction, freshness.deletions(), work);
    }

    private static MilepostException keptChanging(Entry entry, RuntimeException cause) {
        return new MilepostException("The data of " + Text.quote(entry.name) + " was being deleted while it was read ("
                + cause.getMessage() + "). Try again when those writes have finished.");
    }

    static Version build(Entry entry, Version base, @Nullable Blueprint blueprint, Work work) {
        long start = System.nanoTime();
        Content content = ((Derivation) entry.recipe.maker()).build(base.content, entry.nonce, blueprint, work);
        return new Version(content, base.freshness, base, millisSince(start));
    }

    private static long millisSince(long start) {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    }
}
