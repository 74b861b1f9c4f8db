package org.milepost.internal.route.snap;

import org.milepost.internal.geometry.Earth;

/** A position as distances are worked out on it: on the unit sphere if it is geographic, and otherwise at height zero. */
record Point3(double x, double y, double z) {
    static Point3 onSphere(double longitude, double latitude) {
        double[] metres = Earth.toSpace(longitude, latitude, 0);
        return new Point3(metres[0] / Earth.RADIUS, metres[1] / Earth.RADIUS, metres[2] / Earth.RADIUS);
    }

    private static double squared(double x, double y, double z) {
        return x * x + y * y + z * z;
    }

    double dot(Point3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    Point3 cross(Point3 other) {
        return new Point3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    Point3 plus(double factor, Point3 other) {
        return new Point3(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    Point3 times(double factor) {
        return new Point3(factor * x, factor * y, factor * z);
    }

    double squaredLength() {
        return squared(x, y, z);
    }

    double length() {
        return Math.sqrt(squaredLength());
    }

    double gapTo(Point3 other) {
        return squared(x - other.x, y - other.y, z - other.z);
    }

    Point3 unit() {
        return times(1 / length());
    }
}
