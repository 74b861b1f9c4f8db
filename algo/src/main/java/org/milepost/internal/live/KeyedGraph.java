package org.milepost.internal.live;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.work.Work;

/**
 * One state of a changing graph: a compact {@link Graph}, and the edits made since. Immutable once its editor has
 * finished; the next state shares all but the pages that it changes.
 *
 * <p>Nodes and edges have <em>keys</em> that the caller chooses and that stay with them, and <em>numbers</em> that hold
 * only among the states on one compact base. What is removed keeps its number, and takes it again if it returns.
 */
public final class KeyedGraph implements GraphView {
    /** Edits are compacted away once the added and removed elements pass this share of the base, and this number. */
    private static final int UNTIDY_DIVISOR = 8;

    private static final int MIN_UNTIDY = 4096;
    private static final long REMOVED = ~Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

    private final Graph base;
    private final Elements nodes;
    private final Elements edges;

    /** The complement of a weight's bits, so that zero means unchanged. */
    private final PagedLongs weights;

    /** The source and the target, the source complemented if the edge is undirected. */
    private final PagedLongs addedEnds;

    private final PagedLongs removedNodeBits;
    private final PagedRows outgoing;
    private final PagedRows incoming;
    private final long baseRevision;
    private long revision;
    private int removedNodes;
    private int removedEdges;
    private int negativeEdges;
    private double minWeight;
    private boolean wholeWeights;
    private @Nullable String defect;

    /** A compact state. The keys of the nodes must ascend. */
    public KeyedGraph(Graph graph, Elements nodes, Elements edges) {
        this(graph, nodes, edges, 0, null);
    }

    KeyedGraph(Graph graph, Elements nodes, Elements edges, long revision, @Nullable String defect) {
        base = graph;
        this.nodes = nodes;
        this.edges = edges;
        this.revision = revision;
        this.defect = defect;
        baseRevision = revision;
        weights = new PagedLongs();
        addedEnds = new PagedLongs();
        removedNodeBits = new PagedLongs();
        outgoing = new PagedRows(graph.outgoing());
        incoming = new PagedRows(graph.incoming());
        minWeight = graph.minWeight();
        wholeWeights = graph.hasWholeWeights();
        negativeEdges = minWeight >= 0
                ? 0
                : (int) IntStream.range(0, graph.edgeCount())
                        .filter(edge -> graph.weight(edge) < 0)
                        .count();
    }

    /** A fork, for an editor to change. */
    KeyedGraph(KeyedGraph parent) {
        this(parent, new Elements(parent.edges));
    }

    /** A fork whose edges have other keys and values. */
    KeyedGraph(KeyedGraph parent, Elements edges) {
        base = parent.base;
        nodes = new Elements(parent.nodes);
        this.edges = edges;
        weights = parent.weights.fork();
        addedEnds = parent.addedEnds.fork();
        removedNodeBits = parent.removedNodeBits.fork();
        outgoing = parent.outgoing.fork();
        incoming = parent.incoming.fork();
        baseRevision = parent.baseRevision;
        revision = parent.revision;
        removedNodes = parent.removedNodes;
        removedEdges = parent.removedEdges;
        negativeEdges = parent.negativeEdges;
        minWeight = parent.minWeight;
        wholeWeights = parent.wholeWeights;
        defect = parent.defect;
    }

    /** A graph whose keys are its numbers. */
    public static KeyedGraph of(Graph graph, Work work) {
        work.reserve(8L * graph.nodeCount() + 8L * graph.edgeCount(), "the keys of the graph");
        return new KeyedGraph(
                graph,
                new Elements(new KeyIndex(LongStream.range(0, graph.nodeCount()).toArray(), work)),
                new Elements(new KeyIndex(LongStream.range(0, graph.edgeCount()).toArray(), work)));
    }

    public GraphEditor edit() {
        return new GraphEditor(this);
    }

    /** The number of changes so far. States of one live graph with equal revisions hold the same data. */
    public long revision() {
        return revision;
    }

    long baseRevision() {
        return baseRevision;
    }

    public boolean isCompact() {
        return revision == baseRevision;
    }

    /** The same data without edits. {@link LiveGraph#compacted} remembers the result. */
    public KeyedGraph compacted(Work work) {
        return isCompact() ? this : Compaction.of(this, work);
    }

    /** The graph without the edits. */
    public Graph base() {
        return base;
    }

    public Elements nodes() {
        return nodes;
    }

    public Elements edges() {
        return edges;
    }

    /** The number of the node with this key, or {@link KeyIndex#ABSENT}. */
    public int node(long key) {
        int node = nodes.numberOf(key);
        return node == KeyIndex.ABSENT || hasNode(node) ? node : KeyIndex.ABSENT;
    }

    /** The number of the edge with this key, or {@link KeyIndex#ABSENT}. */
    public int edge(long key) {
        int edge = edges.numberOf(key);
        return edge == KeyIndex.ABSENT || isPresent(edge) ? edge : KeyIndex.ABSENT;
    }

    public boolean hasNode(int node) {
        return removedNodes == 0 || (removedNodeBits.get(node >>> 6) >>> node & 1) == 0;
    }

    public int presentNodes() {
        return nodes.count() - removedNodes;
    }

    public int presentEdges() {
        return edges.count() - removedEdges;
    }

    public boolean hasNegativeWeights() {
        return negativeEdges > 0;
    }

    /** Why this state is incomplete and must not be queried, as a message for users; null if it is sound. */
    public @Nullable String defect() {
        return defect;
    }

    /** Whether nodes or edges have come or gone since it was compact. */
    boolean isReshaped() {
        return churn() > 0;
    }

    boolean isUntidy() {
        return churn() > Math.max(MIN_UNTIDY, (base.nodeCount() + (long) base.edgeCount()) / UNTIDY_DIVISOR);
    }

    private long churn() {
        return (long) nodeCount() - base.nodeCount() + edgeCount() - base.edgeCount() + removedNodes + removedEdges;
    }

    @Override
    public int nodeCount() {
        return nodes.count();
    }

    @Override
    public int edgeCount() {
        return edges.count();
    }

    @Override
    public Adjacency arcsAt(int node, Direction direction) {
        return rows(direction).at(node);
    }

    PagedRows rows(Direction direction) {
        return direction == Direction.OUTGOING ? outgoing : incoming;
    }

    @Override
    public int source(int edge) {
        if (edge < base.edgeCount()) {
            return base.source(edge);
        }
        int source = IntPairs.major(addedEnds.get(edge - base.edgeCount()));
        return source < 0 ? ~source : source;
    }

    @Override
    public int target(int edge) {
        return edge < base.edgeCount() ? base.target(edge) : IntPairs.minor(addedEnds.get(edge - base.edgeCount()));
    }

    @Override
    public boolean isUndirected(int edge) {
        return edge < base.edgeCount() ? base.isUndirected(edge) : addedEnds.get(edge - base.edgeCount()) < 0;
    }

    @Override
    public double weight(int edge) {
        long changed = weights.get(edge);
        return changed == 0 ? base.weight(edge) : Double.longBitsToDouble(~changed);
    }

    @Override
    public boolean isPresent(int edge) {
        return removedEdges == 0 || weights.get(edge) != REMOVED;
    }

    @Override
    public double minWeight() {
        return minWeight;
    }

    @Override
    public boolean hasWholeWeights() {
        return wholeWeights;
    }

    @Override
    public int compareNodes(int a, int b) {
        return Long.compare(nodes.key(a), nodes.key(b));
    }

    /** This state for a search to run on, without the cost of looking for edits where there are none. */
    GraphView view() {
        return isCompact() ? base : this;
    }

    /** The bytes that this state holds and none of the others does. */
    public long bytesBeyond(@Nullable KeyedGraph... others) {
        long topology =
                base.sizeInBytes() - 8L * base.edgeCount() + nodes.base.sizeInBytes() + edges.base.sizeInBytes();
        long values = 8L * base.edgeCount() + nodes.columnBytes() + edges.columnBytes();
        long edits = nodes.editBytes()
                + edges.editBytes()
                + weights.sizeInBytes()
                + addedEnds.sizeInBytes()
                + removedNodeBits.sizeInBytes()
                + outgoing.sizeInBytes()
                + incoming.sizeInBytes();
        for (KeyedGraph other : others) {
            if (other != null) {
                topology = base.sharesTopology(other.base) ? 0 : topology;
                values = base == other.base ? 0 : values;
                edits = this == other ? 0 : edits;
            }
        }
        return topology + values + edits;
    }

    // What follows is for the editor of a fork.

    int addNode(long key) {
        int node = nodes.add(key);
        outgoing.set(node, Adjacency.emptyRow(node));
        incoming.set(node, Adjacency.emptyRow(node));
        return node;
    }

    /** Removes a node that is present, or brings back one that is not. */
    void toggleNode(int node) {
        int change = hasNode(node) ? 1 : -1;
        removedNodeBits.set(node >>> 6, removedNodeBits.get(node >>> 6) ^ 1L << node);
        removedNodes += change;
    }

    /** The edge is absent until it gets a weight, and the editor lists it at its ends. */
    int addEdge(long key, int source, int target, boolean undirected) {
        int edge = edges.add(key);
        addedEnds.set(edge - base.edgeCount(), IntPairs.of(undirected ? ~source : source, target));
        weights.set(edge, REMOVED);
        removedEdges++;
        return edge;
    }

    void setWeight(int edge, double weight) {
        double before = weight(edge);
        removedEdges += (weight == Double.POSITIVE_INFINITY ? 1 : 0) - (before == Double.POSITIVE_INFINITY ? 1 : 0);
        negativeEdges += (weight < 0 ? 1 : 0) - (before < 0 ? 1 : 0);
        minWeight = Math.min(minWeight, weight);
        wholeWeights &= weight == Math.rint(weight);
        weights.set(edge, ~Double.doubleToRawLongBits(weight));
    }

    void setDefect(@Nullable String message) {
        defect = message;
    }

    void countChanges(int count) {
        revision += count;
    }
}
