package org.milepost.internal.graph.separator;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Work;

/**
 * One end of a flow in which every node carries at most one unit.
 *
 * <p>Think of each node as an entry joined to an exit by an arc of capacity one. The two ends see the same network
 * mirrored: one's entries are the other's exits, and one's predecessors are the other's successors. A side searches the
 * residual network from its seeds. The nodes whose entry it reaches but not their exit form a minimum cut.
 */
final class FlowSide {
    static final int BYTES_PER_NODE = 34;

    /** In {@link #behind}: the node carries no flow. */
    private static final int NONE = -1;
    /** In {@link #behind} and {@link #entryFrom}: the path starts here. */
    private static final int TERMINAL = -2;
    /** A mark that outlasts every search. */
    private static final int OWNED = Integer.MAX_VALUE;

    private final Skeleton graph;
    private final Work work;
    /** The node that each node's unit of flow comes from, seen from this side. */
    private final int[] behind;

    private final int[] entryMark;
    private final int[] exitMark;
    private final int[] entryFrom;
    private final int[] exitFrom;
    /** The seed whose search tree holds each reached exit. */
    private final int[] exitRoot;

    private final boolean[] isSeed;
    private final boolean[] rootIsSpent;
    private final int[] queue;
    private final IntArrayList seeds = new IntArrayList();
    /** Reached entries of nodes that carry flow: the cut, and nodes that have since been passed. */
    private final IntArrayList cut = new IntArrayList();

    private int outside;
    private int ownedCutSize;
    private int mark;
    private int owned;
    private int head;
    private int tail;

    FlowSide(Skeleton graph, Work work) {
        this.graph = graph;
        this.work = work;
        int nodeCount = graph.nodeCount();
        behind = new int[nodeCount];
        entryMark = new int[nodeCount];
        exitMark = new int[nodeCount];
        entryFrom = new int[nodeCount];
        exitFrom = new int[nodeCount];
        exitRoot = new int[nodeCount];
        isSeed = new boolean[nodeCount];
        rootIsSpent = new boolean[nodeCount];
        queue = new int[nodeCount];
    }

    /** Starts over, with no flow and the landmark's seeds. */
    void reset(Landmark landmark) {
        outside = landmark.outside;
        Arrays.fill(behind, NONE);
        Arrays.fill(entryMark, 0);
        Arrays.fill(exitMark, 0);
        clearSeeds();
        cut.clear();
        ownedCutSize = 0;
        mark = 0;
        owned = 0;
        for (int seed : landmark.seeds) {
            addSeed(seed);
        }
    }

    /** The number of nodes strictly on this side of its cut. */
    int size() {
        return outside + tail;
    }

    /**
     * Searches afresh from all seeds, and pushes a unit along each search tree that meets the other side. The trees are
     * disjoint, so one search can push many units. The cut is valid after a search that pushes none.
     */
    int searchAndPush(FlowSide other) {
        mark++;
        head = owned;
        tail = owned;
        cut.size(ownedCutSize);
        return searchFromSeeds(other);
    }

    private int searchFromSeeds(FlowSide other) {
        for (int i = 0; i < seeds.size(); i++) {
            int seed = seeds.getInt(i);
            rootIsSpent[seed] = false;
            if (entryMark[seed] < mark) {
                enter(seed, TERMINAL, seed);
            }
        }
        int pushed = 0;
        while (head < tail) {
            work.tick(head);
            int node = queue[head++];
            int root = exitRoot[node];
            if (rootIsSpent[root]) {
                continue;
            }
            if (other.isSeed[node]) {
                push(node, other.behind);
                rootIsSpent[root] = true;
                pushed++;
                continue;
            }
            if (entryMark[node] < mark) {
                enter(node, node, root);
            }
            for (int arc = graph.begin(node), end = graph.end(node); arc < end; arc++) {
                int neighbor = graph.neighbor(arc);
                if (entryMark[neighbor] < mark) {
                    enter(neighbor, node, root);
                }
            }
        }
        return pushed;
    }

    /** An entry leads to one exit only: its own if the node is free, otherwise back along its flow. */
    private void enter(int node, int from, int root) {
        entryMark[node] = mark;
        entryFrom[node] = from;
        int exit = behind[node];
        if (exit == NONE) {
            exit = node;
        } else {
            cut.add(node);
        }
        if (exit != TERMINAL && exitMark[exit] < mark) {
            exitMark[exit] = mark;
            exitFrom[exit] = node;
            exitRoot[exit] = root;
            queue[tail++] = exit;
        }
    }

    private void push(int last, int[] ahead) {
        int next = TERMINAL;
        for (int exit = last; exit != TERMINAL; ) {
            ahead[exit] = next == exit ? NONE : next;
            next = exitFrom[exit];
            exit = entryFrom[next];
            behind[next] = exit == next ? NONE : exit;
        }
    }

    /** Makes all that the last search reached a permanent part of this side, and returns the cut around it. */
    IntArrayList claimReached() {
        for (; owned < tail; owned++) {
            exitMark[queue[owned]] = OWNED;
            entryMark[queue[owned]] = OWNED;
        }
        int kept = 0;
        for (int i = 0; i < cut.size(); i++) {
            int node = cut.getInt(i);
            if (exitMark[node] != OWNED) {
                entryMark[node] = OWNED;
                cut.set(kept++, node);
            }
        }
        cut.size(kept);
        ownedCutSize = kept;
        clearSeeds();
        return cut;
    }

    /** Whether the last search reached the node's entry, so that the other side would raise the flow by taking it. */
    boolean reaches(int node) {
        return entryMark[node] >= mark;
    }

    /** Whether this side has the node for good, so that the other side cannot take it. */
    boolean holds(int node) {
        return entryMark[node] == OWNED || isSeed[node];
    }

    /** Moves a node of the claimed cut to this side. Its neighbours become seeds. */
    void pierce(int node) {
        exitMark[node] = OWNED;
        queue[owned++] = node;
        head = owned;
        tail = owned;
        for (int arc = graph.begin(node); arc < graph.end(node); arc++) {
            if (entryMark[graph.neighbor(arc)] != OWNED) {
                addSeed(graph.neighbor(arc));
            }
        }
    }

    private void addSeed(int node) {
        if (!isSeed[node]) {
            isSeed[node] = true;
            seeds.add(node);
        }
    }

    private void clearSeeds() {
        for (int i = 0; i < seeds.size(); i++) {
            isSeed[seeds.getInt(i)] = false;
        }
        seeds.clear();
    }
}
