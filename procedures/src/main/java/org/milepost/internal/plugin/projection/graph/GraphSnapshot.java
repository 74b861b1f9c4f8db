package org.milepost.internal.plugin.projection.graph;

import java.util.stream.IntStream;
import org.milepost.MilepostException;
import org.milepost.internal.analysis.crossings.Crossings;
import org.milepost.internal.analysis.traversal.HeapTraversals;
import org.milepost.internal.analysis.traversal.Traversals;
import org.milepost.internal.analysis.triangles.HeapTriangles;
import org.milepost.internal.analysis.triangles.Triangles;
import org.milepost.internal.disk.DiskTraversals;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.live.Answerer;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.plugin.projection.Position;
import org.milepost.internal.search.Distances;
import org.milepost.internal.search.PlainSearch;
import org.milepost.internal.search.Reachability;
import org.milepost.internal.work.Work;

/** One state of a projected graph on the heap, with whatever answers for it. */
public final class GraphSnapshot extends ProjectedGraph {
    private final Answerer answerer;
    private final KeyedGraph state;

    /** What the entry that was named is for. A graph searches for anything that an oracle for distances answers. */
    private final Answers answers;

    GraphSnapshot(Answerer answerer, Answers answers, Reading reading) {
        super(reading);
        this.answerer = answerer;
        this.answers = answers;
        state = answerer.graph();
        String defect = state.defect();
        if (defect != null) {
            throw new MilepostException(defect);
        }
    }

    /** For the calls on a whole graph, which get a compact state. */
    public Graph graph() {
        if (!state.isCompact()) {
            throw new IllegalStateException("The state has edits");
        }
        return state.base();
    }

    /** The graph, for methods that need weights of zero or more. */
    public Graph nonNegativeGraph() {
        refuseNegative();
        return graph();
    }

    void refuseNegative() {
        if (state.hasNegativeWeights()) {
            int lightest = IntStream.range(0, state.edgeCount())
                    .reduce((a, b) -> state.weight(b) < state.weight(a) ? b : a)
                    .orElseThrow();
            refuseNegative(state.weight(lightest), lightest);
        }
    }

    @Override
    int indexOf(long nodeId) {
        return state.node(nodeId);
    }

    @Override
    long nodeId(int index) {
        return state.nodes().key(index);
    }

    @Override
    long tag(int edge) {
        return reading.projection().tagOf(state.edges(), edge);
    }

    @Override
    int source(int edge) {
        return state.source(edge);
    }

    @Override
    int target(int edge) {
        return state.target(edge);
    }

    @Override
    public long nodeCount() {
        return state.nodeCount();
    }

    @Override
    public GraphSnapshot onHeap() {
        return this;
    }

    @Override
    public Traversals traversals(DiskTraversals.BfsMethod bfsMethod) {
        if (bfsMethod != DiskTraversals.BfsMethod.AUTO) {
            throw new MilepostException(
                    "The method '" + bfsMethod + "' is for a graph with storage: 'disk'. Remove the key.");
        }
        return new HeapTraversals(graph());
    }

    @Override
    public Triangles triangles() {
        return new HeapTriangles(graph());
    }

    @Override
    public Reachability reachability() {
        if (answers == Answers.RESILIENCE) {
            throw new MilepostException(
                    "This oracle answers resilience only. Name its graph, or an oracle built with answers: 'distance' or 'reachability'.");
        }
        return answerer.reachability();
    }

    @Override
    public Reachability paths() {
        return answers == Answers.DISTANCE ? distances() : reachability();
    }

    @Override
    public Distances distances() {
        return forDistances().distances();
    }

    /** Throws unless the entry answers distances. */
    public Answerer forDistances() {
        if (answers != Answers.DISTANCE) {
            throw new MilepostException("This oracle answers " + answers
                    + ", not distances. Name its graph, or an oracle built with answers: 'distance'.");
        }
        refuseNegative();
        return answerer;
    }

    /** For what no index helps with, whatever the entry is for. */
    public PlainSearch search() {
        refuseNegative();
        return answerer.search();
    }

    /** The positions, which every node with a relationship must have. */
    public Crossings.Drawing drawing(Work work) {
        NodeRule rule = reading.projection().nodeRule;
        if (rule.positionKeys() == null) {
            throw new MilepostException(
                    "This call needs positions. Project the graph with positionProperty, or with two coordinate properties.");
        }
        work.reserve(16L * state.nodeCount(), "the positions of the nodes");
        double[] x = IntStream.range(0, state.nodeCount())
                .mapToDouble(node -> rule.coordinate(state.nodes(), node, 0))
                .toArray();
        double[] y = IntStream.range(0, state.nodeCount())
                .mapToDouble(node -> rule.coordinate(state.nodes(), node, 1))
                .toArray();
        for (int edge = 0; edge < graph().edgeCount(); edge++) {
            if (Double.isNaN(x[source(edge)] + x[target(edge)])) {
                throw new MilepostException("An end of " + describe(edge)
                        + " has no position. Give it one, or leave it out of the projection.");
            }
        }
        Position some = reading.omissions().somePosition;
        return new Crossings.Drawing(x, y, some != null && some.geographic());
    }
}
