package org.milepost.internal.graph;

import java.util.Arrays;
import org.milepost.internal.work.Work;

/** Tests whether every distance is the same in both directions, however the edges are stored. */
public final class Symmetry {
    private Symmetry() {}

    /** True if the lightest arc from a to b weighs the same as the lightest from b to a, for all a and b. */
    public static boolean holds(Graph graph, Work work) {
        return graph.outgoing() == graph.incoming()
                || work.withScratch(16L * graph.nodeCount(), "the symmetry test", () -> compare(graph, work));
    }

    private static boolean compare(Graph graph, Work work) {
        double[] lightestOut = new double[graph.nodeCount()];
        double[] lightestIn = new double[graph.nodeCount()];
        Arrays.fill(lightestOut, Double.POSITIVE_INFINITY);
        Arrays.fill(lightestIn, Double.POSITIVE_INFINITY);
        Adjacency out = graph.outgoing();
        Adjacency in = graph.incoming();
        for (int node = 0; node < graph.nodeCount(); node++) {
            work.tick(node);
            collect(graph, out, node, lightestOut);
            collect(graph, in, node, lightestIn);
            // An incoming arc without a partner shows up as an outgoing one at its other end.
            for (int arc = out.begin(node); arc < out.end(node); arc++) {
                int neighbor = out.neighbor(arc);
                if (lightestOut[neighbor] != lightestIn[neighbor]) {
                    return false;
                }
            }
            clear(out, node, lightestOut);
            clear(in, node, lightestIn);
        }
        return true;
    }

    private static void collect(Graph graph, Adjacency arcs, int node, double[] lightest) {
        for (int arc = arcs.begin(node); arc < arcs.end(node); arc++) {
            int neighbor = arcs.neighbor(arc);
            lightest[neighbor] = Math.min(lightest[neighbor], graph.weight(arcs.edge(arc)));
        }
    }

    private static void clear(Adjacency arcs, int node, double[] lightest) {
        for (int arc = arcs.begin(node); arc < arcs.end(node); arc++) {
            lightest[arcs.neighbor(arc)] = Double.POSITIVE_INFINITY;
        }
    }
}
