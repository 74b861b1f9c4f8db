package org.milepost.internal.oracle.planar;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.IntRows;
import org.milepost.internal.work.Work;

/**
 * The connections between the nodes of a piece and the directed paths of its separator, through the whole window.
 *
 * <p>A search never leaves the piece. Any path that does so meets the frame, whose connections are known and serve as
 * shortcuts. Listing the piece's nodes in the order of their connections shrinks a frame path to the places that they
 * use, so a sweep takes time linear in the piece and its edges, however long the frame is.
 *
 * <p>A node's <em>position</em> is its depth in the tree, negated in layers that lead to the root. It rises along every
 * directed path, and overlapping paths agree on it. A node stores two <em>keys</em> for a path: the first position that
 * it reaches, and the negated last position that reaches it. Lower is better for both, and a source reaches a target
 * over the path exactly if the one's first key and the other's second sum to at most zero.
 */
final class FrameConnections {
    static final int TO_PATH = 0;
    static final int FROM_PATH = 1;
    /** Above every position, yet two of them can be added. */
    static final int ABSENT = Integer.MAX_VALUE / 2;

    /** The keys of each node in each of its two windows: see {@link #row}. */
    final IntRows rows;

    private final Graph graph;
    private final Layering layering;
    private final RootPaths rootPaths;
    private final Work work;
    private final int[] nodeToPiece;
    private int piece;
    private int window;

    /** A directed path from {@code bottom} up to the top of its layer, and where rows hold its keys. */
    record Dipath(int bottom, int offset) {}

    /** A path with, for each of the two keys, the nodes of a piece that have it, lowest first. */
    @SuppressWarnings("ArrayRecordComponent")
    record Connected(Dipath path, int[][] byKey) {
        Connected keeping(IntPredicate kept) {
            return new Connected(path, new int[][] {filter(byKey[TO_PATH], kept), filter(byKey[FROM_PATH], kept)});
        }
    }

    FrameConnections(Graph graph, Layering layering, RootPaths rootPaths, Work work) {
        this.graph = graph;
        this.layering = layering;
        this.rootPaths = rootPaths;
        this.work = work;
        rows = new IntRows(2 * graph.nodeCount(), work);
        nodeToPiece = new int[graph.nodeCount()];
    }

    /** A node is in consecutive windows, so their parities tell them apart. */
    static int row(int node, int window) {
        return 2 * node + (window & 1);
    }

    static int[] filter(int[] nodes, IntPredicate kept) {
        int[] result = new int[nodes.length];
        int count = 0;
        for (int node : nodes) {
            if (kept.test(node)) {
                result[count++] = node;
            }
        }
        return IntArrays.trim(result, count);
    }

    /** Confines the following sweeps to these nodes. */
    void enter(int[] nodes, int ofWindow) {
        window = ofWindow;
        piece++;
        for (int node : nodes) {
            nodeToPiece[node] = piece;
        }
    }

    /**
     * Stores the keys of a new path.
     *
     * @param own the path's nodes from the bottom up, as far as they are on no known path
     * @param known the frame, and the separator's paths so far
     */
    Connected connect(int[] nodes, IntArrayList own, List<Connected> known) {
        work.checkpoint();
        Dipath path = new Dipath(own.getInt(0), rows.length(row(nodes[0], window)));
        for (int node : nodes) {
            rows.add(row(node, window), ABSENT);
            rows.add(row(node, window), ABSENT);
        }
        return new Connected(
                path,
                new int[][] {new Sweep(path, TO_PATH, known).run(own), new Sweep(path, FROM_PATH, known).run(own)});
    }

    /** The known path that holds a node of an earlier separator. */
    Connected holding(int node, List<Connected> known) {
        for (Connected candidate : known) {
            if (rootPaths.isOnDipath(node, candidate.path().bottom())) {
                return candidate;
            }
        }
        throw new IllegalStateException("Node " + node + " borders a piece but is not on its frame.");
    }

    private int key(int node, Dipath path, int kind) {
        return rows.row(row(node, window))[path.offset() + kind];
    }

    /** Finds one kind of key, by searches that start with the best place on the path and share their marks. */
    private final class Sweep {
        private final Dipath path;
        private final int kind;
        private final List<Connected> known;
        private final int[] taken;
        private final IntArrayList found = new IntArrayList();

        Sweep(Dipath path, int kind, List<Connected> known) {
            this.path = path;
            this.kind = kind;
            this.known = known;
            taken = new int[known.size()];
        }

        int[] run(IntArrayList own) {
            int highest = own.getInt(own.size() - 1);
            boolean topFirst = rootPaths.leadsAwayFromRoot(highest) == (kind == TO_PATH);
            if (topFirst) {
                inheritAbove(highest);
            }
            for (int i = 0; i < own.size(); i++) {
                searchFrom(own.getInt(topFirst ? own.size() - 1 - i : i));
            }
            if (!topFirst) {
                inheritAbove(highest);
            }
            return found.toIntArray();
        }

        private int keyAt(int place) {
            return kind == TO_PATH ? rootPaths.position(place) : -rootPaths.position(place);
        }

        /** The rest of the path runs along a known one, whose keys need only be cut to the shared stretch. */
        private void inheritAbove(int highest) {
            int top = rootPaths.top(highest);
            if (top == highest) {
                return;
            }
            int joint = layering.parent[highest];
            int best = Math.min(keyAt(joint), keyAt(top));
            int worst = Math.max(keyAt(joint), keyAt(top));
            Connected shared = holding(joint, known);
            for (int node : shared.byKey()[kind]) {
                int key = key(node, shared.path(), kind);
                if (key <= worst) {
                    visit(node, Math.max(key, best));
                }
            }
        }

        private void searchFrom(int place) {
            int key = keyAt(place);
            // The place's keys are the best of all nodes that its search finds, so only its own shortcuts matter.
            for (int i = 0; i < taken.length; i++) {
                Dipath via = known.get(i).path();
                int[] nodes = known.get(i).byKey()[kind];
                int limit = -key(place, via, 1 - kind);
                for (; taken[i] < nodes.length && key(nodes[taken[i]], via, kind) <= limit; taken[i]++) {
                    work.tick(taken[i]);
                    visit(nodes[taken[i]], key);
                }
            }
            Adjacency arcs = kind == TO_PATH ? graph.incoming() : graph.outgoing();
            int head = found.size();
            visit(place, key);
            for (; head < found.size(); head++) {
                work.tick(head);
                for (int arc = arcs.begin(found.getInt(head)), end = arcs.end(found.getInt(head)); arc < end; arc++) {
                    if (nodeToPiece[arcs.neighbor(arc)] == piece) {
                        visit(arcs.neighbor(arc), key);
                    }
                }
            }
        }

        private void visit(int node, int key) {
            int[] keys = rows.row(row(node, window));
            if (keys[path.offset() + kind] == ABSENT) {
                keys[path.offset() + kind] = key;
                found.add(node);
            }
        }
    }
}
