package org.milepost.internal.oracle.planar;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Ancestors;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.graph.planarity.DualTree;
import org.milepost.internal.work.Work;

/**
 * Chooses the {@link SeparatorPaths}. A connected piece loses the root paths of its centroid triangle. On a planar graph
 * that halves it. Where an edge still joins two sides, such as a bridge over a separator, one of its ends and that end's
 * root path go too, so a crossing is paid for only in the piece that it spans.
 */
final class PathDissection {
    private static final int BYTES_PER_NODE_AND_WINDOW = 64;

    /** A path is cut before an edge this much lighter than its offset, which rounding would otherwise swallow. */
    private static final double MAX_OFFSET_PER_WEIGHT = 1e5;

    private final Graph graph;
    private final Skeleton skeleton;
    private final Layering layering;
    private final Ancestors ancestors;
    private final DualTree dual;
    private final SeparatorPaths paths;
    private final Work work;
    private final int[] nodeToPiece;
    private final int[] nodeToSide;
    private final ArrayDeque<int[]> pieces = new ArrayDeque<>();
    private int pieceCount;
    private int window;

    private PathDissection(Graph graph, Skeleton embedding, Layering layering, Work work) {
        this.graph = graph;
        this.layering = layering;
        this.work = work;
        skeleton = Skeleton.of(graph, layering::isUsable, work);
        ancestors = new Ancestors(layering.parent, layering.order);
        dual = new DualTree(embedding.within(skeleton), layering.parent, work);
        paths = new SeparatorPaths(layering);
        nodeToPiece = new int[graph.nodeCount()];
        nodeToSide = new int[graph.nodeCount()];
    }

    /** What the result takes, which the caller reserves. */
    static long resultBytes(Graph graph, int windowSize) {
        return (long) BYTES_PER_NODE_AND_WINDOW * windowSize * graph.nodeCount();
    }

    /** {@code embedding} may lack some of the graph's edges. */
    static SeparatorPaths of(Graph graph, Skeleton embedding, double maxLength, int windowSize, Work work) {
        long scratch = Skeleton.bytesToBuild(graph)
                + (long) DualTree.BYTES_PER_ARC * embedding.arcCount()
                + (Layering.BYTES_PER_NODE + 48L) * graph.nodeCount();
        return work.withScratch(scratch, "choosing separator paths", () -> {
            work.phase("choosing separator paths", (long) windowSize * graph.nodeCount());
            return new PathDissection(graph, embedding, new Layering(graph, maxLength, windowSize, work), work).run();
        });
    }

    private SeparatorPaths run() {
        int layerCount = Arrays.stream(layering.layer).max().orElse(-1) + 1;
        Buckets byLayer = Buckets.of(layerCount, graph.nodeCount(), node -> layering.layer[node]);
        for (window = 0; window < layerCount && (window == 0 || window + layering.windowSize <= layerCount); window++) {
            int[] nodes = IntStream.range(window, Math.min(layerCount, window + layering.windowSize))
                    .flatMap(byLayer::stream)
                    .toArray();
            IntArrays.radixSort(Arrays.stream(nodes).map(dual::home).toArray(), nodes);

            pushComponents(nodes);
            while (!pieces.isEmpty()) {
                separate(pieces.pop());
            }
        }
        return paths;
    }

    private boolean isLive(int node) {
        return paths.isLive(node, window, paths.count());
    }

    /** Pushes the components of the nodes that are still live, each in the order given. */
    private void pushComponents(int[] nodes) {
        int firstPiece = pieceCount + 1;
        IntArrayList queue = new IntArrayList();
        for (int root : nodes) {
            if (isLive(root) && nodeToPiece[root] < firstPiece) {
                nodeToPiece[root] = ++pieceCount;
                queue.add(root);
            }
            for (long step = 0; !queue.isEmpty(); step++) {
                work.tick(step);
                int node = queue.popInt();
                for (int arc = skeleton.begin(node); arc < skeleton.end(node); arc++) {
                    int next = skeleton.neighbor(arc);
                    if (nodeToPiece[next] < firstPiece && isLive(next)) {
                        nodeToPiece[next] = pieceCount;
                        queue.add(next);
                    }
                }
            }
        }
        Buckets byPiece =
                Buckets.of(pieceCount + 1 - firstPiece, nodes.length, i -> nodeToPiece[nodes[i]] - firstPiece);
        for (int piece = firstPiece; piece <= pieceCount; piece++) {
            pieces.push(byPiece.stream(piece - firstPiece).map(i -> nodes[i]).toArray());
        }
    }

    private void separate(int[] nodes) {
        int triangle = dual.centroid(nodes);
        int lastLayer = window + layering.windowSize - 1;
        int[] corners = dual.corners(triangle);
        Arrays.setAll(corners, i -> ancestors.lowest(corners[i], node -> layering.layer[node] <= lastLayer));
        for (int corner : deepestFirst(corners)) {
            if (nodeToPiece[corner] == nodeToPiece[nodes[0]]) {
                removeRootPath(corner, nodes.length);
            }
        }
        for (int node : nodes) {
            nodeToSide[node] = dual.side(triangle, node);
        }
        for (int node :
                deepestFirst(Arrays.stream(nodes).filter(this::spansSides).toArray())) {
            if (spansSides(node)) {
                removeRootPath(node, nodes.length);
            }
        }
        pushComponents(nodes);
    }

    /** The deepest node's root path may cover the others. */
    private int[] deepestFirst(int[] nodes) {
        IntArrays.mergeSort(nodes, (a, b) -> Integer.compare(ancestors.depth(b), ancestors.depth(a)));
        return nodes;
    }

    private boolean spansSides(int node) {
        for (int arc = skeleton.begin(node); arc < skeleton.end(node); arc++) {
            if (nodeToSide[skeleton.neighbor(arc)] != nodeToSide[node] && isLive(skeleton.neighbor(arc))) {
                return isLive(node);
            }
        }
        return false;
    }

    /** Cuts by layer and not by direction, since a parent two layers up would make a path too long for its scale. */
    private void removeRootPath(int from, int pieceSize) {
        int node = from;
        while (node != Layering.NONE && isLive(node)) {
            IntArrayList run = new IntArrayList();
            for (int layer = layering.layer[node];
                    node != Layering.NONE && layering.layer[node] == layer && isLive(node); ) {
                run.add(node);
                node = layering.parent[node];
            }
            addPath(run.toIntArray(), pieceSize);
            work.advance(run.size());
        }
    }

    private void addPath(int[] upwards, int pieceSize) {
        boolean towardsRoot = layering.layer[upwards[0]] % 2 == 1;
        int[] nodes = towardsRoot ? upwards : IntArrays.reverse(upwards);
        double offset = 0;
        paths.addSlot(nodes[0], Layering.NONE, offset, window);
        for (int i = 1; i < nodes.length; i++) {
            int edge = layering.parentEdge[nodes[towardsRoot ? i - 1 : i]];
            double weight = graph.weight(edge);
            boolean exact = weight == 0 || (graph.hasWholeWeights() && offset + weight < 0x1p52);
            offset += weight;
            if (!exact && offset > MAX_OFFSET_PER_WEIGHT * weight) {
                paths.endPath(window, pieceSize);
                offset = 0;
            }
            paths.addSlot(nodes[i], edge, offset, window);
        }
        paths.endPath(window, pieceSize);
    }
}
