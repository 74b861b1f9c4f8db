package org.milepost.internal.geometry;

import org.milepost.internal.work.Sorting;
import org.milepost.internal.work.Work;

/** A list of points in space. Geographic ones lie on the Earth, and their distances are metres along it. Immutable. */
public final class Places {
    public static final int AXES = 3;

    private final double[] coordinates;
    private final boolean geographic;

    /** Two places, the lower index first, and their distance. */
    public record Link(int source, int target, double length) {}

    /** Takes x, y and z of each place in turn; for geographic ones, as {@link Earth#toSpace} gives them. */
    public Places(double[] coordinates, boolean geographic) {
        this.coordinates = coordinates;
        this.geographic = geographic;
    }

    public int count() {
        return coordinates.length / AXES;
    }

    public boolean isGeographic() {
        return geographic;
    }

    public double coordinate(int place, int axis) {
        return coordinates[AXES * place + axis];
    }

    /** The straight distance. */
    public double chord(int a, int b) {
        return Earth.norm(
                coordinate(a, 0) - coordinate(b, 0),
                coordinate(a, 1) - coordinate(b, 1),
                coordinate(a, 2) - coordinate(b, 2));
    }

    /** The distance of two places with this straight distance. It grows at least as fast as the chord. */
    public double length(double chord) {
        return geographic ? Earth.arc(chord) : chord;
    }

    public Link link(int a, int b) {
        return new Link(Math.min(a, b), Math.max(a, b), length(chord(a, b)));
    }

    /** The places in order of x, y, z and index. */
    public int[] sorted(Work work) {
        return Sorting.indexes(count(), this::compare, work);
    }

    /** For each place, the lowest index of one that coincides with it. */
    public int[] originals(int[] sorted, Work work) {
        int[] originals = new int[count()];
        for (int i = 0; i < sorted.length; i++) {
            work.tick(i);
            originals[sorted[i]] =
                    i > 0 && compare(sorted[i], sorted[i - 1]) == 0 ? originals[sorted[i - 1]] : sorted[i];
        }
        return originals;
    }

    private int compare(int a, int b) {
        int order = 0;
        for (int axis = 0; axis < AXES && order == 0; axis++) {
            order = Double.compare(coordinate(a, axis) + 0.0, coordinate(b, axis) + 0.0);
        }
        return order;
    }
}
