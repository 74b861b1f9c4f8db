package org.milepost.internal.oracle.blocks;

import java.util.stream.IntStream;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.WeightProfile;
import org.milepost.internal.oracle.DistanceArray;

/**
 * Each node's distance to the root of its tree and from it, so that the length of a stretch is a difference. A node's
 * numbers lie side by side, and it has only those that the graph calls for.
 *
 * <p>With one-way edges a step may be impassable. The sum then starts again, and a count of such <em>barriers</em> tells
 * whether a stretch has one. Where sums are rounded, a second double keeps what the first lost (Dekker, 1971), since a
 * short stretch far from the root would otherwise cancel to noise.
 */
final class RootDistances {
    /** Two doubles keep ten digits of a step that is at least this share of the sum. */
    private static final double LEAST_SAFE_STEP = 0x1p-70;

    /** And of a stretch that is at least this share, however many smaller steps it has. */
    private static final double LEAST_SAFE_STRETCH = 0x1p-40;

    private final DistanceArray numbers;
    private final Shape shape;
    private final int stride;
    private final int downwardOffset;
    private boolean lostDigits;

    /** Which numbers a node needs. */
    record Shape(boolean directed, boolean rounded) {
        static Shape of(Graph graph, WeightProfile profile) {
            boolean exact = profile.fitsInt()
                    || (graph.hasWholeWeights()
                            && IntStream.range(0, graph.edgeCount())
                                            .mapToDouble(graph::weight)
                                            .sum()
                                    < 0x1p53);
            return new Shape(!profile.symmetric(), !exact);
        }

        int numbersPerDirection() {
            return 1 + (rounded ? 1 : 0) + (directed ? 1 : 0);
        }

        int numbersPerNode() {
            return numbersPerDirection() * (directed ? 2 : 1);
        }
    }

    RootDistances(DistanceArray numbers, Shape shape) {
        this.numbers = numbers;
        this.shape = shape;
        stride = shape.numbersPerNode();
        downwardOffset = stride - shape.numbersPerDirection();
    }

    private long address(int node, Direction direction) {
        return (long) stride * node + (direction == Direction.OUTGOING ? 0 : downwardOffset);
    }

    private double barriers(long address) {
        return numbers.get(address + downwardOffset - 1);
    }

    /** Puts a node one step below its finished parent. {@code OUTGOING} is towards the root. */
    void extend(int node, int parent, Direction direction, double step) {
        long own = address(node, direction);
        long above = address(parent, direction);
        boolean barrier = step == Double.POSITIVE_INFINITY;
        if (shape.directed) {
            numbers.set(own + downwardOffset - 1, barriers(above) + (barrier ? 1 : 0));
        }
        if (barrier) {
            return;
        }
        double before = numbers.get(above);
        double sum = before + step;
        numbers.set(own, sum);
        if (shape.rounded) {
            double added = sum - before;
            double lost = (before - (sum - added)) + (step - added) + numbers.get(above + 1);
            double high = sum + lost;
            numbers.set(own, high);
            numbers.set(own + 1, lost - (high - sum));
            lostDigits |= step > 0 && step < LEAST_SAFE_STEP * sum;
        }
    }

    /**
     * The distance from a node to its ancestor, or with {@code INCOMING} from the ancestor. NaN if it is too short, beside
     * the weights above it, for two doubles to tell.
     */
    double stretch(int node, int ancestor, Direction direction) {
        long own = address(node, direction);
        long above = address(ancestor, direction);
        if (shape.directed && barriers(own) != barriers(above)) {
            return Double.POSITIVE_INFINITY;
        }
        double sum = numbers.get(own);
        double length = sum - numbers.get(above);
        if (!shape.rounded) {
            return length;
        }
        length += numbers.get(own + 1) - numbers.get(above + 1);
        return (lostDigits && length < LEAST_SAFE_STRETCH * sum) ? Double.NaN : length;
    }
}
