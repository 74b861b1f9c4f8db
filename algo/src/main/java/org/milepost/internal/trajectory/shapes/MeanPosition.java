package org.milepost.internal.trajectory.shapes;

import org.milepost.internal.geometry.Earth;

/**
 * A mean of positions, under weights that add up to one. On the Earth it has the mean direction and the mean height,
 * since the plain mean lies underground.
 */
final class MeanPosition {
    /** A shorter mean of unit vectors points wherever rounding sends it. */
    private static final double MIN_LENGTH = 1e-9;

    private final boolean geographic;
    private final double[] origin;

    /** Cartesian offsets are summed from the origin, so that a mean of equal positions is exactly that position. */
    private final double[] sum = new double[3];

    private double height;

    /** {@code origin} is one of the positions. It stands in for the mean of those that balance around the Earth. */
    MeanPosition(boolean geographic, double[] origin) {
        this.geographic = geographic;
        this.origin = origin;
    }

    void add(double[] position, double weight) {
        add(position, weight, 1);
    }

    /** Adds all positions of a steady move. */
    void addMove(double[] from, double[] to, double weight) {
        // The mean of an arc lies farther out than the middle of its chord, by this factor.
        double half = geographic ? Earth.angle(from, to) / 2 : 0;
        double bulge = half == 0 ? 1 : Math.tan(half) / half;
        add(from, weight / 2, bulge);
        add(to, weight / 2, bulge);
    }

    private void add(double[] position, double weight, double bulge) {
        if (!geographic) {
            for (int axis = 0; axis < 3; axis++) {
                sum[axis] += weight * (position[axis] - origin[axis]);
            }
            return;
        }
        double radius = Earth.norm(position);
        height += weight * (radius - Earth.RADIUS);
        for (int axis = 0; radius > 0 && axis < 3; axis++) {
            sum[axis] += weight * bulge * position[axis] / radius;
        }
    }

    double[] get() {
        if (!geographic) {
            return new double[] {origin[0] + sum[0], origin[1] + sum[1], origin[2] + sum[2]};
        }
        double length = Earth.norm(sum);
        if (length < MIN_LENGTH) {
            return origin;
        }
        double scale = (Earth.RADIUS + height) / length;
        return new double[] {scale * sum[0], scale * sum[1], scale * sum[2]};
    }
}
