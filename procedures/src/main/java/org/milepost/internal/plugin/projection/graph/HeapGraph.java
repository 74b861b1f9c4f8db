package org.milepost.internal.plugin.projection.graph;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.live.Answerer;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.live.LiveGraph;
import org.milepost.internal.live.Upkeep;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.search.SearchOracle;
import org.milepost.internal.plugin.catalog.Client;
import org.milepost.internal.plugin.catalog.Content;
import org.milepost.internal.plugin.freshness.Changes;
import org.milepost.internal.plugin.freshness.Replay;
import org.milepost.internal.route.Roads;
import org.milepost.internal.work.Resource;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Transaction;

/** The content of a graph on the heap. The live graph lasts through every later read, and the reading is the latest one's. */
record HeapGraph(LiveGraph live, Reading reading, Upkeep upkeep) implements Routable {
    @Override
    public ProjectedGraph view(String name, Client client, boolean bySearch) {
        return view(live.search(), Answers.DISTANCE, true, this, name, client);
    }

    /** @param entry tells apart the entries that share this graph */
    GraphSnapshot view(Answerer committed, Answers answers, boolean exact, Object entry, String name, Client client) {
        OwnView own = reading.projection().ownWrites ? OwnView.of(this, committed, entry, name, client) : null;
        return own == null
                ? new GraphSnapshot(committed, answers, exact, reading, live, client)
                : own.snapshot(answers, exact, client);
    }

    @Override
    public ProjectedGraph whole(String name, Client client) {
        Answerer committed = live.search();
        OwnView own = reading.projection().ownWrites ? OwnView.of(this, committed, this, name, client) : null;
        if (own != null) {
            return own.whole();
        }
        try (Work work = client.newWork(1)) {
            return committed.graph().isCompact()
                    ? new GraphSnapshot(committed, Answers.DISTANCE, reading, live)
                    : new GraphSnapshot(
                            Answerer.of(live.compacted(committed.graph(), work)), Answers.DISTANCE, reading, live);
        }
    }

    @Override
    public @Nullable Replay newReplay(Work work) {
        GraphReplay replay = reading.projection().newReplay(live.current(), reading, work);
        return replay == null
                ? null
                : new Replay() {
                    @Override
                    public void apply(Changes commit) {
                        replay.apply(commit);
                    }

                    @Override
                    public boolean needsLookUp() {
                        return replay.needsLookUp();
                    }

                    @Override
                    public void lookUp(Transaction transaction) {
                        replay.lookUp(transaction);
                    }

                    @Override
                    public boolean isDisturbedBy(Changes commit) {
                        return replay.isDisturbedBy(commit);
                    }

                    @Override
                    public void finish(long committedAt) {
                        live.publish(replay.finish(), committedAt);
                    }
                };
    }

    private KeyedGraph compacted(Work work) {
        return live.compacted(live.current(), work);
    }

    @Override
    public boolean hasSameData(Content read, Work work) {
        return live.matches(((HeapGraph) read).compacted(work), work);
    }

    @Override
    public Content succeededBy(Content read, Work work) {
        HeapGraph next = (HeapGraph) read;
        work.phase("comparing with the last read", 0);
        live.replace(next.compacted(work), work);
        return new HeapGraph(live, next.reading, upkeep);
    }

    @Override
    public boolean isDefective() {
        return live.current().defect() != null;
    }

    @Override
    public long nodeCount() {
        return reading.turns() != null
                ? reading.turns().nodeCount()
                : live.current().presentNodes();
    }

    @Override
    public long relationshipCount() {
        return reading.turns() != null
                ? reading.turns().relationshipCount()
                : live.current().presentEdges();
    }

    @Override
    public long sizeInBytes() {
        return live.sizeInBytes() + fixedBytes();
    }

    @Override
    public long fixedBytes() {
        return reading.omissions().sizeInBytes() + reading.paths().sizeInBytes();
    }

    @Override
    public Resource resource() {
        return live;
    }

    @Override
    public Map<String, Object> details() {
        Map<String, Object> details = reading.omissions().details();
        NodeRule rule = reading.projection().nodeRule;
        KeyedGraph state = live.current();
        Roads roads = reading.projection().roadsOf(state);
        if (reading.turns() != null) {
            details.put("turnCount", reading.turns().turnCount());
            details.put("unusedTurns", reading.turns().unusedTurns());
        }
        if (rule.positionKeys() != null) {
            details.put(
                    "nodesWithoutPosition",
                    IntStream.range(0, state.nodeCount())
                            .filter(node -> state.hasNode(node)
                                    && roads.nodeOf(node) == node
                                    && Double.isNaN(rule.coordinate(state.nodes(), node, 0)))
                            .count());
        }
        details.put("answeredBy", SearchOracle.NAME);
        details.put("pendingChanges", 0L);
        Optional.ofNullable(state.defect()).ifPresent(defect -> details.put("problem", defect));
        return details;
    }
}
