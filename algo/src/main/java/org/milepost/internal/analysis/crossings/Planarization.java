package org.milepost.internal.analysis.crossings;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.milepost.MilepostException;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Sorting;
import org.milepost.internal.work.Work;

/**
 * The planar graph that a drawing becomes with a new node at each crossing. Ties are broken by {@link NudgedDrawing}, so
 * edges that only touch may count as crossing. Beyond {@link Crossings}, c crossings take O(m + c log c) time.
 *
 * @param skeleton the graph's nodes, and after them the crossings
 * @param tails for each crossing in turn, the sources of its two edges
 * @param mostCrossings on one edge
 */
@SuppressWarnings("ArrayRecordComponent")
public record Planarization(Skeleton skeleton, int[] tails, int mostCrossings) {
    private static final String PURPOSE = "the crossings of the drawing";
    private static final int BYTES_PER_PIECE = 96;

    /** One of the two edges of a crossing. */
    private record Passage(int edge, NudgedDrawing.Share share) {}

    /** Refuses edges that overlap without a common node, and names them with {@code describe}. */
    public static Planarization of(Graph graph, Crossings.Drawing drawing, IntFunction<String> describe, Work work) {
        List<Passage> passages = passages(graph, drawing, describe, work);
        work.reserve(BYTES_PER_PIECE * ((long) graph.edgeCount() + passages.size()) + 8L * graph.nodeCount(), PURPOSE);
        Buckets byEdge = Buckets.of(graph.edgeCount(), passages.size(), i -> passages.get(i).edge);
        LongOpenHashSet joined = new LongOpenHashSet();
        IntArrayList pieces = new IntArrayList();
        int mostCrossings = 0;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            work.tick(edge);
            int[] own = byEdge.copy(edge);
            mostCrossings = Math.max(mostCrossings, own.length);
            int[] order = Sorting.indexes(
                    own.length, (a, b) -> passages.get(own[a]).share.compareTo(passages.get(own[b]).share), work);
            int at = graph.source(edge);
            for (int i = 0; i <= own.length; i++) {
                int next = i < own.length ? graph.nodeCount() + own[order[i]] / 2 : graph.target(edge);
                if (at != next && joined.add(IntPairs.unordered(at, next))) {
                    pieces.add(at);
                    pieces.add(next);
                }
                at = next;
            }
            // Later edges between these ends are not drawn.
            joined.add(IntPairs.unordered(graph.source(edge), graph.target(edge)));
        }
        return new Planarization(
                Skeleton.ofEdges(graph.nodeCount() + passages.size() / 2, pieces),
                passages.stream()
                        .mapToInt(passage -> graph.source(passage.edge))
                        .toArray(),
                mostCrossings);
    }

    private static List<Passage> passages(
            Graph graph, Crossings.Drawing drawing, IntFunction<String> describe, Work work) {
        NudgedDrawing exact = new NudgedDrawing(graph, drawing, work);
        Growth growth = new Growth(work, exact.bytesPerShare() / 2, PURPOSE);
        List<Passage> passages = new ArrayList<>();
        Crossings.of(graph, drawing, true, work).forEach(met -> {
            work.checkpoint();
            for (int turns : exact.turns()) {
                if (exact.line(met.a(), 0, false).overlaps(exact.line(met.b(), turns, false))) {
                    throw new MilepostException("When drawn straight, " + describe.apply(met.a()) + " and "
                            + describe.apply(met.b())
                            + " overlap. Move an end of one, or leave one out of the projection.");
                }
                NudgedDrawing.Line a = exact.line(met.a(), 0, true);
                NudgedDrawing.Line b = exact.line(met.b(), turns, true);
                if (a.crosses(b)) {
                    growth.ensure(passages.size() + 2L);
                    passages.add(new Passage(met.a(), a.shareUpTo(b)));
                    passages.add(new Passage(met.b(), b.shareUpTo(a)));
                }
            }
        });
        return passages;
    }
}
