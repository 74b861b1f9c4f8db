package org.milepost.internal.live;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.search.Distances;
import org.milepost.internal.search.NearestChoice;
import org.milepost.internal.search.Neighbor;
import org.milepost.internal.search.PathSums;
import org.milepost.internal.search.PlainSearch;
import org.milepost.internal.search.Reachability;
import org.milepost.internal.search.SummedRow;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * Answers for one state of a live graph, in that state's numbers. If an index is behind it, any question may end in a
 * {@link SupersededException}, but never in an answer for another state. Immutable.
 */
public final class Answerer {
    private final KeyedGraph graph;
    private final PlainSearch search;
    private final Reachability answers;
    private final @Nullable Distances distances;

    /** Whether an index answers, and exactly, so that changes can be laid over it. */
    private final boolean exactIndex;

    /** Makes an oracle for this state that no repair touches; null where none touches {@link #distances} either. */
    private final @Nullable Function<Work, Distances> copier;

    /** Null unless there are negative weights that {@link #answers} does not allow for. */
    private final @Nullable LazyReweighting pending;

    private Answerer(
            KeyedGraph graph,
            PlainSearch search,
            Reachability answers,
            boolean exactIndex,
            @Nullable Function<Work, Distances> copier,
            @Nullable LazyReweighting lazy) {
        this.graph = graph;
        this.search = search;
        this.answers = answers;
        this.exactIndex = exactIndex;
        this.copier = copier;
        if (graph.hasNegativeWeights() && !(answers instanceof RestoredDistances)) {
            pending = lazy == null ? new LazyReweighting(bytes -> {}) : lazy;
            distances = null;
        } else {
            pending = null;
            distances = answers instanceof Distances measuring ? measuring : search;
        }
    }

    static Answerer bySearch(KeyedGraph graph, PlainSearch search) {
        return new Answerer(graph, search, search, false, null, null);
    }

    /**
     * Answers by search for a later state.
     *
     * @param edit what leads to it from this one, if that is known
     * @param onGrowth is told of the bytes that negative weights take later on
     */
    Answerer searching(KeyedGraph later, @Nullable Edit edit, LongConsumer onGrowth) {
        LazyReweighting lazy = null;
        if (later.hasNegativeWeights()) {
            lazy = (pending != null && edit != null && edit.graph() == later)
                    ? pending.after(edit, onGrowth)
                    : new LazyReweighting(onGrowth);
        }
        PlainSearch searchOfLater = search.on(later.view());
        return new Answerer(later, searchOfLater, searchOfLater, false, null, lazy);
    }

    /** Answers for a state by way of its twin. {@code search} is of the state itself. */
    static Answerer restoring(Reweighting reweighting, PlainSearch search, Answerer ofTwin) {
        return new Answerer(
                reweighting.real,
                search,
                reweighting.restore(ofTwin.distances()),
                false,
                ofTwin.copier == null ? null : own -> reweighting.restore(ofTwin.detached(own)),
                null);
    }

    static Answerer byIndex(KeyedGraph graph, PlainSearch search, Reachability index) {
        return new Answerer(graph, search, index, false, null, null);
    }

    static Answerer byExactIndex(
            KeyedGraph graph, PlainSearch search, Distances index, @Nullable Function<Work, Distances> copier) {
        return new Answerer(graph, search, index, true, copier, null);
    }

    /** Answers by search for a graph that is no state of a live one. */
    public static Answerer of(KeyedGraph graph) {
        return bySearch(graph, new PlainSearch(graph.view()));
    }

    /** Answers from an index that is never repaired, for a graph that is no state of a live one. */
    public static Answerer of(KeyedGraph graph, Distances index) {
        return byIndex(graph, new PlainSearch(graph.view()), index);
    }

    public KeyedGraph graph() {
        return graph;
    }

    /** It follows the real weights, so it measures nothing if one is negative. */
    public PlainSearch search() {
        return search;
    }

    /** Its routes are shortest ones only if they come from a distance oracle. Weights may be negative. */
    public Reachability reachability() {
        return answers == search ? search.ignoringWeights() : answers;
    }

    /**
     * These answers, made ready for distances if weights are negative. That takes at most one Bellman-Ford search for a
     * state, however often it is asked for.
     *
     * @throws CycleException on a negative cycle
     */
    public Answerer measuring(Work work) {
        return pending == null ? this : pending.answerer(graph, search, work);
    }

    /** Where the index knows no distances, the search answers. Negative weights need {@link #measuring} first. */
    public Distances distances() {
        if (distances == null) {
            throw new IllegalStateException("The negative weights have not been lifted");
        }
        return distances;
    }

    /** Of a state with negative weights, once it is {@link #measuring}. */
    public Reweighting reweighting() {
        return ((RestoredDistances) distances()).reweighting();
    }

    boolean hasFoundCycle() {
        return pending != null && pending.hasFoundCycle();
    }

    /** What {@link #measuring} has made it hold. */
    long reweightingBytes() {
        return pending == null ? 0 : pending.sizeInBytes();
    }

    /** Answers for a private edit of this state, which no one else sees. */
    public Answerer with(Edit edit, Work work) {
        KeyedGraph edited = edit.graph();
        if (edited.hasNegativeWeights()) {
            return searching(edited, edit, bytes -> work.reserve(bytes, "lifting the negative weights"));
        }
        PlainSearch searchOfEdited = search.on(edited);
        Answerer layered = exactIndex
                ? new DistanceLayer(distances(), graph).follow(edited, edit.touchedEdges(), searchOfEdited, work)
                : null;
        return layered == null
                ? bySearch(edited, searchOfEdited)
                : byExactIndex(
                        edited, searchOfEdited, layered.distances(), copier == null ? null : own -> searchOfEdited);
    }

    /** A row of distances for each source, all for this one state however slowly they are read. */
    public Iterator<double[]> matrix(int[] sources, int[] targets, Work work) {
        return rows(sources, targets, oracle -> oracle.oneToMany(targets, Direction.OUTGOING, work), work);
    }

    /** As {@link #matrix}, and beside each distance the sum of the edges' values along one best, simple path. */
    public Iterator<SummedRow> summedMatrix(int[] sources, int[] targets, IntToDoubleFunction edgeValue, Work work) {
        return rows(
                sources,
                targets,
                oracle -> oracle instanceof RestoredDistances restored
                        ? restored.sums(sources.length, targets, edgeValue, work)
                        : PathSums.rows(oracle, graph.view(), sources.length, targets, edgeValue, work),
                work);
    }

    private <R> Iterator<R> rows(int[] sources, int[] targets, Function<Distances, IntFunction<R>> prepare, Work work) {
        return new MatrixRows<>(
                distances(), copier == null ? null : this::detached, sources, targets.length, prepare, work);
    }

    /** {@link Distances#lowerBoundsTo}, for one thread; null unless an exact index of the real weights answers. */
    public @Nullable IntToDoubleFunction lowerBoundsTo(int target, Work work) {
        Distances oracle = distances();
        boolean guides = oracle.isExact() && !(oracle instanceof PlainSearch || oracle instanceof RestoredDistances);
        return guides ? oracle.lowerBoundsTo(target, work) : null;
    }

    /** Both nodes and their ancestors in the elimination tree; none if there is no tree, or if either is a new node. */
    public int[] separatorsAround(int source, int target, Work work) {
        return distances().separatorsAround(source, target, work);
    }

    /** {@link Distances#nearest}, for candidates that are asked about once. It searches where that is quicker. */
    public List<Neighbor> nearest(int source, int[] candidates, int k, Direction direction, Work work) {
        return new NearestChoice(distances(), search)
                .nearest(source, candidates, () -> new IntOpenHashSet(candidates), k, direction, work);
    }

    /** An oracle for this state that is never superseded: a copy if there is room for one, or else the search. */
    public Distances detached(Work work) {
        try {
            return copier == null ? distances() : work.attempt(() -> copier.apply(work));
        } catch (TooLargeException e) {
            return search;
        }
    }
}
