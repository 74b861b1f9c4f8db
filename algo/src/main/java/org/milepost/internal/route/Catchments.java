package org.milepost.internal.route;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.search.Dijkstra;
import org.milepost.internal.search.PlainSearch;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Streams;
import org.milepost.internal.work.Work;

/**
 * Gives each node its nearest source: the graph Voronoi diagram (Erwig, 2000), by one Dijkstra search from all sources at
 * once. That takes O(m log n) time in the part that is reached. The answer is as large as the search, so no index helps.
 */
public final class Catchments {
    public static final int NO_EDGE = Dijkstra.NO_EDGE;

    private static final int FIRST_BATCH = 1 << 12;
    private static final int BATCH_GROWTH = 8;
    private static final int BYTES_PER_ROW = 24;

    private final Roads roads;
    private final KeyedGraph graph;
    private final PlainSearch search;
    private final Direction direction;
    private final double radius;
    private final IntPredicate usable;
    private final Work work;

    /**
     * A node, and how it is reached.
     *
     * @param edge the one at this node on the way, or {@link #NO_EDGE} at a source
     */
    public record Reached(int node, int source, double distance, int edge) {}

    /** With {@code INCOMING}, distances run towards the sources. */
    public Catchments(
            Roads roads, PlainSearch search, Direction direction, double maxDistance, IntPredicate usable, Work work) {
        this.roads = roads;
        this.search = search;
        this.direction = direction;
        this.usable = usable;
        this.work = work;
        graph = roads.graph();
        // A distance from an oracle must count as within itself.
        radius = graph.hasWholeWeights() ? maxDistance : maxDistance * Routes.ROUNDING_ALLOWANCE;
    }

    /** Nearest first. A node that is equally far from several sources goes to the one with the lowest key. */
    public List<Reached> of(int[] sources) {
        return settle(sources, Long.MAX_VALUE);
    }

    /**
     * The same for one source. The stream searches in growing batches, each from the start, so that stopping early saves
     * the work and an abandoned stream holds no search state.
     */
    public Stream<Reached> around(int source) {
        return Streams.of(new Iterator<Reached>() {
            private List<Reached> found = List.of();
            private long requested;
            private int delivered;

            @Override
            public boolean hasNext() {
                if (delivered == found.size() && delivered >= requested) {
                    requested = Math.max(FIRST_BATCH, (long) BATCH_GROWTH * delivered);
                    found = settle(new int[] {source}, requested);
                }
                return delivered < found.size();
            }

            @Override
            public Reached next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return found.get(delivered++);
            }
        });
    }

    /** The first {@code count} nodes, and all that tie with the last of them. */
    private List<Reached> settle(int[] sources, long count) {
        Growth growth = new Growth(work, BYTES_PER_ROW, "the nodes found");
        int ownerCount = sources.length > 1 ? graph.nodeCount() : 0;
        work.reserve(8L * ownerCount, "the catchments");
        Owners owners = new Owners(sources, ownerCount);
        List<Reached> found = new ArrayList<>();
        search.bySweep(work, sweep -> {
            sweep.reset(direction);
            Arrays.stream(sources).forEach(source -> sweep.offer(roads.start(source, direction), 0, NO_EDGE));
            for (double limit = radius; sweep.hasNext() && sweep.nextDistance() <= limit; ) {
                int state = sweep.poll(work);
                owners.settle(state, sweep);
                expand(state, sweep);
                if (roads.standsForNode(state, direction)) {
                    growth.ensure(found.size() + 1L);
                    found.add(owners.describe(state, sweep));
                    limit = found.size() == count ? sweep.distance(state) : limit;
                }
            }
            return found;
        });
        found.sort((a, b) ->
                a.distance != b.distance ? Double.compare(a.distance, b.distance) : graph.compareNodes(a.node, b.node));
        return found;
    }

    private boolean mayTake(int edge) {
        return graph.isPresent(edge) && (roads.isExit(edge) || usable.test(edge));
    }

    private void expand(int state, Dijkstra sweep) {
        Adjacency arcs = graph.arcsAt(state, direction);
        for (int arc = arcs.begin(state), end = arcs.end(state); arc < end; arc++) {
            int edge = arcs.edge(arc);
            if (mayTake(edge)) {
                sweep.offer(arcs.neighbor(arc), sweep.distance(state) + graph.weight(edge), edge);
            }
        }
    }

    /** Each settled state's source and last edge. With one source, the search knows both. */
    private final class Owners {
        private static final int UNSETTLED = -1;

        private final int[] sources;
        private final IntSet isSource;
        private final int[] stateToSource;
        private final int[] stateToEdge;

        Owners(int[] sources, int stateCount) {
            this.sources = sources;
            isSource = new IntOpenHashSet(sources);
            stateToSource = new int[stateCount];
            stateToEdge = new int[stateCount];
            Arrays.fill(stateToSource, UNSETTLED);
        }

        void settle(int state, Dijkstra sweep) {
            if (stateToSource.length == 0) {
                return;
            }
            int edge = sweep.parentEdge(state);
            int source = edge == NO_EDGE ? roads.nodeOf(state) : stateToSource[graph.otherEnd(edge, state)];
            Adjacency arcs = graph.arcsAt(state, direction.opposite());
            for (int arc = arcs.begin(state); edge != NO_EDGE && arc < arcs.end(state); arc++) {
                int rival = stateToSource[arcs.neighbor(arc)];
                if (rival != UNSETTLED
                        && rival != source
                        && graph.compareNodes(rival, source) < 0
                        && mayTake(arcs.edge(arc))
                        && sweep.distance(arcs.neighbor(arc)) + graph.weight(arcs.edge(arc)) == sweep.distance(state)) {
                    source = rival;
                    edge = arcs.edge(arc);
                }
            }
            stateToSource[state] = source;
            stateToEdge[state] = edge;
        }

        private int edgeInto(int state, Dijkstra sweep) {
            return stateToSource.length == 0 ? sweep.parentEdge(state) : stateToEdge[state];
        }

        Reached describe(int state, Dijkstra sweep) {
            int node = roads.nodeOf(state);
            if (sweep.distance(state) == 0 && isSource.contains(node)) {
                return new Reached(node, node, 0, NO_EDGE);
            }
            int edge = edgeInto(state, sweep);
            return new Reached(
                    node,
                    stateToSource.length == 0 ? sources[0] : stateToSource[state],
                    sweep.distance(state),
                    roads.isExit(edge) ? edgeInto(graph.otherEnd(edge, state), sweep) : edge);
        }
    }
}
