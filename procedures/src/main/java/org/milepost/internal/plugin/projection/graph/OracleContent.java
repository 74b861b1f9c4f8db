package org.milepost.internal.plugin.projection.graph;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.config.Text;
import org.milepost.internal.live.Answerer;
import org.milepost.internal.live.Build;
import org.milepost.internal.live.LiveOracle;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.order.Blueprint;
import org.milepost.internal.plugin.catalog.Client;
import org.milepost.internal.plugin.catalog.Content;
import org.milepost.internal.work.Resource;
import org.milepost.internal.work.Work;

/** The content of an oracle, on the latest read of its graph. */
public final class OracleContent implements Routable {
    private final LiveOracle live;
    private final HeapGraph graph;
    private final Answers answers;
    /** Marks its labels. It stays the same across a restart, and changes with a new entry. */
    private final long nonce;

    OracleContent(LiveOracle live, HeapGraph graph, Answers answers, long nonce) {
        this.live = live;
        this.graph = graph;
        this.answers = answers;
        this.nonce = nonce;
    }

    /** Null unless that is a later read of the same live graph. */
    @Nullable
    OracleContent on(Content base) {
        return base instanceof HeapGraph read && read.live() == live.source()
                ? new OracleContent(live, read, answers, nonce)
                : null;
    }

    @Override
    public ProjectedGraph view(String name, Client client, boolean bySearch) {
        return graph.view(
                bySearch ? graph.live().search() : live.answerer(), answers, live.isExact(), this, name, client);
    }

    /** The index itself and the state that it was built on, for the calls that nothing else can serve. */
    public record Built(Build build, GraphSnapshot graph, long nonce) {}

    /** Waits for a build, unless the last one has all that the query must see. */
    public Built built(String name, Client client) {
        if (graph.reading().turns() != null) {
            throw Turns.notHonoured();
        }
        Answerer committed = graph.live().search();
        if (graph.reading().projection().ownWrites && OwnView.of(graph, committed, graph, name, client) != null) {
            throw new MilepostException(
                    "This call is answered by the index alone, which cannot show this transaction's own writes, and "
                            + Text.quote(name) + " has ownWrites: true. Commit first.");
        }
        GraphSnapshot current = new GraphSnapshot(committed, answers, graph.reading(), null);
        if (answers == Answers.DISTANCE) {
            current.refuseNegative();
        }
        try (Work work = client.newWork(1)) {
            Build build = live.buildAsOf(client::horizon, work);
            return new Built(build, new GraphSnapshot(build.search(), answers, graph.reading(), null), nonce);
        }
    }

    /** Throws if no index can be built on the current data. */
    void checkFit(Work work) {
        GraphSnapshot current = new GraphSnapshot(graph.live().search(), answers, graph.reading(), null);
        if (answers == Answers.DISTANCE) {
            current.refuseNegativeUnless(live.isExact());
            current.measuring(work);
        }
    }

    public Answers answers() {
        return answers;
    }

    @Override
    public void settle(Work work) {
        checkFit(work);
        live.settle(work);
    }

    @Override
    public boolean isDefective() {
        return !live.isFit();
    }

    @Override
    public @Nullable String method() {
        return live.method();
    }

    @Override
    public long nodeCount() {
        return graph.nodeCount();
    }

    @Override
    public long relationshipCount() {
        return graph.relationshipCount();
    }

    @Override
    public long sizeInBytes() {
        return live.sizeInBytes();
    }

    @Override
    public long fixedBytes() {
        return 0;
    }

    @Override
    public Map<String, Object> details() {
        return live.details();
    }

    @Override
    public @Nullable Blueprint blueprint() {
        return live.blueprint();
    }

    @Override
    public Resource resource() {
        return live;
    }
}
