package org.milepost.internal.plugin.projection.graph;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.plugin.catalog.Content;
import org.milepost.internal.plugin.catalog.Projection;
import org.milepost.internal.plugin.config.Arguments;
import org.milepost.internal.plugin.config.Config;
import org.milepost.internal.plugin.config.Text;
import org.milepost.internal.plugin.freshness.Deletions;
import org.milepost.internal.plugin.freshness.IdSet;
import org.milepost.internal.plugin.freshness.Watch;
import org.milepost.internal.plugin.projection.Tokens;
import org.milepost.internal.plugin.store.StoreIds;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/** The subgraph of some labels and relationship types. */
public final class StoredGraph implements Projection {
    public static final List<String> KEYS = Config.keys(EdgeRule.KEYS, Storage.KEYS);

    private static final String ALL = Watch.ALL;

    private final List<String> labels;
    /** May hold {@link #ALL}, which stands for every type that is not named. */
    private final Map<String, EdgeRule> typeToRule = new TreeMap<>();

    private final Storage storage;
    private final Watch watch;

    public StoredGraph(@Nullable Object nodes, @Nullable Object relationships, Config config) {
        String labelForms = "a label, a list of labels or '*'";
        labels = Arguments.names("nodes", nodes, labelForms);
        if (labels.isEmpty()) {
            throw Arguments.invalid("nodes", nodes, labelForms);
        }
        parseTypes(relationships, EdgeRule.DEFAULT.overriddenBy(config));
        storage = Storage.parse(config);
        watch = new Watch(
                labels,
                storage.nodeProperties(),
                typeToRule.keySet(),
                weightProperties(),
                (type, property) -> property.equals(ruleOf(type).weightProperty()));
    }

    private void parseTypes(@Nullable Object relationships, EdgeRule shared) {
        if (!(relationships instanceof Map<?, ?> byType)) {
            Arguments.names(
                            "relationships",
                            relationships,
                            "a type, a list of types, '*' or a map from type to settings")
                    .forEach(type -> typeToRule.put(type, shared));
            return;
        }
        byType.forEach((type, settings) -> {
            if (settings != null && !(settings instanceof Map)) {
                throw Arguments.invalid(
                        "the type " + Text.quote(type), settings, "a map such as {orientation: 'UNDIRECTED'}");
            }
            typeToRule.put(String.valueOf(type), shared.overriddenBy(Config.of((Map<?, ?>) settings, EdgeRule.KEYS)));
        });
    }

    @Override
    public Watch watch() {
        return watch;
    }

    @Override
    public Content read(Transaction transaction, Deletions deletions, Work work) {
        Tokens.checkLabels(transaction, labels);
        Tokens.checkTypes(transaction, typeToRule.keySet());
        Tokens.checkPropertyKeys(transaction, weightProperties());
        NodeIndex nodes = readNodes(transaction, work);
        work.phase("reading relationships", 0);
        EdgeCollector edges = storage.newCollector(work);
        long skipped = 0;
        if (typeToRule.containsKey(ALL)) {

            skipped = readEdges(
                    transaction.getAllRelationships().iterator(),
                    relationship -> ruleOf(relationship.getType().name()),
                    nodes,
                    edges,
                    work);
        } else {
            for (Map.Entry<String, EdgeRule> type : typeToRule.entrySet()) {
                skipped += readEdges(
                        transaction.findRelationships(RelationshipType.withName(type.getKey())),
                        relationship -> type.getValue(),
                        nodes,
                        edges,
                        work);
            }
        }
        return edges.finish(new Reading(nodes, ElementIds.learnFrom(transaction), skipped, deletions), transaction);
    }

    @Override
    public Content reweigh(Content previous, IdSet changed, Transaction transaction, Deletions deletions, Work work) {
        LongToDoubleFunction idToWeight = id -> {
            Relationship relationship = StoreIds.relationship(transaction, id);
            return ruleOf(relationship.getType().name()).weight(relationship);
        };
        return previous instanceof GraphSnapshot onHeap
                ? onHeap.reweighed(changed, idToWeight, deletions, work)
                : read(transaction, deletions, work);
    }

    private EdgeRule ruleOf(String type) {
        return typeToRule.getOrDefault(type, typeToRule.getOrDefault(ALL, EdgeRule.DEFAULT));
    }

    private List<String> weightProperties() {
        return typeToRule.values().stream()
                .flatMap(rule -> Stream.ofNullable(rule.weightProperty()))
                .toList();
    }

    private NodeIndex readNodes(Transaction transaction, Work work) {
        work.phase("reading nodes", 0);
        NodeIndex.Builder nodes = new NodeIndex.Builder(work);
        for (String label : labels.contains(ALL) ? List.of(ALL) : labels) {
            try (ResourceIterator<Node> found = label.equals(ALL)
                    ? transaction.getAllNodes().iterator()
                    : transaction.findNodes(Label.label(label))) {
                found.forEachRemaining(node -> nodes.add(StoreIds.of(node)));
            }
        }
        return nodes.build();
    }

    /** Returns the number of relationships skipped because an end is not projected. */
    private static long readEdges(
            ResourceIterator<Relationship> relationships,
            Function<Relationship, EdgeRule> ruleOf,
            NodeIndex nodes,
            EdgeCollector edges,
            Work work) {
        long skipped = 0;
        try (relationships) {
            for (long read = 0; relationships.hasNext(); read++) {
                work.step(read);
                Relationship relationship = relationships.next();
                try {
                    int start = nodes.indexOf(StoreIds.start(relationship));
                    int end = nodes.indexOf(StoreIds.end(relationship));
                    if (start == NodeIndex.ABSENT || end == NodeIndex.ABSENT) {
                        skipped++;
                    } else {
                        EdgeRule rule = ruleOf.apply(relationship);
                        edges.add(start, end, StoreIds.of(relationship), rule.weight(relationship), rule.orientation());
                    }
                } catch (
                        NotFoundException
                                e) { // Deleted since the scan found it. That commit has made this read stale anyway.
                    skipped++;
                }
            }
        }
        return skipped;
    }
}
