package org.milepost.internal.graph;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.milepost.MilepostException;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/** Collects edges, numbered in the order they are added, and turns them into a {@link Graph}. */
public final class GraphBuilder {
    /** Each edge may become two arcs, and a skeleton lists it at both ends. */
    private static final int MAX_EDGES = Growth.MAX_ARRAY_LENGTH / 2;

    private static final int BYTES_PER_EDGE = 16;

    private final Work work;
    private final Growth growth;
    private final IntArrayList sources = new IntArrayList();
    private final IntArrayList targets = new IntArrayList();
    private final DoubleArrayList weights = new DoubleArrayList();
    private final BitSet undirectedEdges = new BitSet();
    private int highestNode = -1;

    public GraphBuilder(Work work) {
        this.work = work;
        growth = new Growth(work, BYTES_PER_EDGE, "the relationships of the graph");
    }

    public void addEdge(int source, int target, double weight, boolean undirected) {
        int edge = sources.size();
        if (source < 0 || target < 0) {
            throw new MilepostException(
                    "Edge " + edge + " joins " + source + " and " + target + ". Number the nodes from 0.");
        }
        if (edge == MAX_EDGES) {
            throw new TooLargeException(
                    "A graph on the heap holds at most " + MAX_EDGES + " relationships.", "Project fewer.");
        }
        growth.ensure(edge + 1L);
        sources.add(source);
        targets.add(target);
        // Adding zero turns -0.0 into 0.0, which would otherwise sort apart from it.
        weights.add(weight + 0.0);
        if (undirected) {
            undirectedEdges.set(edge);
        }
        highestNode = Math.max(highestNode, Math.max(source, target));
    }

    /** Call once. The graph's bytes stay reserved. */
    public Graph build(int nodeCount) {
        if (nodeCount <= highestNode || nodeCount < 0) {
            throw new MilepostException(
                    "The node count " + nodeCount + " is too small. Use at least " + (highestNode + 1L) + ".");
        }
        long edges = sources.size();
        long undirected = undirectedEdges.cardinality();
        long adjacencyBytes = 4L * nodeCount + 8 * (edges + undirected);
        work.reserve(BYTES_PER_EDGE * edges + (undirected == edges ? 1 : 2) * adjacencyBytes, "the graph");
        Topology topology = new Topology(nodeCount, sources.toIntArray(), targets.toIntArray(), undirectedEdges, work);
        Graph graph = new Graph(topology, weights.toDoubleArray());
        growth.release();
        return graph;
    }
}
