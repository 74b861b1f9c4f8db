package org.milepost.internal.plugin.projection.tracks;

import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import org.milepost.internal.plugin.catalog.Client;
import org.milepost.internal.plugin.catalog.Content;
import org.milepost.internal.trajectory.groups.Grouping;
import org.milepost.internal.trajectory.groups.Groupings;
import org.milepost.internal.work.Account;
import org.milepost.internal.work.Resource;
import org.milepost.internal.work.Threads;
import org.milepost.internal.work.Work;

/** The content of a grouping. The first query after a commit extends it, and it counts its own memory. Each contact counts as a relationship. */
public final class GroupingContent extends Resource implements Content {
    final TrackFeed feed;

    private final Account account;
    private final ReentrantLock extending = new ReentrantLock();
    private volatile GroupingSnapshot latest;

    GroupingContent(TrackFeed feed, GroupingSnapshot first) {
        this.feed = feed;
        latest = first;
        account = new Account(first.base().budget());
        account.set(first.grouping().sizeInBytes());
    }

    /** For the newest state of the tracks. It takes no lock unless that has changed. */
    public GroupingSnapshot current(Client client) {
        GroupingSnapshot known = latest;
        if (known.base().live() == feed.current().live()) {
            return known;
        }
        try (Work work = client.newWork(Runtime.getRuntime().availableProcessors())) {
            settle(work);
        }
        return latest;
    }

    @Override
    public void settle(Work work) {
        Threads.lock(extending, work::checkpoint);
        try {
            TracksSnapshot state = feed.current();
            if (latest.base().live() != state.live()) {
                Grouping extended = Groupings.extend(latest.grouping(), state.live(), work);
                account.set(extended.sizeInBytes());
                latest = new GroupingSnapshot(state, extended, latest.distance());
            }
        } finally {
            extending.unlock();
        }
    }

    @Override
    public long nodeCount() {
        return latest.base().live().totals().fixCount();
    }

    @Override
    public long relationshipCount() {
        return latest.grouping().contactCount();
    }

    @Override
    public long sizeInBytes() {
        return latest.grouping().sizeInBytes();
    }

    @Override
    public long fixedBytes() {
        return 0;
    }

    @Override
    public Resource resource() {
        return this;
    }

    @Override
    public Map<String, Object> details() {
        GroupingSnapshot state = latest;
        Map<String, Object> details = state.base().details();
        details.put("guarantee", "exact");
        details.put("contactCount", state.grouping().contactCount());
        details.put("groupCount", state.grouping().groupCount());
        details.put("realGroupCount", state.grouping().realGroupCount());
        details.put("eventCount", state.grouping().eventCount());
        return details;
    }

    @Override
    protected void dispose() {
        account.close();
    }
}
