package org.milepost.internal.trajectory.sharded;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.milepost.internal.geometry.Earth;
import org.milepost.internal.trajectory.tracks.Tracks;

/**
 * Parts time into slabs, and a slab that is still too large into cells of space by a k-d tree (Bentley, 1975), so that each
 * cell has about as many fixes of a sample. Only speed and memory depend on it.
 */
final class Tiling implements Serializable {
    private static final long serialVersionUID = 1L;

    /** A slab repeats two fixes of each life, so it is not made shorter than this many steps. */
    private static final int MIN_STEPS_PER_SLAB = 16;

    /** In distances. Of a narrower cell, too much would be copied to both halves. */
    private static final int MIN_WIDTH_TO_SPLIT = 4;

    private static final int AXES = 3;

    private sealed interface Node extends Serializable {}

    private record Cell(int number) implements Node {}

    private record Split(int axis, double at, Node below, Node above) implements Node {}

    /** A time and a position. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Sample(double time, double[] at) {}

    final Borders borders;
    private final List<Node> slabToRoot = new ArrayList<>();
    private final double distance;
    private final int samplesPerCell;
    private int cellCount;

    /** {@code values} are as {@link CleanShard.Survey} has them. */
    Tiling(double[] values, double spacing, Plan plan) {
        distance = plan.options().distance();
        samplesPerCell = plan.fixesPerShard() / Tasks.stride(plan.fixesPerShard());
        List<Sample> samples = IntStream.range(0, values.length / (1 + AXES))
                .map(i -> i * (1 + AXES))
                .mapToObj(at -> new Sample(values[at], Arrays.copyOfRange(values, at + 1, at + 1 + AXES)))
                .sorted(Comparator.comparingDouble(Sample::time))
                .toList();
        DoubleArrayList starts = new DoubleArrayList();
        int from = 0;
        do {
            int to = (int) Math.min(samples.size(), (long) from + samplesPerCell);
            while (to < samples.size()
                    && (samples.get(to).time == samples.get(to - 1).time
                            || samples.get(to).time - samples.get(from).time < MIN_STEPS_PER_SLAB * spacing)) {
                to++;
            }
            slabToRoot.add(divide(new ArrayList<>(samples.subList(from, to))));
            if (to < samples.size()) {
                starts.add(samples.get(to).time);
            }
            from = to;
        } while (from < samples.size());
        borders = new Borders(starts.toDoubleArray());
    }

    /** It halves the samples, so the recursion is shallow. */
    private Node divide(List<Sample> samples) {
        int axis = IntStream.range(0, AXES)
                .boxed()
                .max(Comparator.comparingDouble(each -> width(samples, each)))
                .orElseThrow();
        if (samples.size() <= samplesPerCell * 1.25 || width(samples, axis) <= MIN_WIDTH_TO_SPLIT * distance) {
            return new Cell(cellCount++);
        }
        samples.sort(Comparator.comparingDouble(sample -> sample.at[axis]));
        int half = samples.size() / 2;
        return new Split(
                axis,
                samples.get(half).at[axis],
                divide(samples.subList(0, half)),
                divide(samples.subList(half, samples.size())));
    }

    private static double width(List<Sample> samples, int axis) {
        DoubleSummaryStatistics range =
                samples.stream().mapToDouble(sample -> sample.at[axis]).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    int cellCount() {
        return cellCount;
    }

    /**
     * The cells that need a piece of track: those within half the distance of it. Two pieces in contact then share the cell
     * of the point between them.
     */
    void forEachCell(int slab, Tracks tracks, int firstFix, int lastFix, double extent, IntConsumer action) {
        if (slabToRoot.get(slab) instanceof Cell whole) {
            action.accept(whole.number);
            return;
        }
        double[] low = {tracks.x(firstFix), tracks.y(firstFix), tracks.z(firstFix)};
        double[] high = low.clone();
        double bulge = 0;
        for (int fix = firstFix + 1; fix <= lastFix; fix++) {
            double[] at = {tracks.x(fix), tracks.y(fix), tracks.z(fix)};
            for (int axis = 0; axis < AXES; axis++) {
                low[axis] = Math.min(low[axis], at[axis]);
                high[axis] = Math.max(high[axis], at[axis]);
            }
            if (tracks.isGeographic()) {
                // No point of a great circle is farther from its nearer end than three times the chord.
                bulge = Math.max(
                        bulge,
                        3
                                * Earth.norm(
                                        at[0] - tracks.x(fix - 1),
                                        at[1] - tracks.y(fix - 1),
                                        at[2] - tracks.z(fix - 1)));
            }
        }
        double rounding = 64 * Math.ulp(extent + distance);
        visit(slabToRoot.get(slab), low, high, distance / 2 + bulge + rounding, action);
    }

    private static void visit(Node node, double[] low, double[] high, double margin, IntConsumer action) {
        if (!(node instanceof Split split)) {
            action.accept(((Cell) node).number);
            return;
        }
        if (low[split.axis] - margin <= split.at) {
            visit(split.below, low, high, margin, action);
        }
        if (high[split.axis] + margin >= split.at) {
            visit(split.above, low, high, margin, action);
        }
    }
}
