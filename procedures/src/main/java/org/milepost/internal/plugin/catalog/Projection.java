package org.milepost.internal.plugin.catalog;

import java.util.function.Consumer;
import org.milepost.internal.live.Upkeep;
import org.milepost.internal.plugin.freshness.Deletions;
import org.milepost.internal.plugin.freshness.IdSet;
import org.milepost.internal.plugin.freshness.Watch;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Transaction;

/** Makes content by reading the database. */
public non-sealed interface Projection extends Maker {
    /**
     * What a read is given besides its transaction.
     *
     * @param deletions the content must consult this before it maps between ids and entities
     * @param members takes over the nodes with a watched label, as soon as they are known
     */
    record Setting(Deletions deletions, Consumer<IdSet> members, Upkeep upkeep) {}

    Watch watch();

    Content read(Transaction transaction, Setting setting, Work work);

    /** Whether its content can make a commit's changes, in place of a new read. */
    default boolean followsCommits() {
        return false;
    }
}
