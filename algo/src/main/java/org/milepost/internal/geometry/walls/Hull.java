package org.milepost.internal.geometry.walls;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.milepost.internal.geometry.Predicates;

/** A convex hull as its lower and upper chain (Andrew, 1979), which finds its outermost point in O(log n) tests. */
final class Hull {
    private final Coordinate[] lower;
    private final Coordinate[] upper;

    Hull(Coordinate[] points) {
        lower = chain(points.clone(), 1);
        upper = chain(points.clone(), -1);
    }

    Hull(Hull first, Hull second) {
        lower = chain(join(first.lower, second.lower), 1);
        upper = chain(join(first.upper, second.upper), -1);
    }

    private static Coordinate[] join(Coordinate[] first, Coordinate[] second) {
        Coordinate[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    private static Coordinate[] chain(Coordinate[] points, int turn) {
        Arrays.sort(points);
        int size = 0;
        for (Coordinate point : points) {
            if (size == 0 || !point.equals2D(points[size - 1])) {
                while (size > 1 && Predicates.turn(points[size - 2], points[size - 1], point) != turn) {
                    size--;
                }
                points[size++] = point;
            }
        }
        return Arrays.copyOf(points, size);
    }

    /** The {@link Ray#side} of the point that is farthest left, for a {@code direction} of 1, or right, for -1. */
    int outermostSide(Ray ray, int direction) {

        double eastward = direction * (ray.through().x - ray.eye().x);
        if (eastward == 0) {
            return ray.side(lower[direction * (ray.through().y - ray.eye().y) > 0 ? 0 : lower.length - 1]);
        }
        Coordinate[] chain = eastward > 0 ? upper : lower;
        int low = 0;
        int high = chain.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (direction * ray.drift(chain[middle], chain[middle + 1]) > 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return ray.side(chain[low]);
    }
}
