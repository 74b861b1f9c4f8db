package org.milepost.internal.plugin.projection.graph;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.config.Text;
import org.milepost.internal.live.Answerer;
import org.milepost.internal.live.Edit;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.plugin.catalog.Client;
import org.milepost.internal.plugin.catalog.OwnWrites;
import org.milepost.internal.plugin.catalog.Projection;
import org.milepost.internal.plugin.freshness.Changes;
import org.milepost.internal.plugin.freshness.Deletions;
import org.milepost.internal.work.Work;

/**
 * A graph as one transaction sees it: the committed state, with that transaction's own changes laid over it. It is kept
 * until either of the two moves on. Making it takes time in proportion to all that the transaction has written.
 */
final class OwnView implements OwnWrites.Memo {
    /** Beyond this many changes, reading the whole graph through the transaction is no slower. */
    private static final int MAX_CHANGES = 100_000;

    private static final int BYTES_PER_CHANGE = 256;

    private @Nullable Answerer committed;
    private long revision;
    private @Nullable Work work;
    private boolean reading;

    /** Null if the transaction has changed nothing that matters. */
    private @Nullable Seen seen;

    private @Nullable GraphSnapshot whole;

    private record Seen(Answerer answerer, Reading reading) {}

    /** Null if the client's transaction sees just the committed state. */
    static @Nullable OwnView of(HeapGraph graph, Answerer committed, Object entry, String name, Client client) {
        OwnWrites own = client.ownWrites();
        if (own == null) {
            return null;
        }
        OwnView view = own.memo(entry, OwnView.class, OwnView::new);
        if (view.reading) {
            throw new MilepostException("The entry " + Text.quote(name)
                    + " is used by its own projection query. Change the query so that it does not depend on itself.");
        }
        if (view.committed != committed || view.revision != own.revision()) {
            view.renew(graph, committed, own, name, client);
        }
        return view.seen == null ? null : view;
    }

    private void renew(HeapGraph graph, Answerer base, OwnWrites own, String name, Client client) {
        close();
        Work job = client.newWork(1);
        work = job;
        GraphProjection projection = graph.reading().projection();
        Changes changes = own.writes().to(projection.watch(), projection.followsCommits() ? MAX_CHANGES : 0);
        if (!changes.isEmpty()) {
            Reading copy = graph.reading().privateCopy();
            GraphReplay replay = changes.isTruncated() ? null : projection.newReplay(base.graph(), copy, job);
            seen = replay == null
                    ? readAll(graph, name, client, job)
                    : layOver(base, changes, replay, copy, client, job);
        }
        committed = base;
        revision = own.revision();
    }

    private static @Nullable Seen layOver(
            Answerer base, Changes changes, GraphReplay replay, Reading reading, Client client, Work job) {
        replay.apply(changes);
        if (replay.needsLookUp()) {
            replay.lookUp(client.transaction());
        }
        Edit edit = replay.finish();
        job.reserve((long) BYTES_PER_CHANGE * edit.changes().size(), "the transaction's own changes");
        return edit.changes().isEmpty() ? null : new Seen(base.with(edit, job), reading);
    }

    private Seen readAll(HeapGraph graph, String name, Client client, Work job) {
        GraphProjection projection = graph.reading().projection();
        if (!projection.followsCommits()) {
            client.checkOwnsProjection(name, "run the projection query again to see this transaction's own writes");
        }
        reading = true;
        try {
            HeapGraph read = (HeapGraph) projection.read(
                    client.transaction(), new Projection.Setting(new Deletions(), members -> {}, graph.upkeep()), job);
            job.release(Long.MAX_VALUE);
            return new Seen(read.live().search(), read.reading());
        } finally {
            reading = false;
        }
    }

    GraphSnapshot snapshot(Answers answers, boolean exact, Client client) {
        Seen own = Objects.requireNonNull(seen);
        return new GraphSnapshot(own.answerer, answers, exact, own.reading, null, client);
    }

    GraphSnapshot whole() {
        Seen own = Objects.requireNonNull(seen);
        if (whole == null) {
            whole = new GraphSnapshot(
                    Answerer.of(own.answerer.graph().compacted(Objects.requireNonNull(work))),
                    Answers.DISTANCE,
                    own.reading,
                    null);
        }
        return whole;
    }

    @Override
    public void close() {
        if (work != null) {
            work.close();
        }
        work = null;
        committed = null;
        seen = null;
        whole = null;
    }
}
