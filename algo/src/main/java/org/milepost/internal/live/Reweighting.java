package org.milepost.internal.live;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.search.Distances;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * A state with negative weights, and its <em>lifted</em> twin, which has the same shortest paths and no negative weight
 * (Johnson, 1977). Any exact method can work on the twin. It costs one Bellman-Ford search, of O(nm) time at worst, and
 * O(n + m) space. Immutable.
 *
 * <p>The twin numbers its nodes as the state does, but not its edges. An undirected edge on a slope is dearer one way, so
 * it takes that weight, and gets an extra arc for the cheaper way. The low half of a twin edge's key is the real number.
 */
public final class Reweighting {
    private static final long EXTRA_ARC = 1L << Integer.SIZE;
    private static final String PURPOSE = "lifting the negative weights";

    final KeyedGraph real;
    final KeyedGraph lifted;
    final Heights heights;

    private Reweighting(KeyedGraph real, KeyedGraph lifted, Heights heights) {
        this.real = real;
        this.lifted = lifted;
        this.heights = heights;
    }

    /**
     * A later state's reweighting.
     *
     * @param touchedEdges those of the twin that changed; null if so many did that the twin is a new one
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Step(Reweighting next, int @Nullable [] touchedEdges) {}

    /** With a compact twin. Throws a {@link CycleException} on a negative cycle. */
    public static Reweighting of(KeyedGraph state, Work work) {
        return of(state, Heights.of(state, work), work);
    }

    /** For a state without negative weights, whose twin has its very edges, so that an index of the state fits it. */
    static Reweighting flat(KeyedGraph state, Work work) {
        return new Reweighting(state, new KeyedGraph(state, numbered(state.edgeCount(), work)), Heights.FLAT);
    }

    private static Elements numbered(int count, Work work) {
        work.reserve((long) Long.BYTES * count, PURPOSE);
        return new Elements(new KeyIndex(LongStream.range(0, count).toArray(), work));
    }

    private static Reweighting of(KeyedGraph state, Heights heights, Work work) {
        boolean keepsEdges = !state.isReshaped()
                && IntStream.range(0, state.edgeCount()).noneMatch(edge -> isOnSlope(state, heights, edge));
        return new Reweighting(
                state, keepsEdges ? reweighed(state, heights, work) : rebuilt(state, heights, work), heights);
    }

    private static KeyedGraph reweighed(KeyedGraph state, Heights heights, Work work) {
        work.reserve((long) Double.BYTES * state.edgeCount(), PURPOSE);
        double[] weights = new double[state.edgeCount()];
        for (int edge = 0; edge < weights.length; edge++) {
            work.tick(edge);
            weights[edge] = weightFrom(state.source(edge), edge, state, heights);
        }
        return new KeyedGraph(state.base().withWeights(weights), state.nodes(), numbered(weights.length, work));
    }

    private static KeyedGraph rebuilt(KeyedGraph state, Heights heights, Work work) {
        GraphBuilder graph = new GraphBuilder(work);
        Growth growth = new Growth(work, 2 * Long.BYTES, PURPOSE);
        LongArrayList keys = new LongArrayList();
        for (int edge = 0; edge < state.edgeCount(); edge++) {
            work.tick(edge);
            twinsOf(edge, state, heights, (key, source, target, weight, undirected) -> {
                growth.ensure(keys.size() + 1L);
                keys.add(key);
                graph.addEdge(source, target, weight, undirected);
            });
        }
        return new KeyedGraph(
                graph.build(state.nodeCount()), state.nodes(), new Elements(new KeyIndex(keys.toLongArray(), work)));
    }

    private interface TwinEdges {
        void put(long key, int source, int target, double weight, boolean undirected);
    }

    private static void twinsOf(int edge, KeyedGraph state, Heights heights, TwinEdges twins) {
        if (!state.isPresent(edge)) {
            return;
        }
        int source = state.source(edge);
        int target = state.target(edge);
        if (isOnSlope(state, heights, edge)) {
            int low = heights.at(source) < heights.at(target) ? source : target;
            int high = state.otherEnd(edge, low);
            twins.put(edge, source, target, weightFrom(high, edge, state, heights), true);
            twins.put(EXTRA_ARC + edge, low, high, weightFrom(low, edge, state, heights), false);
        } else {
            twins.put(edge, source, target, weightFrom(source, edge, state, heights), state.isUndirected(edge));
        }
    }

    private static boolean isOnSlope(KeyedGraph state, Heights heights, int edge) {
        return state.isUndirected(edge) && heights.at(state.source(edge)) != heights.at(state.target(edge));
    }

    private static double weightFrom(int tail, int edge, KeyedGraph state, Heights heights) {
        double weight = heights.lift(state.weight(edge), tail, state.otherEnd(edge, tail));
        if (weight > Graph.MAX_WEIGHT) {
            throw new TooLargeException(
                    "Making up for the negative weights gives a weight above " + Graph.MAX_WEIGHT + ".",
                    "Scale the weights down.");
        }
        return Math.max(0, weight);
    }

    /**
     * Moves on to a later state on the same base, by editing the twin. Changes that the heights do not depend on cost no
     * search. Throws a {@link CycleException} on a negative cycle.
     */
    Step follow(KeyedGraph state, int[] touchedEdges, Work work) {
        boolean stands =
                state.hasNegativeWeights() && Arrays.stream(touchedEdges).allMatch(edge -> leavesHeights(state, edge));
        Heights next = stands ? heights : Heights.of(state, work);
        IntSet affected = new IntLinkedOpenHashSet(touchedEdges);
        int limit = Backlog.capacityFor(state);
        for (int node = 0; next != heights && node < state.nodeCount() && affected.size() <= limit; node++) {
            work.tick(node);
            if (next.at(node) != heights.at(node)) {
                addEdgesAt(node, state, affected);
            }
        }
        if (affected.size() > limit) {
            return new Step(of(state, next, work), null);
        }
        Edit edit = edited(state, next, affected);
        return new Step(
                new Reweighting(state, edit.changes().isEmpty() ? lifted : edit.graph(), next), edit.touchedEdges());
    }

    private boolean leavesHeights(KeyedGraph state, int edge) {
        int source = state.source(edge);
        int target = state.target(edge);
        return leavesHeights(state, edge, source, target)
                && (!state.isUndirected(edge) || leavesHeights(state, edge, target, source));
    }

    private boolean leavesHeights(KeyedGraph state, int edge, int tail, int head) {
        boolean existed = edge < real.edgeCount() && real.isPresent(edge);
        return heights.lift(state.weight(edge), tail, head) >= 0
                && !(existed && heights.restsOn(real.weight(edge), tail, head));
    }

    private static void addEdgesAt(int node, KeyedGraph state, IntSet edges) {
        for (Direction direction : Direction.values()) {
            Adjacency arcs = state.arcsAt(node, direction);
            IntStream.range(arcs.begin(node), arcs.end(node)).map(arcs::edge).forEach(edges::add);
        }
    }

    /** The twin never loses a node. One that has gone is left without edges. */
    private Edit edited(KeyedGraph state, Heights next, IntSet affected) {
        GraphEditor editor = lifted.edit();
        Elements nodes = state.nodes();
        IntConsumer putNode = node -> editor.putNode(nodes.key(node), nodes.values(node));
        IntStream.range(lifted.nodeCount(), state.nodeCount()).forEach(putNode);
        affected.forEach(edge -> {
            if (!state.isPresent(edge)) {
                editor.removeEdge(edge);
            }
            if (!state.isPresent(edge) || !isOnSlope(state, next, edge)) {
                editor.removeEdge(EXTRA_ARC + edge);
            }
            twinsOf(edge, state, next, (key, source, target, weight, undirected) -> {
                IntStream.of(source, target)
                        .filter(end -> !editor.graph().hasNode(end))
                        .forEach(putNode);
                editor.putEdge(key, nodes.key(source), nodes.key(target), weight, undirected);
            });
        });
        return editor.finish();
    }

    /** The twin, for an index to be built on. It must be compact. */
    public Graph liftedGraph() {
        if (!lifted.isCompact()) {
            throw new IllegalStateException("The twin has edits");
        }
        return lifted.base();
    }

    /** Real distances and routes, from an exact oracle of the twin. */
    public Distances restore(Distances ofTwin) {
        return new RestoredDistances(this, ofTwin);
    }

    int realEdge(int twinEdge) {
        return (int) lifted.edges().key(twinEdge);
    }

    /** Without what it shares with the real state. */
    long sizeInBytes() {
        long keys =
                lifted.base().sharesTopology(real.base()) ? lifted.edges().base.sizeInBytes() : 0;
        return heights.sizeInBytes() + lifted.bytesBeyond(real) + keys;
    }

    /** The weight of an edge of the real state, for a search in the twin's order that leaves {@code node} along it. */
    public double liftedWeight(int edge, int node, Direction direction) {
        return weightFrom(direction == Direction.OUTGOING ? node : real.otherEnd(edge, node), edge, real, heights);
    }

    /** The most by which a lifted distance from this node, or with {@code INCOMING} to it, exceeds the real one. */
    public double maxLift(int node, Direction direction) {
        return direction == Direction.OUTGOING ? heights.at(node) - heights.lowest() : -heights.at(node);
    }

    /** Takes the rounding off a sum of real weights, given the sum of their magnitudes. */
    public static double denoised(double sum, double terms) {
        return Heights.denoised(sum, terms);
    }
}
