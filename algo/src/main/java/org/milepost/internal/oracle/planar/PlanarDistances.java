package org.milepost.internal.oracle.planar;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.milepost.internal.graph.DistanceBound;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.oracle.portable.ConnectionList;
import org.milepost.internal.work.Work;

/**
 * Thorup's distance labels, within a factor of 1 + epsilon. A symmetric graph needs one shortest-path tree and one set of
 * labels. A directed one needs labels for each scale of distance, doubling from the least positive weight, and a query
 * searches for the first scale that answers. That takes tens of kilobytes a node, so prefer an exact method wherever one
 * fits. Immutable.
 */
public final class PlanarDistances {
    private final boolean symmetric;
    private final List<ScaleLabels> scales = new ArrayList<>();
    /** The longest answer that each scale may give. */
    private final double[] cutoffs;

    /** {@code checkSize} is told the bytes so far, and may throw. */
    public PlanarDistances(
            Graph graph, boolean symmetric, Skeleton embedding, double epsilon, LongConsumer checkSize, Work work) {
        this.symmetric = symmetric;
        List<CoverRule> rules = symmetric ? List.of(CoverRule.symmetric(epsilon)) : directedRules(graph, epsilon, work);
        cutoffs = rules.stream()
                .mapToDouble(rule -> (1 + epsilon / 2) * rule.scale())
                .toArray();
        for (CoverRule rule : rules) {
            long before = sizeInBytes();
            scales.add(new ScaleLabels(graph, embedding, rule, bytes -> checkSize.accept(before + bytes), work));
        }
    }

    /** The first scale's error is below every positive weight, so a distance of zero comes out as zero. */
    private static List<CoverRule> directedRules(Graph graph, double epsilon, Work work) {
        double lightest = IntStream.range(0, graph.edgeCount())
                .mapToDouble(graph::weight)
                .filter(weight -> weight > 0)
                .min()
                .orElse(1);
        double longest = DistanceBound.of(graph, work) * (1 + 1e-9);
        List<CoverRule> rules = new ArrayList<>();
        for (double scale = lightest; rules.isEmpty() || scale / 2 < longest; scale *= 2) {
            rules.add(CoverRule.directed(epsilon, scale));
        }
        return rules;
    }

    public double distance(int source, int target) {
        return source == target
                ? 0
                : ConnectionList.firstAnswer(cutoffs, scale -> scales.get(scale).distance(source, target));
    }

    public byte[] label(int node, long build) {
        return ConnectionList.toDistanceLabel(
                build,
                node,
                symmetric,
                cutoffs,
                (scale, direction) -> scales.get(scale).connections(node, direction));
    }

    public int scaleCount() {
        return scales.size();
    }

    public long sizeInBytes() {
        return scales.stream().mapToLong(ScaleLabels::sizeInBytes).sum();
    }
}
