package org.milepost.internal.analysis.treewidth;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.milepost.MilepostException;
import org.milepost.internal.analysis.crossings.Planarization;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.graph.planarity.Planarity;
import org.milepost.internal.work.Work;

/**
 * Tree decompositions from a drawing with at most k crossings on any edge (Dujmović, Eppstein and Wood, 2017).
 *
 * <p><em>Layers</em> part the nodes so that no edge skips one, and the <em>layered width</em> l is the most nodes that a
 * bag has in one layer. With a node at each crossing the graph is planar, and its {@link RootPaths} have l ≤ 3. In each
 * bag a crossing is then replaced by the tails of its two edges, and every k + 1 layers are fused. The authors give
 * l ≤ 6(k + 1). A tail may lie in another layer than its crossing, so here l is counted and not assumed.
 *
 * <p>Norin's step then bounds the width. For p = ⌈√(n / l)⌉, take every p-th layer, at the offset with the fewest nodes,
 * and put those nodes in all bags. The rest falls into slabs of p - 1 layers, so no bag has more than 2√(ln) nodes.
 *
 * <p>Both decompositions are built from their elimination orders, which drops from each bag the nodes that it does not
 * need. Time and space are linear in the crossings and the bags' sizes. The result is a certificate: {@link Treewidth}'s
 * heuristics are usually far narrower.
 *
 * @param layers for each node, its layer
 * @param layered the decomposition before Norin's step, which has the layered width
 * @param narrowest that one or the one after the step
 */
@SuppressWarnings("ArrayRecordComponent")
public record LayeredTreewidth(int[] layers, Decomposition layered, int layeredWidth, Decomposition narrowest) {
    /** The drawing is asked for only if the graph is not planar. */
    public static LayeredTreewidth of(Skeleton graph, Supplier<Planarization> drawing, Work work) {
        work.phase("layering the graph", 0);
        Skeleton embedding = Planarity.embed(graph, work);
        if (embedding != null) {
            return of(graph, new Planarization(embedding, new int[0], 0), embedding, work);
        }
        Planarization drawn = drawing.get();
        embedding = Planarity.embed(drawn.skeleton(), work);
        if (embedding == null) {
            throw new MilepostException(
                    "Rounding hides a crossing of this drawing. Round the positions, or use method: 'elimination'.");
        }
        return of(graph, drawn, embedding, work);
    }

    private static LayeredTreewidth of(Skeleton graph, Planarization drawn, Skeleton embedding, Work work) {
        int count = graph.nodeCount();
        work.reserve(embedding.sizeInBytes() + 48L * embedding.nodeCount() + 4L * embedding.arcCount(), "the layers");
        RootPaths paths = new RootPaths(embedding, work);
        int[] layers = IntStream.range(0, count)
                .map(node -> paths.depth(node) / (drawn.mostCrossings() + 1))
                .toArray();
        int[] topBag = IntStream.range(0, count).map(paths::topBag).toArray();
        for (int i = 0; i < drawn.tails().length; i++) {
            int tail = drawn.tails()[i];
            topBag[tail] = Math.min(topBag[tail], paths.topBag(count + i / 2));
        }
        // When a node goes, its neighbours that remain are all in its top bag.
        int[] deepestFirst = paths.deepestFirst().filter(node -> node < count).toArray();
        int[] order = Buckets.sort(deepestFirst, paths.bagCount(), node -> paths.bagCount() - 1 - topBag[node]);
        Decomposition layered = Decomposition.inFull(graph, order, Integer.MAX_VALUE, work);
        int layeredWidth = layeredWidth(layered, layers, embedding.nodeCount(), work);
        Decomposition cut =
                Decomposition.inFull(graph, withCutLayersLast(order, layers, layeredWidth), layered.width(), work);
        return new LayeredTreewidth(layers, layered, layeredWidth, Treewidth.narrower(layered, cut));
    }

    private static int layeredWidth(Decomposition decomposition, int[] layers, int layerCount, Work work) {
        int[] inLayer = new int[layerCount];
        return decomposition
                .bags()
                .mapToInt(bag -> {
                    work.checkpoint();
                    int most = 0;
                    for (int node : bag.nodes()) {
                        most = Math.max(most, ++inLayer[layers[node]]);
                    }
                    Arrays.stream(bag.nodes()).forEach(node -> inLayer[layers[node]] = 0);
                    return most;
                })
                .max()
                .orElse(0);
    }

    /** Norin's step. Until the cut layers go, no elimination joins one slab to another. */
    static int[] withCutLayersLast(int[] order, int[] layers, int layeredWidth) {
        int period = Math.max(1, (int) Math.ceil(Math.sqrt((double) order.length / Math.max(1, layeredWidth))));
        int[] sizes = new int[period];
        Arrays.stream(layers).forEach(layer -> sizes[layer % period]++);
        int lightest = IntStream.range(0, period).reduce(0, (a, b) -> sizes[b] < sizes[a] ? b : a);
        return Buckets.sort(order, 2, node -> layers[node] % period == lightest ? 1 : 0);
    }
}
