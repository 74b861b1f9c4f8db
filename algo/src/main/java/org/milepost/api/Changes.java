package org.milepost.api;

import org.milepost.MilepostException;
import org.milepost.internal.live.GraphEditor;
import org.milepost.internal.live.KeyIndex;
import org.milepost.internal.live.KeyedGraph;

/**
 * A batch of changes to a {@link LiveDistanceOracle}, which take effect together or not at all. One that is never committed
 * needs no cleaning up. It serves one thread and one commit.
 *
 * <p>Edges are numbered from 0 in the order that they were added, by the builder and then by batches. The number of a
 * removed edge is not used again. Weights must be finite and may be negative.
 */
public final class Changes {
    private final LiveDistanceOracle oracle;
    private final long startRevision;
    private final GraphEditor editor;
    private int edgesEverAdded;
    private boolean committed;

    Changes(LiveDistanceOracle oracle, KeyedGraph state, int edgesEverAdded) {
        this.oracle = oracle;
        this.edgesEverAdded = edgesEverAdded;
        startRevision = state.revision();
        editor = state.edit();
    }

    /** Gives an edge another weight. */
    public Changes setWeight(int edge, double weight) {
        int number = present(edge);
        KeyedGraph graph = graph();
        editor.putEdge(edge, graph.source(number), graph.target(number), weight, graph.isUndirected(number));
        return this;
    }

    /** Removes an edge. To open a road again, add it anew. */
    public Changes removeEdge(int edge) {
        editor.removeEdge(graph().edges().key(present(edge)));
        return this;
    }

    /** Adds a node without edges, and returns its number. */
    public int addNode() {
        int node = graph().nodeCount();
        editor.putNode(node);
        return node;
    }

    /** Adds an edge that can be used in both directions, and returns its number. */
    public int addEdge(int a, int b, double weight) {
        return add(a, b, weight, true);
    }

    /** Adds a one-way edge, and returns its number. */
    public int addArc(int source, int target, double weight) {
        return add(source, target, weight, false);
    }

    private int add(int source, int target, double weight, boolean undirected) {
        int nodeCount = graph().nodeCount();
        if (edgesEverAdded == Integer.MAX_VALUE) {
            throw new MilepostException("All " + edgesEverAdded + " edge numbers are used. Build a new oracle.");
        }
        editor.putEdge(
                edgesEverAdded, Calls.node(source, nodeCount), Calls.node(target, nodeCount), weight, undirected);
        return edgesEverAdded++;
    }

    /**
     * Makes the changes, and has the index take them in: {@code LABELS} and {@code HIERARCHY} are repaired, {@code HUBS},
     * {@code BLOCKS} and {@code BAGS} hold a few changes beside them, and otherwise the index is built again before this
     * returns. Other threads get exact answers meanwhile. If that build is interrupted or does not fit, this throws, but
     * the changes stand, and questions are answered by search until a later build succeeds.
     *
     * @throws MilepostException without changing anything, if another batch was committed since this one began
     */
    public void commit() {
        checkOpen();
        committed = true;
        oracle.commit(startRevision, editor.finish(), edgesEverAdded);
    }

    private int present(int edge) {
        int number = graph().edge(Calls.edge(edge, edgesEverAdded));
        if (number == KeyIndex.ABSENT) {
            throw new MilepostException("Edge " + edge + " has been removed. Add it anew.");
        }
        return number;
    }

    private KeyedGraph graph() {
        checkOpen();
        return editor.graph();
    }

    private void checkOpen() {
        if (committed) {
            throw new MilepostException("This batch is over. Call change() for a new one.");
        }
    }
}
