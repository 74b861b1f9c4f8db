package org.milepost.internal.plugin.projection.graph;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.config.Arguments;
import org.milepost.internal.config.Config;
import org.milepost.internal.config.Text;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.live.Elements;
import org.milepost.internal.live.KeyIndex;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.plugin.catalog.Content;
import org.milepost.internal.plugin.freshness.IdSet;
import org.milepost.internal.plugin.freshness.Watch;
import org.milepost.internal.plugin.projection.ProjectionQuery;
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
    /** What the projection itself reads. A turn query may read more. */
    private final Watch watch;

    private final @Nullable Turns turns;

    /** 1 if relationships may have reverse weights, whose edges then have the odd keys; otherwise 0. */
    private final int directionBits;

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
                Config.keys(nodeRule.closure().properties(), weightProperties(), sums.names()).stream()
                        .distinct()
                        .toList(),
                (type, property) -> propertiesOf(ruleOf(type)).contains(property));
        directionBits = typeToRule.values().stream().anyMatch(rule -> rule.reverseProperty() != null) ? 1 : 0;
        turns = Turns.parse(config, labels, types);
        for (String key : ProjectionQuery.KEYS) {
            if (config.has(key) && !config.has(Turns.QUERY)) {
                throw new MilepostException("The key " + key + " applies only to a query: a " + Turns.QUERY
                        + ", or that of milepost.graph.projectQuery. Remove it.");
            }
        }
    }

    private List<String> propertiesOf(EdgeRule rule) {
        return Config.keys(rule.properties(), nodeRule.closure().properties(), sums.names());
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
        return turns == null || turns.query() == null ? watch : turns.query().watch();
    }

    @Override
    @Nullable
    Turns turns() {
        return turns;
    }

    @Override
    public boolean followsCommits() {
        return isOnHeap() && turns == null;
    }

    @Override
    @Nullable
    GraphReplay newReplay(KeyedGraph start, Reading reading, Work work) {
        return followsCommits() ? new GraphReplay(this, start, reading, work) : null;
    }

    @Override
    public Content read(Transaction transaction, Setting setting, Work work) {
        tokens.checkLabels(transaction, labels);
        tokens.checkTypes(transaction, types);
        tokens.checkPropertyKeys(transaction, Config.keys(weightProperties(), sums.names()));
        Omissions omissions = new Omissions();
        Elements nodes = nodeRule.read(readNodes(transaction, setting, work), transaction, tokens, omissions, work);
        work.phase("reading relationships", 0);
        EdgeCollector edges = newCollector(work);
        for (String type : typeToRule.containsKey(ALL) ? List.of(ALL) : types) {
            readEdges(transaction, type, nodes, edges, omissions, work);
        }
        return finish(edges, nodes, omissions, new PathTable(), transaction, setting, work);
    }

    @Override
    Elements keyEdges(Graph graph, Elements nodes, long[] tags, long[][] sumColumns, Work work) {
        return new Elements(new KeyIndex(tags, work), sumColumns);
    }

    @Override
    long tagOf(Elements edges, long roadKey, int edge) {
        return roadKey;
    }

    @Override
    long relationshipId(long tag) {
        return (tag & ((1L << ID_BITS) - 1)) >> directionBits;
    }

    /** The key of the edge for a relationship's weight. That for its reverse weight is one more. */
    long keyOf(String type, long relationshipId) {
        long rank = typeToRule.containsKey(ALL) ? 0 : Collections.binarySearch(types, type);
        return rank << ID_BITS | relationshipId << directionBits;
    }

    boolean hasReverseEdges() {
        return directionBits > 0;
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
                .flatMap(rule -> rule.properties().stream())
                .toList();
    }

    private KeyIndex readNodes(Transaction transaction, Setting setting, Work work) {
        work.phase("reading nodes", 0);
        KeyIndex.Builder builder = new KeyIndex.Builder(work);
        watch.forEachNode(transaction, node -> builder.add(StoreIds.of(node)));
        KeyIndex ids = builder.build();
        // A turn query watches more nodes than these, and lists them itself.
        if (turns == null || turns.query() == null) {
            IdSet members = new IdSet();
            Growth growth = IdSet.newGrowth(work);
            for (int node = 0; node < ids.size() && !watch.hasAllLabels(); node++) {
                members.add(ids.key(node), growth);
            }
            setting.members().accept(members);
        }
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
                    PropertySource properties = PropertySource.of(relationship);
                    double weight = isClosed ? Double.POSITIVE_INFINITY : rule.weight(properties);
                    double reverse = isClosed ? Double.POSITIVE_INFINITY : rule.reverseWeight(properties);
                    if (Math.min(weight, reverse) == Double.POSITIVE_INFINITY) {
                        omissions.close(id, closed);
                    } else {
                        long key = firstKey | id << directionBits;
                        long[] values = sums.values(properties);
                        edges.add(start, end, key, weight, rule, false, values);
                        edges.add(start, end, key + 1, reverse, rule, true, values);
                    }
                } catch (NotFoundException e) {
                    // Deleted since the scan found it. That commit is followed, or makes this read stale.
                }
            }
        }
    }
}
