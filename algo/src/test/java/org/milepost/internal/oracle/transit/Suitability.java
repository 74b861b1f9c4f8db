package org.milepost.internal.oracle.transit;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.work.Work;
import org.milepost.testing.Reference;

/**
 * Buchholz's suitability test (2000), in O(n³) time: whether far pairs have a shortest path through a member within the
 * radius of each end. Any shortest path may serve, so it reads only plain distances, and shares no code with the product.
 */
final class Suitability {
    private final double[][] distances;
    private final double[][] hops;
    private int pairsExamined;

    record Pair(int source, int target) {}

    Suitability(Graph graph) {
        GraphBuilder twoWay = new GraphBuilder(Work.unlimited());
        IntStream.range(0, graph.edgeCount())
                .forEach(edge -> twoWay.addEdge(graph.source(edge), graph.target(edge), 1, true));
        distances = Reference.allDistances(graph);
        hops = Reference.allDistances(twoWay.build(graph.nodeCount()));
    }

    /** By the locality theorem, only pairs one hop beyond the radius need a look. */
    Optional<Pair> failingPair(int[] members, int radius) {
        return failingPair(members, radius, radius + 1, 0);
    }

    /** Among the pairs beyond the radius and at most {@code maxHops} apart, one that is more than {@code error} off. */
    Optional<Pair> failingPair(int[] members, int radius, int maxHops, double error) {
        pairsExamined = 0;
        for (int source = 0; source < hops.length; source++) {
            double[] toMember = throughAccessNodes(source, members, radius);
            for (int target = 0; target < hops.length; target++) {
                if (hops[source][target] > radius && hops[source][target] <= maxHops) {
                    pairsExamined++;
                    double best = Double.POSITIVE_INFINITY;
                    for (int exit : accessNodes(target, members, radius)) {
                        best = Math.min(best, toMember[exit] + distances[exit][target]);
                    }
                    if (best > distances[source][target] * (1 + 1e-14) + error) {
                        return Optional.of(new Pair(source, target));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private double[] throughAccessNodes(int source, int[] members, int radius) {
        double[] best = new double[hops.length];
        Arrays.fill(best, Double.POSITIVE_INFINITY);
        for (int entry : accessNodes(source, members, radius)) {
            for (int member : members) {
                best[member] = Math.min(best[member], distances[source][entry] + distances[entry][member]);
            }
        }
        return best;
    }

    int[] accessNodes(int node, int[] members, int radius) {
        return Arrays.stream(members)
                .filter(member -> hops[node][member] <= radius)
                .toArray();
    }

    /** By the last test. */
    int pairsExamined() {
        return pairsExamined;
    }

    /** Without regard to direction. */
    double hops(int source, int target) {
        return hops[source][target];
    }

    double distance(int source, int target) {
        return distances[source][target];
    }
}
