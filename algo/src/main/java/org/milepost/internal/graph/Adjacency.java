package org.milepost.internal.graph;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.Work;

/** The arcs at each node in one direction, as compressed sparse rows, in the order of their edges. */
public final class Adjacency {
    /** Zero, unless these are the arcs of one node alone. */
    private final int firstNode;

    private final int[] firstArc;
    private final int[] arcToNeighbor;
    private final int[] arcToEdge;

    /** Lists each edge at its {@code from} end, and an undirected one, unless it is a loop, at its other end too. */
    Adjacency(int nodeCount, int[] from, int[] to, BitSet undirected, Work work) {
        firstNode = 0;
        firstArc = new int[nodeCount + 1];
        for (int edge = 0; edge < from.length; edge++) {
            work.tick(edge);
            firstArc[from[edge]]++;
            if (undirected.get(edge) && from[edge] != to[edge]) {
                firstArc[to[edge]]++;
            }
        }
        for (int node = 0; node < nodeCount; node++) {
            firstArc[node + 1] += firstArc[node];
        }
        arcToNeighbor = new int[firstArc[nodeCount]];
        arcToEdge = new int[firstArc[nodeCount]];
        for (int edge = from.length - 1; edge >= 0; edge--) {
            work.tick(edge);
            prepend(from[edge], to[edge], edge);
            if (undirected.get(edge) && from[edge] != to[edge]) {
                prepend(to[edge], from[edge], edge);
            }
        }
    }

    /** Of directed edges. The caller reserves 4 bytes a node and 8 an edge. */
    public static Adjacency of(int nodeCount, int[] from, int[] to, Work work) {
        return new Adjacency(nodeCount, from, to, new BitSet(), work);
    }

    private Adjacency(int node, int[] neighbors, int[] edges) {
        firstNode = node;
        firstArc = new int[] {0, edges.length};
        arcToNeighbor = neighbors;
        arcToEdge = edges;
    }

    /** The row of a node that has no arcs. */
    public static Adjacency emptyRow(int node) {
        return new Adjacency(node, new int[0], new int[0]);
    }

    /** One node's row alone, with more arcs at its end, given as pairs of neighbour and edge. */
    public Adjacency extendedRow(int node, IntList neighborsAndEdges) {
        int kept = degree(node);
        int end = end(node) + neighborsAndEdges.size() / 2;
        int[] neighbors = Arrays.copyOfRange(arcToNeighbor, begin(node), end);
        int[] edges = Arrays.copyOfRange(arcToEdge, begin(node), end);
        for (int arc = kept; arc < edges.length; arc++) {
            neighbors[arc] = neighborsAndEdges.getInt(2 * (arc - kept));
            edges[arc] = neighborsAndEdges.getInt(2 * (arc - kept) + 1);
        }
        return new Adjacency(node, neighbors, edges);
    }

    private void prepend(int node, int neighbor, int edge) {
        int arc = --firstArc[node];
        arcToNeighbor[arc] = neighbor;
        arcToEdge[arc] = edge;
    }

    public int nodeCount() {
        return firstArc.length - 1;
    }

    public int begin(int node) {
        return firstArc[node - firstNode];
    }

    /** One past the node's last arc. */
    public int end(int node) {
        return firstArc[node - firstNode + 1];
    }

    public int degree(int node) {
        return end(node) - begin(node);
    }

    public int neighbor(int arc) {
        return arcToNeighbor[arc];
    }

    public int edge(int arc) {
        return arcToEdge[arc];
    }

    public int arcCount() {
        return arcToEdge.length;
    }

    public long sizeInBytes() {
        return Bytes.of(firstArc, arcToNeighbor, arcToEdge);
    }
}
