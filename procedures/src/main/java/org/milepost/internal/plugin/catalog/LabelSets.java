package org.milepost.internal.plugin.catalog;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.milepost.internal.plugin.freshness.CommitMonitor;
import org.milepost.internal.plugin.freshness.Freshness;
import org.milepost.internal.plugin.freshness.IdSet;
import org.milepost.internal.plugin.freshness.Watch;
import org.milepost.internal.plugin.store.StoreIds;
import org.milepost.internal.work.Account;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Transaction;

/** The nodes of the labels that queries have named, each kept until a commit changes who has that label. Thread-safe. */
public final class LabelSets {
    private static final int MAX_LABELS = 32;
    private static final String PURPOSE = "the nodes of a label";

    private final CommitMonitor monitor;
    private final MemoryBudget budget;
    private final Map<String, Kept> kept = new ConcurrentHashMap<>();

    private record Kept(Members members, Freshness freshness, Account account) {}

    /** The ids of a label's nodes at one time, and what has been worked out from them. */
    public static final class Members {
        private final long[] ids;

        /** Held softly, like idle scratch space, since a memo may be the last to hold an index that has been replaced. */
        private final Map<Object, SoftReference<Object>> memos = new ConcurrentHashMap<>();

        private Members(long[] ids) {
            this.ids = ids;
        }

        public LongStream ids() {
            return Arrays.stream(ids);
        }

        /** What was made under this key, if it still holds, or else a new one. */
        public <T> T memo(Object key, Class<T> type, Predicate<T> stillHolds, Function<long[], T> maker) {
            SoftReference<Object> reference = memos.get(key);
            T memo = reference == null ? null : type.cast(reference.get());
            if (memo == null || !stillHolds.test(memo)) {
                memo = maker.apply(ids);
                memos.put(key, new SoftReference<>(memo));
            }
            return memo;
        }
    }

    LabelSets(CommitMonitor monitor, MemoryBudget budget) {
        this.monitor = monitor;
        this.budget = budget;
    }

    /** As this client may see them. Call after the commits have been audited, as asking for an entry does. */
    public Members membersOf(String label, boolean withOwnWrites, Client client, Work work) {
        Watch watch = new Watch(List.of(label), List.of(), List.of(), List.of(), (type, property) -> false);
        if (withOwnWrites && client.ownWrites() != null) {
            return read(watch, client.transaction(), work);
        }
        if (!client.seesAllOf(watch)) {
            return client.readCommitted(transaction -> read(watch, transaction, work));
        }
        Kept known = kept.get(label);
        return known != null && known.freshness.isCurrent() ? known.members : renew(label, watch, client, work);
    }

    private Members renew(String label, Watch watch, Client client, Work work) {
        Freshness freshness = monitor.watch(watch, Freshness.Mode.MARK, work);
        try {
            Members members = client.readCommitted(transaction -> read(watch, transaction, work));
            IdSet ids = new IdSet();
            Arrays.stream(members.ids).forEach(ids::add);
            freshness.setMembers(ids);
            Account account = new Account(budget);
            account.set(Bytes.of(members.ids) + freshness.sizeInBytes());
            keep(label, new Kept(members, freshness, account));
            return members;
        } catch (RuntimeException e) {
            monitor.forget(freshness);
            throw e;
        }
    }

    private static Members read(Watch watch, Transaction transaction, Work work) {
        LongArrayList ids = new LongArrayList();
        Growth growth = new Growth(work, Long.BYTES, PURPOSE);
        watch.forEachNode(transaction, node -> {
            work.tick(ids.size());
            growth.ensure(ids.size() + 1L);
            ids.add(StoreIds.of(node));
        });
        return new Members(ids.toLongArray());
    }

    private synchronized void keep(String label, Kept fresh) {
        drop(label);
        if (kept.size() == MAX_LABELS) {
            drop(kept.keySet().iterator().next());
        }
        kept.put(label, fresh);
    }

    private void drop(String label) {
        Kept old = kept.remove(label);
        if (old != null) {
            monitor.forget(old.freshness);
            old.account.close();
        }
    }

    /** For when an entry goes, which their memos may hold on to. */
    synchronized void clear() {
        List.copyOf(kept.keySet()).forEach(this::drop);
    }
}
