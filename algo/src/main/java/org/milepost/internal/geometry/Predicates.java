package org.milepost.internal.geometry;

import java.math.BigDecimal;
import org.locationtech.jts.geom.Coordinate;

/**
 * Exact orientation and in-circle tests: in floating point where an error bound allows, and otherwise in big decimals,
 * which stand in for the faster adaptive arithmetic of Shewchuk (1997). JTS's own tests round, and edge flips are sure
 * to end only if no two tests contradict each other.
 */
public final class Predicates {
    /** Well above Shewchuk's bounds for both determinants. */
    private static final double RELATIVE_ERROR = 1e-14;

    private static final double UNDERFLOW = 1e-280;

    private Predicates() {}

    /** 1 if c is left of the line from a to b, -1 if it is right, and 0 if it is on it. */
    public static int turn(Coordinate a, Coordinate b, Coordinate c) {
        double left = (a.x - c.x) * (b.y - c.y);
        double right = (a.y - c.y) * (b.x - c.x);
        if (Math.abs(left - right) > RELATIVE_ERROR * (Math.abs(left) + Math.abs(right)) + UNDERFLOW) {
            return left > right ? 1 : -1;
        }
        boolean plainlyZero = a.equals2D(b) || ((a.x == c.x || b.y == c.y) && (a.y == c.y || b.x == c.x));
        return plainlyZero ? 0 : cross(a, b, c).signum();
    }

    /** Whether d is strictly inside the circle through a, b and c, which run anticlockwise. */
    public static boolean inCircle(Coordinate a, Coordinate b, Coordinate c, Coordinate d) {
        Coordinate[] ring = {a, b, c, a, b};
        double sum = 0;
        double magnitude = 0;
        for (int i = 0; i < 3; i++) {
            double lift = (ring[i].x - d.x) * (ring[i].x - d.x) + (ring[i].y - d.y) * (ring[i].y - d.y);
            double left = (ring[i + 1].x - d.x) * (ring[i + 2].y - d.y);
            double right = (ring[i + 1].y - d.y) * (ring[i + 2].x - d.x);
            sum += lift * (left - right);
            magnitude += lift * (Math.abs(left) + Math.abs(right));
        }
        if (Math.abs(sum) > RELATIVE_ERROR * magnitude + UNDERFLOW) {
            return sum > 0;
        }
        BigDecimal exact = BigDecimal.ZERO;
        for (int i = 0; i < 3; i++) {
            BigDecimal lift =
                    minus(ring[i].x, d.x).pow(2).add(minus(ring[i].y, d.y).pow(2));
            exact = exact.add(lift.multiply(cross(ring[i + 1], ring[i + 2], d)));
        }
        return exact.signum() > 0;
    }

    private static BigDecimal cross(Coordinate a, Coordinate b, Coordinate origin) {
        return minus(a.x, origin.x)
                .multiply(minus(b.y, origin.y))
                .subtract(minus(a.y, origin.y).multiply(minus(b.x, origin.x)));
    }

    private static BigDecimal minus(double a, double b) {
        return new BigDecimal(a).subtract(new BigDecimal(b));
    }
}
