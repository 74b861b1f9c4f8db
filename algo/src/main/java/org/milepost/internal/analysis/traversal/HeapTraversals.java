package org.milepost.internal.analysis.traversal;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.DisjointSets;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.search.HopSearch;
import org.milepost.internal.work.Streams;
import org.milepost.internal.work.Work;

/**
 * The textbook algorithms, in O(n + m) space. Breadth-first and depth-first search sort their ties, so they take O((n +
 * m) log n) time, as does the spanning forest (Kruskal, 1956). The diameter is left to {@link Eccentricities}.
 */
public record HeapTraversals(Graph graph) implements Traversals {
    @Override
    public Stream<Visit> breadthFirst(int source, Work work) {
        work.reserve((long) HopSearch.BYTES_PER_NODE * graph.nodeCount(), "the breadth-first search");
        HopSearch search = new HopSearch(graph);
        search.start(source, Direction.OUTGOING);
        return Streams.concat(
                () -> {
                    IntList level = search.level();
                    return level.intStream()
                            .mapToObj(node -> new Visit(node, search.depth(), search.parent(node)))
                            .iterator();
                },
                () -> {
                    boolean more = search.nextLevel(node -> true, work);
                    search.sortLevel();
                    return more;
                });
    }

    @Override
    public Stream<Visit> depthFirst(int source, Work work) {
        Adjacency arcs = graph.outgoing();
        work.reserve(4L * arcs.arcCount(), "the depth-first search");
        int[] heads = IntStream.range(0, arcs.arcCount()).map(arcs::neighbor).toArray();
        for (int node = 0; node < graph.nodeCount(); node++) {
            work.tick(node);
            Arrays.sort(heads, arcs.begin(node), arcs.end(node));
        }
        DepthFirst.SortedArcs sorted = new DepthFirst.SortedArcs() {
            @Override
            public int nodeCount() {
                return graph.nodeCount();
            }

            @Override
            public long firstArc(int node) {
                return arcs.begin(node);
            }

            @Override
            public int head(long arc) {
                return heads[(int) arc];
            }
        };
        return DepthFirst.of(sorted, source, work);
    }

    @Override
    public Stream<WeightedEdge> spanningForest(Work work) {
        work.reserve(4L * graph.nodeCount(), "the spanning forest");
        DisjointSets trees = new DisjointSets(graph.nodeCount());
        return Arrays.stream(graph.edgesByWeight(work))
                .filter(edge -> trees.unite(graph.source(edge), graph.target(edge)))
                .mapToObj(edge -> new WeightedEdge(edge, graph.weight(edge)));
    }

    @Override
    public Span diameter(Work work) {
        return new Eccentricities(graph, work).widest();
    }
}
