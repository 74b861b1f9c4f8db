package org.milepost.internal.disk.allpairs;

import java.util.stream.Stream;
import org.milepost.MilepostException;
import org.milepost.internal.disk.allpairs.TournamentTrees.Entry;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.disk.store.ExternalSort;
import org.milepost.internal.disk.store.Records;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.work.Streams;

/**
 * Distances from many sources of an undirected graph, by Dijkstra searches that advance together (Arge, Meyer and Toma,
 * 2004).
 *
 * <p>In a round, each search settles one node of its {@link Frontiers}. The requests for those nodes' arcs are sorted
 * and served in one scan of the graph, where a search on its own would seek. The answers are sorted back by search.
 *
 * <p>All pairs take O(n (√(nm log n / B) + sort(m))) transfers and O(nm) records of disk.
 */
public final class ConcurrentSearches {
    /** The fields of a request and of an answer. A request has the node first, and an answer the search. */
    private static final int WHO = 0;

    private static final int DISTANCE = 1;
    /** The steps that added nothing to the distance. An answer has its arc in the low half. */
    private static final int IDLE_STEPS = 2;

    private static final int WIDTH = 3;

    /** Two longs, which the final sort holds twice. */
    private static final int BYTES_PER_PAIR = 32;

    private final DiskGraph graph;
    private final int[] sources;
    private final BlockStore store;
    private int rounds;
    private long graphReads;

    /** A source, a node that it reaches, and the distance between them. */
    public record Pair(int source, int target, double distance) {}

    /** The sources must be distinct. */
    public ConcurrentSearches(DiskGraph graph, int[] sources, BlockStore store) {
        if (!graph.summary().undirected()) {
            throw new MilepostException("The method 'concurrent' needs a projection with orientation: 'UNDIRECTED'."
                    + " Use 'regions' on this one.");
        }
        if (graph.summary().minWeight() < 0) {
            throw new MilepostException("The method 'concurrent' cannot use the negative weight "
                    + graph.summary().minWeight() + ". Project weights of at least 0.");
        }
        this.graph = graph;
        this.sources = sources;
        this.store = store;
    }

    /** By source and then target, each source with itself included. All is computed before the first is read. */
    public Stream<Pair> pairs() {
        store.work.phase("searching from all sources", graph.nodeCount());
        Run.Writer settled = new Run.Writer(store, 2);
        double pairBytes = (double) BYTES_PER_PAIR * sources.length * graph.nodeCount();
        try (Frontiers frontiers = new Frontiers(graph, sources.length, pairBytes, store)) {
            for (int search = 0; search < sources.length; search++) {
                frontiers.start(search, sources[search]);
            }
            Run requests = advance(frontiers, new Run.Writer(store, WIDTH).finish(), settled);
            for (; requests.size() > 0; rounds++) {
                requests = advance(frontiers, serve(requests), settled);
                store.work.advance(1);
            }
            requests.delete(store);
        }
        return Streams.of(ExternalSort.sort(settled.finish(), store)
                .read(store)
                .map(pair -> new Pair(pair.high(0), pair.low(0), Records.weight(pair.get(1)))));
    }

    int rounds() {
        return rounds;
    }

    /** The blocks read from the graph's own file. */
    long graphReads() {
        return graphReads;
    }

    /** One pass over the roots of the queues, in which each search takes its answers and makes its next request. */
    private Run advance(Frontiers frontiers, Run answers, Run.Writer settled) {
        Run.Writer requests = new Run.Writer(store, WIDTH);
        try (Run.Reader answer = answers.read(store)) {
            boolean more = answer.next();
            for (int search = 0; search < sources.length; search++) {
                store.work.tick(search);
                for (; more && answer.high(WHO) == search; more = answer.next()) {
                    Entry offer = new Entry(answer.get(DISTANCE), answer.high(IDLE_STEPS), answer.low(WHO));
                    frontiers.offer(search, offer, answer.low(IDLE_STEPS));
                }
                Entry next = frontiers.settle(search);
                if (next != null) {
                    settled.add(IntPairs.of(sources[search], next.id())).add(next.key());
                    requests.add(IntPairs.of(next.id(), search)).add(next.key()).add(IntPairs.of(next.rank(), 0));
                }
            }
        }
        answers.delete(store);
        return ExternalSort.sort(requests.finish(), store);
    }

    private Run serve(Run requests) {
        Run.Writer answers = new Run.Writer(store, WIDTH);
        try (Run.Reader request = requests.read(store);
                Run.Reader arcs = graph.arcs.read(store)) {
            for (boolean more = request.next(); more; ) {
                int node = request.high(WHO);
                Run list = copyOfArcs(node, arcs);
                try (Run.Reader arc = list.read(store)) {
                    for (; more && request.high(WHO) == node; more = request.next()) {
                        answer(request, arc.seek(0), answers);
                    }
                }
                list.delete(store);
            }
        }
        requests.delete(store);
        return ExternalSort.sort(answers.finish(), store);
    }

    /** Many searches may ask for one node, whose arcs may lie across two blocks. A short copy stays in memory. */
    private Run copyOfArcs(int node, Run.Reader arcs) {
        long before = store.reads();
        Run.Writer list = new Run.Writer(store, graph.arcs.width);
        graph.forEachArc(node, arcs, () -> list.copy(arcs));
        graphReads += store.reads() - before;
        return list.finish();
    }

    private void answer(Run.Reader request, Run.Reader arc, Run.Writer answers) {
        double distance = Records.weight(request.get(DISTANCE));
        for (int index = (int) graph.firstArc(request.high(WHO)); arc.next(); index++) {
            double further = distance + Records.weight(arc.get(DiskGraph.WEIGHT));
            if (further < Double.POSITIVE_INFINITY) {
                answers.add(IntPairs.of(request.low(WHO), arc.low(DiskGraph.TAIL_AND_HEAD)))
                        .add(Records.key(further))
                        .add(IntPairs.of(further > distance ? 0 : request.high(IDLE_STEPS) + 1, index));
            }
        }
    }
}
