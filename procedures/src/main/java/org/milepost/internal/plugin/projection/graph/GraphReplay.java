package org.milepost.internal.plugin.projection.graph;

import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.live.Edit;
import org.milepost.internal.live.GraphEditor;
import org.milepost.internal.live.KeyIndex;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.plugin.freshness.Changes;
import org.milepost.internal.plugin.freshness.IdSet;
import org.milepost.internal.plugin.freshness.Watch;
import org.milepost.internal.plugin.store.OutdatedException;
import org.milepost.internal.plugin.store.StoreIds;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/**
 * Turns changes to the store into an edit of a {@link StoredGraph}'s graph.
 *
 * <p>Most changes carry all that is needed. The rest are looked up one by one: a node whose labels or properties have
 * changed, its relationships if it has thereby joined, left, closed or opened, and a relationship that reopens.
 */
final class GraphReplay {
    private static final int ABSENT = KeyIndex.ABSENT;

    private final StoredGraph projection;
    private final Watch watch;
    private final NodeRule nodeRule;
    private final Reading reading;
    private final Omissions omissions;
    private final Work work;
    private final GraphEditor editor;
    private final KeyedGraph graph;
    private IdSet nodesToRead = new IdSet();
    private IdSet relationshipsToRead = new IdSet();

    /** What the last look-up read, and the nodes among that whose relationships it listed. */
    private IdSet nodesRead = new IdSet();

    private IdSet relationshipsRead = new IdSet();
    private IdSet nodesExpanded = new IdSet();
    private long steps;

    GraphReplay(StoredGraph projection, KeyedGraph start, Reading reading, Work work) {
        this.projection = projection;
        this.reading = reading;
        this.work = work;
        watch = projection.watch();
        nodeRule = projection.nodeRule;
        omissions = reading.omissions();
        editor = start.edit();
        graph = editor.graph();
    }

    void apply(Changes commit) {
        for (Changes.DeletedRelationship deleted : commit.deletedRelationships) {
            removeEdges(projection.keyOf(deleted.type(), deleted.id()));
            omissions.forget(deleted.id());
            relationshipsToRead.remove(deleted.id());
        }
        commit.deletedNodes().forEach(id -> {
            editor.removeNode(id);
            nodesToRead.remove(id);
        });
        nodesToRead.addAll(commit.relabelledNodes);
        commit.editedNodes().forEach(id -> {
            if (graph.node(id) != ABSENT) {
                nodesToRead.add(id);
            }
        });
        commit.newNodes.forEach(this::create);
        commit.writtenRelationships.forEach(this::write);
    }

    private void create(Changes.NewNode node) {
        Map<String, Object> properties = node.properties(watch);
        if (graph.node(node.id()) == ABSENT) {
            editor.putNode(
                    node.id(),
                    nodeRule.values(
                            properties,
                            omissions,
                            () -> "node " + reading.elementIds().node(node.id())));
        } else {
            // A read that this commit ran through has seen the node, and perhaps only some of its relationships'
            // values.
            nodesToRead.add(node.id());
        }
    }

    private void write(Changes.WrittenRelationship written) {
        work.tick(steps++);
        long key = projection.keyOf(written.type(), written.id());
        omissions.forget(written.id());
        int start = graph.node(written.start());
        int end = graph.node(written.end());
        if (start == ABSENT || end == ABSENT) {
            removeEdges(key);
            omissions.skip(written.id(), null);
            return;
        }
        try {
            boolean endIsClosed = nodeRule.isClosed(graph.nodes(), start) || nodeRule.isClosed(graph.nodes(), end);
            Object closed = valueOf(written, nodeRule.closure().property());
            if (endIsClosed
                    || (closed != Changes.UNCHANGED && nodeRule.closure().closes(closed, () -> nameOf(written)))) {
                removeEdges(key);
                omissions.close(written.id(), null);
            } else if (tellsAll(written) && (closed != Changes.UNCHANGED || graph.edge(key) != ABSENT)) {
                putEdges(key, written);
            } else {
                relationshipsToRead.add(written.id());
            }
        } catch (MilepostException e) {
            removeEdges(key);
            omissions.reject(written.id(), e);
        }
    }

    private boolean tellsAll(Changes.WrittenRelationship written) {
        return Stream.concat(projection.ruleOf(written.type()).properties().stream(), projection.sums.names().stream())
                .allMatch(property -> valueOf(written, property) != Changes.UNCHANGED);
    }

    private void putEdges(long key, Changes.WrittenRelationship written) {
        PropertySource properties = new PropertySource() {
            @Override
            public @Nullable Object get(String property) {
                return valueOf(written, property);
            }

            @Override
            public String owner() {
                return nameOf(written) + " (" + written.type() + ")";
            }
        };
        EdgeRule rule = projection.ruleOf(written.type());
        double[] weights = {rule.weight(properties), rule.reverseWeight(properties)};
        if (Math.min(weights[0], weights[1]) == Double.POSITIVE_INFINITY) {
            omissions.close(written.id(), null);
        }
        for (int side = 0; side < (projection.hasReverseEdges() ? 2 : 1); side++) {
            boolean flips = rule.flips(side == 1);
            if (weights[side] == Double.POSITIVE_INFINITY) {
                editor.removeEdge(key + side);
            } else {
                editor.putEdge(
                        key + side,
                        flips ? written.end() : written.start(),
                        flips ? written.start() : written.end(),
                        weights[side],
                        rule.isUndirected(),
                        projection.sums.values(properties));
            }
        }
    }

    private void removeEdges(long key) {
        editor.removeEdge(key);
        if (projection.hasReverseEdges()) {
            editor.removeEdge(key + 1);
        }
    }

    private String nameOf(Changes.WrittenRelationship written) {
        return "relationship " + reading.elementIds().relationship(written.id());
    }

    private @Nullable Object valueOf(Changes.WrittenRelationship written, @Nullable String property) {
        return property == null
                ? null
                : written.values()[watch.relationshipProperties().indexOf(property)];
    }

    boolean needsLookUp() {
        return !nodesToRead.isEmpty() || !relationshipsToRead.isEmpty();
    }

    /** Nodes come first, since a relationship's fate depends on both its ends. */
    void lookUp(Transaction transaction) {
        nodesRead = nodesToRead;
        relationshipsRead = relationshipsToRead;
        nodesToRead = new IdSet();
        relationshipsToRead = new IdSet();
        nodesExpanded = new IdSet();
        nodesRead.forEach(
                id -> unlessGone(() -> readNode(StoreIds.node(transaction, id)), () -> editor.removeNode(id)));
        relationshipsRead.forEach(id -> unlessGone(() -> read(StoreIds.relationship(transaction, id)), () -> {}));
        nodesExpanded.forEach(id -> unlessGone(() -> expand(StoreIds.node(transaction, id)), () -> {}));
    }

    /** A later commit has deleted what is gone, and will be applied before anyone sees this edit. */
    private void unlessGone(Runnable read, Runnable otherwise) {
        work.tick(steps++);
        try {
            read.run();
        } catch (OutdatedException | NotFoundException e) {
            otherwise.run();
        }
    }

    private void readNode(Node node) {
        long id = StoreIds.of(node);
        int before = standing(id);
        if (watch.selects(node)) {
            editor.putNode(id, nodeRule.values(node, omissions));
        } else {
            editor.removeNode(id);
        }
        if (standing(id) != before) {
            nodesExpanded.add(id);
        }
    }

    /** Tells apart a node that is absent, closed and open. */
    private int standing(long id) {
        int node = graph.node(id);
        return node == ABSENT ? 0 : nodeRule.isClosed(graph.nodes(), node) ? 1 : 2;
    }

    private void expand(Node node) {
        if (!watch.types().isEmpty()) {
            try (ResourceIterable<Relationship> relationships = projection.relationshipsOf(node)) {
                relationships.forEach(relationship -> unlessGone(() -> read(relationship), () -> {}));
            }
        }
    }

    private void read(Relationship relationship) {
        @Nullable
        Object[] values = watch.relationshipProperties().stream()
                .map(property -> relationship.getProperty(property, null))
                .toArray();
        write(new Changes.WrittenRelationship(
                StoreIds.of(relationship),
                relationship.getType().name(),
                StoreIds.start(relationship),
                StoreIds.end(relationship),
                values));
    }

    boolean isDisturbedBy(Changes commit) {
        return nodesRead.intersects(commit.relabelledNodes)
                || nodesRead.intersects(commit.editedNodes())
                || nodesRead.intersects(commit.deletedNodes())
                || commit.deletedRelationships.stream()
                        .anyMatch(deleted -> !nodesExpanded.isEmpty() || relationshipsRead.contains(deleted.id()))
                || commit.writtenRelationships.stream()
                        .anyMatch(written -> relationshipsRead.contains(written.id())
                                || nodesExpanded.contains(written.start())
                                || nodesExpanded.contains(written.end()));
    }

    Edit finish() {
        editor.setDefect(omissions.firstProblem());
        return editor.finish();
    }
}
