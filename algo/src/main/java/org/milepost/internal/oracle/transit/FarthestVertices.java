package org.milepost.internal.oracle.transit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.milepost.internal.graph.BreadthFirst;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.NodeHeap;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.search.Dijkstra;
import org.milepost.internal.work.Work;

/**
 * Chooses centres until every node has one within a round trip of some length, by the farthest-first traversal of
 * Gonzalez (1985), which is Buchholz's Farthest Vertex III. Going by its centre then adds at most that round trip at
 * each end. Each centre costs two bounded searches, O(m log n) time at worst.
 *
 * <p>Buchholz measures in hops and multiplies by the heaviest weight; measuring distances gives the same bound with far
 * fewer centres.
 */
final class FarthestVertices {
    final int[] nodeToCentre;
    final double[] toCentre;
    final double[] fromCentre;

    private final Graph graph;
    private final Dijkstra out;
    private final Dijkstra in;

    /** Adds to {@code centres}, telling {@code checkCount} their number as it grows. */
    FarthestVertices(Graph graph, BitSet centres, double maxRoundTrip, IntConsumer checkCount, Work work) {
        work.phase("choosing centres", 0);
        work.reserve((40L + 2 * Dijkstra.BYTES_PER_NODE) * graph.nodeCount(), "choosing centres");
        this.graph = graph;
        nodeToCentre = new int[graph.nodeCount()];
        toCentre = new double[graph.nodeCount()];
        fromCentre = new double[graph.nodeCount()];
        out = new Dijkstra(graph);
        in = new Dijkstra(graph);
        Arrays.fill(toCentre, Double.POSITIVE_INFINITY);
        centres.stream().forEach(centre -> add(centre, maxRoundTrip, work));
        NodeHeap heap = new NodeHeap(graph.nodeCount());
        IntStream.range(0, graph.nodeCount()).forEach(node -> heap.offer(node, -roundTrip(node)));
        for (int count = centres.cardinality(); -heap.minKey() > maxRoundTrip; ) {
            double known = -heap.minKey();
            int node = heap.poll();
            if (known == roundTrip(node)) {
                checkCount.accept(++count);
                centres.set(node);
                add(node, known, work);
            } else {
                heap.offer(node, -roundTrip(node));
            }
        }
    }

    private double roundTrip(int node) {
        return toCentre[node] + fromCentre[node];
    }

    /** No node is farther than {@code reach} from its centre, so the searches can stop there. */
    private void add(int centre, double reach, Work work) {
        out.start(centre, Direction.OUTGOING);
        in.start(centre, Direction.INCOMING);
        out.runWithin(node -> true, Graph.MAX_WEIGHT, reach, work);
        in.runWithin(node -> true, Graph.MAX_WEIGHT, reach, work);
        out.reached().forEach(node -> {
            if (out.distance(node) + in.distance(node) < roundTrip(node)) {
                nodeToCentre[node] = centre;
                toCentre[node] = in.distance(node);
                fromCentre[node] = out.distance(node);
            }
        });
    }

    /** The most hops between a node and its centre. */
    int maxHops(Skeleton skeleton, Work work) {
        Buckets byCentre = Buckets.of(graph.nodeCount(), graph.nodeCount(), node -> nodeToCentre[node]);
        BreadthFirst ball = new BreadthFirst(skeleton);
        int hops = 0;
        for (int centre = 0; centre < graph.nodeCount(); centre++) {
            while (byCentre.begin(centre) < byCentre.end(centre)) {
                ball.reset();
                ball.visit(centre, hops, work);
                if (byCentre.stream(centre).allMatch(node -> ball.hops(node) != BreadthFirst.UNREACHED)) {
                    break;
                }
                hops += 1 + hops / 4;
            }
        }
        return hops;
    }
}
