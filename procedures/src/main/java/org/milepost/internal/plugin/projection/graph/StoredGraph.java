package org.milepost.internal.plugin.projection.graph;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.live.Elements;
import org.milepost.internal.live.KeyIndex;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.plugin.catalog.Content;
import org.milepost.internal.plugin.config.Arguments;
import org.milepost.internal.plugin.config.Config;
import org.milepost.internal.plugin.config.Text;
import org.milepost.internal.plugin.freshness.IdSet;
import org.milepost.internal.plugin.freshness.Watch;
import org.milepost.internal.plugin.projection.Tokens;
import org.milepost.internal.plugin.store.StoreIds;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.config.Setting;

/** The subgraph of some labels and relationship types. */
public final class StoredGraph extends GraphProjection {
    private static final String ALL = Watch.ALL;

    /** An edge's key is its type's rank above its relationship's id, so that keys ascend in the order of a read. */
    private static final int ID_BITS = 50;

    private static final int MAX_TYPES = 1 << (Long.SIZE - 1 - ID_BITS);

    private final List<String> labels;
    /** May hold {@link #ALL}, which stands for every type that is not named. */
    private final Map<String, EdgeRule> typeToRule = new TreeMap<>();

    private final List<String> types;
    private final Watch watch;

    public StoredGraph(@Nullable Object nodes, @Nullable Object relationships, Config config) {
        super(config);
        String labelForms = "a label, a list of labels or '*'";
        labels = Arguments.names("nodes", nodes, labelForms);
        if (labels.isEmpty()) {
            throw Arguments.invalid("nodes", nodes, labelForms);
        }
        parseTypes(relationships, EdgeRule.DEFAULT.overriddenBy(config));
        types = List.copyOf(typeToRule.keySet());
        if (types.size() > MAX_TYPES) {
            throw Arguments.invalid("relationships", types, "at most " + MAX_TYPES + " types, or '*'");
        }
        watch = new Watch(
                labels,
                nodeRule.properties(),
                types,
                Config.keys(nodeRule.closure().properties(), weightProperties()).stream()
                        .distinct()
                        .toList(),
                (type, property) -> property.equals(ruleOf(type).weightProperty())
                        || property.equals(nodeRule.closure().property()));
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
    public boolean followsCommits() {
        return isOnHeap();
    }

    @Override
    GraphReplay newReplay(KeyedGraph start, Reading reading, Work work) {
        return new GraphReplay(this, start, reading, work);
    }

    @Override
    public Content read(Transaction transaction, Setting setting, Work work) {
        Tokens.checkLabels(transaction, labels);
        Tokens.checkTypes(transaction, types);
        Tokens.checkPropertyKeys(transaction, weightProperties());
        Omissions omissions = new Omissions();
        Elements nodes = nodeRule.read(readNodes(transaction, setting, work), transaction, omissions, work);
        work.phase("reading relationships", 0);
        EdgeCollector edges = newCollector(work);
        for (String type : typeToRule.containsKey(ALL) ? List.of(ALL) : types) {
            readEdges(transaction, type, nodes, edges, omissions, work);
        }
        return edges.finish(
                nodes,
                new Reading(this, ElementIds.learnFrom(transaction), omissions, setting.deletions()),
                setting.upkeep());
    }

    @Override
    Elements keyEdges(Graph graph, Elements nodes, long[] tags, Work work) {
        return new Elements(new KeyIndex(tags, work));
    }

    @Override
    long tagOf(Elements edges, int edge) {
        return edges.key(edge);
    }

    @Override
    long relationshipId(long tag) {
        return tag & ((1L << ID_BITS) - 1);
    }

    long keyOf(String type, long relationshipId) {
        return typeToRule.containsKey(ALL)
                ? relationshipId
                : (long) Collections.binarySearch(types, type) << ID_BITS | relationshipId;
    }

    /** Of the projected types. */
    ResourceIterable<Relationship> relationshipsOf(Node node) {
        return typeToRule.containsKey(ALL)
                ? node.getRelationships()
                : node.getRelationships(
                        types.stream().map(RelationshipType::withName).toArray(RelationshipType[]::new));
    }

    EdgeRule ruleOf(String type) {
        return typeToRule.getOrDefault(type, typeToRule.getOrDefault(ALL, EdgeRule.DEFAULT));
    }

    private List<String> weightProperties() {
        return typeToRule.values().stream()
                .flatMap(rule -> Stream.ofNullable(rule.weightProperty()))
                .toList();
    }

    private KeyIndex readNodes(Transaction transaction, Setting setting, Work work) {
        work.phase("reading nodes", 0);
        KeyIndex.Builder builder = new KeyIndex.Builder(work);
        watch.forEachNode(transaction, node -> builder.add(StoreIds.of(node)));
        KeyIndex ids = builder.build();
        IdSet members = new IdSet();
        Growth growth = IdSet.newGrowth(work);
        for (int node = 0; node < ids.size() && !watch.hasAllLabels(); node++) {
            members.add(ids.key(node), growth);
        }
        setting.members().accept(members);
        return ids;
    }

    private void readEdges(
            Transaction transaction, String type, Elements nodes, EdgeCollector edges, Omissions omissions, Work work) {
        Growth skipped = IdSet.newGrowth(work);
        Growth closed = IdSet.newGrowth(work);
        long firstKey = keyOf(type, 0);
        EdgeRule named = type.equals(ALL) ? null : ruleOf(type);
        try (ResourceIterator<Relationship> relationships = named == null
                ? transaction.getAllRelationships().iterator()
                : transaction.findRelationships(RelationshipType.withName(type))) {
            for (long read = 0; relationships.hasNext(); read++) {
                work.step(read);
                Relationship relationship = relationships.next();
                long id = StoreIds.of(relationship);
                try {
                    int start = nodes.base().indexOf(StoreIds.start(relationship));
                    int end = nodes.base().indexOf(StoreIds.end(relationship));
                    if (start == KeyIndex.ABSENT || end == KeyIndex.ABSENT) {
                        omissions.skip(id, skipped);
                        continue;
                    }
                    EdgeRule rule =
                            named == null ? ruleOf(relationship.getType().name()) : named;
                    boolean isClosed = nodeRule.isClosed(nodes, start)
                            || nodeRule.isClosed(nodes, end)
                            || nodeRule.closure().closes(relationship);
                    double weight = isClosed ? Double.POSITIVE_INFINITY : rule.weight(relationship);
                    if (weight == Double.POSITIVE_INFINITY) {
                        omissions.close(id, closed);
                    } else {
                        edges.add(start, end, firstKey | id, weight, rule.orientation());
                    }
                } catch (NotFoundException e) {
                    // Deleted since the scan found it. That commit is followed, or makes this read stale.
                }
            }
        }
    }
}
