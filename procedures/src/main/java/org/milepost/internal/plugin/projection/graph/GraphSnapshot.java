package org.milepost.internal.plugin.projection.graph;

import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.analysis.allpairs.CycleException;
import org.milepost.internal.analysis.crossings.Crossings;
import org.milepost.internal.analysis.traversal.HeapTraversals;
import org.milepost.internal.analysis.traversal.Traversals;
import org.milepost.internal.analysis.triangles.HeapTriangles;
import org.milepost.internal.analysis.triangles.Triangles;
import org.milepost.internal.config.Position;
import org.milepost.internal.config.Text;
import org.milepost.internal.disk.DiskTraversals;
import org.milepost.internal.geometry.Places;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.live.Answerer;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.live.LiveGraph;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.plugin.catalog.Client;
import org.milepost.internal.route.Roads;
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

    /** Null unless this is one of its published states. */
    private final @Nullable LiveGraph live;

    /** Null unless this is for one question, which may have to wait for negative weights to be lifted. */
    private final @Nullable Client client;

    /** False for an oracle of an approximate method. */
    private final boolean exact;

    GraphSnapshot(Answerer answerer, Answers answers, Reading reading, @Nullable LiveGraph live) {
        this(answerer, answers, true, reading, live, null);
    }

    GraphSnapshot(
            Answerer answerer,
            Answers answers,
            boolean exact,
            Reading reading,
            @Nullable LiveGraph live,
            @Nullable Client client) {
        super(reading);
        this.exact = exact;
        this.client = client;
        this.live = live;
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
        if (reading.turns() != null) {
            throw Turns.notHonoured();
        }
        return indexedGraph();
    }

    /** The graph that oracles are built on, which has the turns in it. */
    Graph indexedGraph() {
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

    /** For the calls that need weights of zero or more. */
    public void refuseNegative() {
        if (state.hasNegativeWeights()) {
            int lightest = lightestEdge();
            refuseNegative(state.weight(lightest), lightest);
        }
    }

    private int lightestEdge() {
        return IntStream.range(0, state.edgeCount())
                .reduce((a, b) -> state.weight(b) < state.weight(a) ? b : a)
                .orElseThrow();
    }

    void refuseNegativeUnless(boolean exactMethod) {
        if (!exactMethod && state.hasNegativeWeights()) {
            int lightest = lightestEdge();
            throw new MilepostException("The weight of " + describe(lightest) + " is " + state.weight(lightest)
                    + ", and an approximate method needs weights of zero or more. Correct it, or use an exact method.");
        }
    }

    /** Its answers, ready for negative weights. Throws on a negative cycle. */
    Answerer measuring(Work work) {
        try {
            return answerer.measuring(work);
        } catch (CycleException e) {
            throw e.undefinedDistances(state, this::describe);
        }
    }

    /** As {@link #forDistances}, whatever the entry is for. */
    public Answerer forSearches() {
        if (!state.hasNegativeWeights()) {
            return answerer;
        }
        try (Work work = Objects.requireNonNull(client).newWork(1)) {
            return measuring(work);
        }
    }

    @Override
    int indexOf(long nodeId) {
        return reading.turns() == null ? state.node(nodeId) : roads().node(nodeId);
    }

    public Roads roads() {
        return reading.projection().roadsOf(state);
    }

    @Override
    public int arrival(int node) {
        return reading.turns() == null ? node : roads().arrival(node);
    }

    @Override
    boolean isExit(int edge) {
        return reading.turns() != null && roads().isExit(edge);
    }

    public List<String> summedProperties() {
        return reading.projection().sums.names();
    }

    /** Each edge's value of one of the {@link #summedProperties}. */
    public IntToDoubleFunction summand(String property) {
        int column = summedProperties().indexOf(property);
        if (column < 0) {
            throw new MilepostException("The graph does not sum " + Text.quote(property)
                    + ". Project it with that among its " + Sums.KEY
                    + (summedProperties().isEmpty() ? "." : ", or use one of " + Text.quote(summedProperties()) + "."));
        }
        return edge -> Double.longBitsToDouble(state.edges().value(edge, column));
    }

    /** Null if the projection keeps no positions. */
    @Nullable
    Function<Work, Places> places() {
        BiFunction<KeyedGraph, Work, Places> reader = reading.places();
        return reader == null ? null : work -> reader.apply(state, work);
    }

    public RoadMap map() {
        return new RoadMap(roads(), reading, live);
    }

    @Override
    long nodeId(int index) {
        return reading.turns() == null ? state.nodes().key(index) : roads().nodeKey(index);
    }

    @Override
    long tag(int edge) {
        return reading.projection().tagOf(state.edges(), roads().roadKey(edge), edge);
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
            throw needsDisk(bfsMethod);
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
        refuseNegativeUnless(exact);
        return forSearches();
    }

    /** For what no index helps with, whatever the entry is for. It refuses negative weights. */
    public PlainSearch search() {
        refuseNegative();
        return answerer.search();
    }

    /** The positions, which every node with a relationship must have. */
    public Crossings.Drawing drawing(Work work) {
        NodeRule rule = reading.projection().nodeRule;
        map().requirePositions();
        Graph graph = graph();
        work.reserve(16L * state.nodeCount(), "the positions of the nodes");
        double[] x = IntStream.range(0, state.nodeCount())
                .mapToDouble(node -> rule.coordinate(state.nodes(), node, 0))
                .toArray();
        double[] y = IntStream.range(0, state.nodeCount())
                .mapToDouble(node -> rule.coordinate(state.nodes(), node, 1))
                .toArray();
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            if (Double.isNaN(x[source(edge)] + x[target(edge)])) {
                throw new MilepostException("An end of " + describe(edge)
                        + " has no position. Give it one, or leave it out of the projection.");
            }
        }
        Position some = reading.omissions().somePosition;
        return new Crossings.Drawing(x, y, some != null && some.geographic());
    }
}
