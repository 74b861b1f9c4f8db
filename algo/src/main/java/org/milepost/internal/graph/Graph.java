package org.milepost.internal.graph;

import java.util.Arrays;
import org.milepost.MilepostException;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.Sorting;
import org.milepost.internal.work.Work;

/** A weighted multigraph whose edges are each directed or undirected. Immutable. */
public final class Graph implements GraphView {
    /** Larger weights could add up to infinity, which would read as "unreachable". */
    public static final double MAX_WEIGHT = 1e290;

    private final Topology topology;
    private final double[] edgeToWeight;
    private final int lightestEdge;
    private final boolean wholeWeights;

    Graph(Topology topology, double[] edgeToWeight) {
        this.topology = topology;
        this.edgeToWeight = edgeToWeight;
        int lightest = -1;
        boolean whole = true;
        for (int edge = 0; edge < edgeToWeight.length; edge++) {
            double weight = edgeToWeight[edge];
            if (!(Math.abs(weight) <= MAX_WEIGHT)) {
                throw new MilepostException("Edge " + edge + " has the weight " + weight
                        + ". Use a finite number no larger than " + MAX_WEIGHT + ".");
            }
            if (lightest < 0 || weight < edgeToWeight[lightest]) {
                lightest = edge;
            }
            whole &= weight == Math.rint(weight);
        }
        lightestEdge = lightest;
        wholeWeights = whole;
    }

    @Override
    public int nodeCount() {
        return topology.nodeCount;
    }

    @Override
    public int edgeCount() {
        return edgeToWeight.length;
    }

    public Adjacency outgoing() {
        return topology.outgoing;
    }

    public Adjacency incoming() {
        return topology.incoming;
    }

    public Adjacency adjacency(Direction direction) {
        return direction == Direction.OUTGOING ? topology.outgoing : topology.incoming;
    }

    @Override
    public Adjacency arcsAt(int node, Direction direction) {
        return adjacency(direction);
    }

    @Override
    public int source(int edge) {
        return topology.edgeToSource[edge];
    }

    @Override
    public int target(int edge) {
        return topology.edgeToTarget[edge];
    }

    @Override
    public boolean isUndirected(int edge) {
        return topology.undirected.get(edge);
    }

    @Override
    public double weight(int edge) {
        return edgeToWeight[edge];
    }

    @Override
    public boolean isPresent(int edge) {
        return true;
    }

    @Override
    public int compareNodes(int a, int b) {
        return Integer.compare(a, b);
    }

    /** The first edge of least weight, or -1 if there are no edges. */
    public int lightestEdge() {
        return lightestEdge;
    }

    @Override
    public double minWeight() {
        return lightestEdge < 0 ? Double.POSITIVE_INFINITY : edgeToWeight[lightestEdge];
    }

    /** The edges by weight, then index. */
    public int[] edgesByWeight(Work work) {
        work.reserve(8L * edgeCount(), "sorting the relationships");
        return Sorting.indexes(edgeCount(), (a, b) -> Double.compare(edgeToWeight[a], edgeToWeight[b]), work);
    }

    @Override
    public boolean hasWholeWeights() {
        return wholeWeights;
    }

    /** The same topology with other weights. The graph takes ownership of the array. */
    public Graph withWeights(double[] weights) {
        if (weights.length != edgeCount()) {
            throw new IllegalArgumentException(weights.length + " weights for " + edgeCount() + " edges");
        }
        return new Graph(topology, weights);
    }

    /** Whether both graphs have the same nodes, and the same edges and weights in the same order. */
    public boolean sameAs(Graph other) {
        return topology.sameAs(other.topology) && Arrays.equals(edgeToWeight, other.edgeToWeight);
    }

    /** A hash of the nodes and edges, without the weights. */
    public long topologyFingerprint() {
        return topology.fingerprint;
    }

    /** A hash of the nodes, edges and weights. */
    public long fingerprint() {
        return Arrays.stream(edgeToWeight)
                .mapToLong(Double::doubleToLongBits)
                .reduce(topology.fingerprint, Fingerprint::extend);
    }

    /** Whether both hold the very same arrays of nodes and edges. */
    public boolean sharesTopology(Graph other) {
        return topology == other.topology;
    }

    public long sizeInBytes() {
        return topology.sizeInBytes() + Bytes.of(edgeToWeight);
    }
}
