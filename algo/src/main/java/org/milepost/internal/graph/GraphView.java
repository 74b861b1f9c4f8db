package org.milepost.internal.graph;

/**
 * What a search needs of a graph. A {@link Graph} is one; so is a graph with changes laid over it, whose removed edges
 * keep their numbers and weigh infinity. Immutable.
 */
public interface GraphView {
    int nodeCount();

    /** One more than the highest number of an edge. */
    int edgeCount();

    /** Rows that hold this node's arcs. They need not hold any other node's. */
    Adjacency arcsAt(int node, Direction direction);

    int source(int edge);

    int target(int edge);

    boolean isUndirected(int edge);

    /** Infinite if the edge has been removed. */
    double weight(int edge);

    /** Whether the weight is finite. Cheaper than reading it. */
    boolean isPresent(int edge);

    /** No edge weighs less. Infinite if there are no edges. */
    double minWeight();

    /** False if a weight may have a fraction. */
    boolean hasWholeWeights();

    /** The order in which results list nodes that tie. */
    int compareNodes(int a, int b);

    default int otherEnd(int edge, int node) {
        return source(edge) ^ target(edge) ^ node;
    }

    /** Is given the two ends of an arc. */
    interface ArcVisitor {
        void visit(int tail, int head);
    }

    /** Visits each direction in which an edge can be walked; none for a loop. */
    default void forEachArc(int edge, ArcVisitor visitor) {
        if (source(edge) != target(edge)) {
            visitor.visit(source(edge), target(edge));
            if (isUndirected(edge)) {
                visitor.visit(target(edge), source(edge));
            }
        }
    }

    /** The first lightest edge that leads from one node to the other, or -1. It scans the end of lower degree. */
    default int lightestEdge(int from, int to) {
        Adjacency leaving = arcsAt(from, Direction.OUTGOING);
        Adjacency arriving = arcsAt(to, Direction.INCOMING);
        boolean forwards = leaving.degree(from) <= arriving.degree(to);
        Adjacency arcs = forwards ? leaving : arriving;
        int near = forwards ? from : to;
        int lightest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int arc = arcs.begin(near); arc < arcs.end(near); arc++) {
            if (arcs.neighbor(arc) == (forwards ? to : from) && weight(arcs.edge(arc)) < least) {
                lightest = arcs.edge(arc);
                least = weight(lightest);
            }
        }
        return lightest;
    }
}
