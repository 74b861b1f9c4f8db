package org.milepost.internal.geometry.walls;

/** A point as the user gives it: x and y, or longitude and latitude. */
public record Spot(double x, double y) {
    @Override
    public String toString() {
        return "(" + x + ", " + y + ")";
    }
}
