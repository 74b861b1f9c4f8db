package org.milepost.internal.oracle.planar;

import it.unimi.dsi.fastutil.chars.CharArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.graph.planarity.DualTree;
import org.milepost.internal.oracle.planar.FrameConnections.Connected;
import org.milepost.internal.oracle.planar.FrameConnections.Dipath;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/**
 * The recursion behind {@link Frames}. A piece is a connected part of the {@link DualTree}, with the window's nodes that
 * are at home there and on no separator yet. Its <em>borders</em> are the dual edges that leave it, and its
 * <em>frame</em> is the root paths from both ends of each edge that a border crosses.
 *
 * <p>A <em>call</em> removes one triangle and the root paths of its corners. With at most two borders that is the
 * centroid, which halves the nodes. With three it is their junction, which leaves each part at most two. So a frame has
 * at most six root paths, and at least every second call halves.
 */
final class FrameDissection {
    private static final int NONE = -1;
    private static final int MAX_BORDERS = 3;
    /** Mostly the sorted nodes of up to twelve frame paths for the waiting pieces, and eighteen for the current one. */
    private static final int BYTES_PER_NODE = 208;

    private static final int BYTES_PER_CALL = 8;

    final Layering layering;
    final FrameConnections connections;
    /** By row of the connections, the call whose separator took the node. */
    final int[] rowToCall;

    final IntArrayList callToParent = new IntArrayList();
    final IntArrayList callToFirstPath = IntArrayList.of(0);
    /** For each call, where rows hold the keys of its frame and separator. */
    final CharArrayList pathOffsets = new CharArrayList();

    private final RootPaths rootPaths;
    private final DualTree dual;
    private final Listener listener;
    private final Work work;
    private final Growth callGrowth;
    private final Growth pathGrowth;
    private final int[] nodeToSide;
    private final ArrayDeque<Piece> pieces = new ArrayDeque<>();
    private int window;

    /** Hears of each path once these nodes have stored their keys for it, and may throw. */
    interface Listener {
        void connected(int window, Dipath path, int[] nodes);
    }

    /** A border, by the triangle on its inner side and its share of the frame. */
    private record Border(int triangle, List<Dipath> paths) {}

    /** Its nodes are sorted by home. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Piece(int parentCall, int[] nodes, List<Border> borders, List<Connected> frame) {}

    private FrameDissection(Graph graph, Skeleton embedding, Listener listener, Work work) {
        this.listener = listener;
        this.work = work;
        layering = new Layering(graph, Double.POSITIVE_INFINITY, 2, work);
        rootPaths = new RootPaths(layering);
        dual = new DualTree(embedding, layering.parent, work);
        connections = new FrameConnections(graph, layering, rootPaths, work);
        callGrowth = new Growth(work, BYTES_PER_CALL, "the frames");
        pathGrowth = new Growth(work, Character.BYTES, "the frames");
        rowToCall = new int[2 * graph.nodeCount()];
        Arrays.fill(rowToCall, NONE);
        nodeToSide = new int[graph.nodeCount()];
    }

    /** The graph must be acyclic, and {@code embedding} must have all of its edges. */
    static FrameDissection of(Graph graph, Skeleton embedding, Listener listener, Work work) {
        work.reserve(12L * graph.nodeCount(), "the frames");
        long scratch = (long) DualTree.BYTES_PER_ARC * embedding.arcCount()
                + (long) (Layering.BYTES_PER_NODE + RootPaths.BYTES_PER_NODE + BYTES_PER_NODE) * graph.nodeCount();
        return work.withScratch(scratch, "choosing frames", () -> {
            work.phase("connecting to frames", 2L * graph.nodeCount());
            FrameDissection dissection = new FrameDissection(graph, embedding, listener, work);
            dissection.run();
            return dissection;
        });
    }

    /** The layering lists the nodes by component, and within each by layer. */
    private void run() {
        IntArrayList order = layering.order;
        for (int start = 0; start < order.size(); ) {
            int middle = endOfLayer(start);
            boolean hasNext = middle < order.size() && layering.parent[order.getInt(middle)] != Layering.NONE;
            window = layering.layer[order.getInt(start)];
            if (hasNext || window == 0) {
                int[] nodes = Arrays.copyOfRange(order.elements(), start, hasNext ? endOfLayer(middle) : middle);
                IntArrays.radixSort(Arrays.stream(nodes).map(dual::home).toArray(), nodes);
                pieces.push(new Piece(NONE, nodes, List.of(), List.of()));
                while (!pieces.isEmpty()) {
                    separate(pieces.pop());
                }
            }
            start = middle;
        }
    }

    private int endOfLayer(int start) {
        IntArrayList order = layering.order;
        int end = start + 1;
        while (end < order.size()
                && layering.parent[order.getInt(end)] != Layering.NONE
                && layering.layer[order.getInt(end)] == layering.layer[order.getInt(start)]) {
            end++;
        }
        return end;
    }

    private boolean isLive(int node) {
        return rowToCall[FrameConnections.row(node, window)] == NONE;
    }

    private void separate(Piece piece) {
        List<Border> borders = piece.borders();
        int triangle = borders.size() < MAX_BORDERS
                ? dual.centroid(piece.nodes())
                : dual.junction(
                        borders.get(0).triangle(),
                        borders.get(1).triangle(),
                        borders.get(2).triangle());
        int call = callToParent.size();
        List<Connected> known = new ArrayList<>(piece.frame());
        connections.enter(piece.nodes(), window);
        IntArrayList bottoms = new IntArrayList();
        for (int corner : dual.corners(triangle)) {
            bottoms.addAll(rootPaths.bottoms(corner, window));
        }
        // The deepest path may cover the others.
        bottoms.sort((a, b) -> Integer.compare(rootPaths.depth(b), rootPaths.depth(a)));
        for (int i = 0; i < bottoms.size(); i++) {
            if (isLive(bottoms.getInt(i))) {
                Connected added = connections.connect(piece.nodes(), remove(bottoms.getInt(i), call), known);
                known.add(added);
                listener.connected(window, added.path(), piece.nodes());
            }
        }
        addCall(piece.parentCall(), known);

        int[] rest = FrameConnections.filter(piece.nodes(), this::isLive);
        work.advance(piece.nodes().length - rest.length);
        IntArrayList sides = new IntArrayList(MAX_BORDERS);
        for (int node : rest) {
            nodeToSide[node] = dual.side(triangle, node);
            if (!sides.contains(nodeToSide[node])) {
                sides.add(nodeToSide[node]);
            }
        }
        sides.forEach(side -> {
            IntPredicate inside = node -> nodeToSide[node] == side && isLive(node);
            List<Border> around = bordersOfSide(borders, triangle, side, known);
            pieces.push(new Piece(call, FrameConnections.filter(rest, inside), around, frame(around, known, inside)));
        });
    }

    /** Returns the nodes of the directed path that were still live, from the bottom up. */
    private IntArrayList remove(int bottom, int call) {
        IntArrayList own = new IntArrayList();
        int beyond = layering.parent[rootPaths.top(bottom)];
        for (int node = bottom; node != beyond && isLive(node); node = layering.parent[node]) {
            rowToCall[FrameConnections.row(node, window)] = call;
            own.add(node);
        }
        return own;
    }

    private void addCall(int parent, List<Connected> known) {
        callGrowth.ensure(callToParent.size() + 1L);
        pathGrowth.ensure((long) pathOffsets.size() + known.size());
        callToParent.add(parent);
        // A row has at most twelve keys for each of 64 calls.
        known.forEach(connected -> pathOffsets.add((char) connected.path().offset()));
        callToFirstPath.add(pathOffsets.size());
    }

    private List<Border> bordersOfSide(List<Border> borders, int triangle, int side, List<Connected> known) {
        List<Border> around = new ArrayList<>(MAX_BORDERS);
        for (Border border : borders) {
            if (border.triangle() != triangle && dual.sideOfTriangle(triangle, border.triangle()) == side) {
                around.add(border);
            }
        }
        // A path that is part of a longer one needs no keys of its own.
        List<Dipath> paths = new ArrayList<>();
        for (int corner : dual.sharedCorners(triangle, side)) {
            rootPaths
                    .bottoms(corner, window)
                    .forEach(bottom ->
                            paths.add(connections.holding(bottom, known).path()));
        }
        around.add(new Border(dual.neighbor(triangle, side), paths));
        return around;
    }

    private static List<Connected> frame(List<Border> borders, List<Connected> known, IntPredicate inside) {
        List<Dipath> needed = new ArrayList<>();
        borders.forEach(border -> needed.addAll(border.paths()));
        List<Connected> frame = new ArrayList<>();
        for (Connected connected : known) {
            if (needed.contains(connected.path())) {
                frame.add(connected.keeping(inside));
            }
        }
        return frame;
    }
}
