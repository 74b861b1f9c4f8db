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
 * Distance labels for planar graphs, within a factor of 1 + ε (Thorup, 2001).
 *
 * <p>The graph is split recursively along shortest paths, and any route meets one of them. A node stores its distances
 * to only O(1/ε) places on each such path around it, chosen so that going by one of them is never much of a detour. A
 * query takes the best way onto a shared path, along it and off again.
 *
 * <p>A symmetric graph needs one shortest-path tree and one set of labels: O(n log n / ε) space and O(log n / ε) a
 * query. A directed one needs a set for each of S <em>scales</em> of distance, which double from the least positive
 * weight to a bound on the longest distance. Bjerg and Laursen (2004) bound the build of each by O(n log³ n / ε). A
 * query bisects for the first scale that answers. It uses the labels themselves for that, where the source has a
 * second, coarser family, and so takes O(log S log n / ε).
 *
 * <p>Directed labels take tens of kilobytes a node, and the bounds hold on planar graphs only, so prefer an exact
 * method wherever one fits. Immutable.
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
