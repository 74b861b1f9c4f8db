package org.milepost.internal.analysis.crossings;

import java.math.BigInteger;
import java.util.List;
import java.util.SplittableRandom;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.Work;

/**
 * A drawing in exact integers, in which each node is nudged by too little to change any test that was not a tie. So no
 * node lies on an edge, and no three edges meet in a point, while all answers describe one real drawing.
 */
final class NudgedDrawing {
    private static final int FRACTION_BITS = 52;
    private static final int NUDGE_BITS = 64;

    private final Graph graph;
    private final Crossings.Drawing drawing;

    /** Every coordinate is a whole multiple of two to this power. */
    private final int unitExponent;

    /** The low bits that are added for the nudges. */
    private final int extraBits;

    private final int bits;

    /** How far along an edge a crossing lies. Both numbers are positive. */
    record Share(BigInteger part, BigInteger whole) implements Comparable<Share> {
        @Override
        public int compareTo(Share other) {
            return part.multiply(other.whole).compareTo(other.part.multiply(whole));
        }
    }

    private record Vector(BigInteger x, BigInteger y) {
        Vector minus(Vector other) {
            return new Vector(x.subtract(other.x), y.subtract(other.y));
        }

        BigInteger cross(Vector other) {
            return x.multiply(other.y).subtract(y.multiply(other.x));
        }

        BigInteger dot(Vector other) {
            return x.multiply(other.x).add(y.multiply(other.y));
        }
    }

    /** A straight edge. */
    static final class Line {
        private final Vector start;
        private final Vector end;
        private final Vector along;

        private Line(Vector start, Vector end) {
            this.start = start;
            this.end = end;
            along = end.minus(start);
        }

        private BigInteger side(Vector point) {
            return along.cross(point.minus(start));
        }

        private boolean parts(Line other) {
            return side(other.start).signum() * side(other.end).signum() < 0;
        }

        boolean crosses(Line other) {
            return parts(other) && other.parts(this);
        }

        Share shareUpTo(Line crossing) {
            BigInteger before = crossing.side(start).abs();
            return new Share(before, before.add(crossing.side(end).abs()));
        }

        /** Whether they have more than a point in common. */
        boolean overlaps(Line other) {
            if (side(other.start).signum() != 0 || side(other.end).signum() != 0) {
                return false;
            }
            BigInteger a = along.dot(other.start.minus(start));
            BigInteger b = along.dot(other.end.minus(start));
            return a.min(b).max(BigInteger.ZERO).compareTo(a.max(b).min(along.dot(along))) < 0;
        }
    }

    NudgedDrawing(Graph graph, Crossings.Drawing drawing, Work work) {
        this.graph = graph;
        this.drawing = drawing;
        int lowest = Math.getExponent(Crossings.FULL_TURN);
        int highest = lowest + 1;
        for (int node = 0; node < graph.nodeCount(); node++) {
            work.tick(node);
            for (double value : new double[] {drawing.wrap(drawing.x()[node]), drawing.y()[node]}) {
                if (value != 0 && Double.isFinite(value)) {
                    lowest = Math.min(lowest, Math.getExponent(value));
                    highest = Math.max(highest, Math.getExponent(value));
                }
            }
        }
        unitExponent = lowest - FRACTION_BITS;
        int plainBits = highest + 2 - unitExponent;
        // The tests are polynomials of degree four at most, so a nudge is multiplied by three coordinates.
        extraBits = 3 * plainBits + NUDGE_BITS + 16;
        bits = plainBits + extraBits;
    }

    int bytesPerShare() {
        return 160 + bits / 2;
    }

    /** The numbers of turns round the Earth after which one edge may meet another. */
    List<Integer> turns() {
        return drawing.geographic() ? List.of(0, 1, -1) : List.of(0);
    }

    Line line(int edge, int turns, boolean nudged) {
        int source = graph.source(edge);
        int target = graph.target(edge);
        return new Line(
                point(source, turns + drawing.turnsTowards(source, target), nudged),
                point(target, turns + drawing.turnsTowards(target, source), nudged));
    }

    private Vector point(int node, int turns, boolean nudged) {
        BigInteger x = whole(drawing.wrap(drawing.x()[node])).add(whole(turns * Crossings.FULL_TURN));
        BigInteger y = whole(drawing.y()[node]);
        if (!nudged) {
            return new Vector(x, y);
        }
        SplittableRandom random = new SplittableRandom(node);
        return new Vector(
                x.shiftLeft(extraBits).add(BigInteger.valueOf(random.nextLong())),
                y.shiftLeft(extraBits).add(BigInteger.valueOf(random.nextLong())));
    }

    private BigInteger whole(double value) {
        int exponent = Math.getExponent(value) - FRACTION_BITS;
        return BigInteger.valueOf((long) Math.scalb(value, -exponent)).shiftLeft(exponent - unitExponent);
    }
}
