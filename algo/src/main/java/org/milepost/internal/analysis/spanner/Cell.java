package org.milepost.internal.analysis.spanner;

import org.milepost.internal.geometry.Earth;
import org.milepost.internal.geometry.Places;

/** A node of a {@link SplitTree}: a range of sites, their box, and two balls that hold them. */
final class Cell {
    final int number;
    final int from;
    final int to;

    /** The site nearest to the middle of the box. */
    final int centre;

    /** Of the ball around the centre. */
    final double radius;

    /** Of the ball around the middle of the box. */
    final double reach;

    private final double lowX;
    private final double lowY;
    private final double lowZ;
    private final double highX;
    private final double highY;
    private final double highZ;

    /** {@code box} has the lowest x, y and z, and then the highest. */
    Cell(int number, int from, int to, double[] box, Places sites) {
        this.number = number;
        this.from = from;
        this.to = to;
        lowX = box[0];
        lowY = box[1];
        lowZ = box[2];
        highX = box[3];
        highY = box[4];
        highZ = box[5];
        int nearest = from;
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int site = from; site < to; site++) {
            double offMiddle = offMiddle(sites, site);
            most = Math.max(most, offMiddle);
            if (offMiddle < least) {
                least = offMiddle;
                nearest = site;
            }
        }
        centre = nearest;
        reach = most;
        double farthest = 0;
        for (int site = from; site < to; site++) {
            farthest = Math.max(farthest, sites.chord(centre, site));
        }
        radius = farthest;
    }

    double middleX() {
        return (lowX + highX) / 2;
    }

    double middleY() {
        return (lowY + highY) / 2;
    }

    double middleZ() {
        return (lowZ + highZ) / 2;
    }

    /** The chord from a site to the middle of the box. */
    double offMiddle(Places sites, int site) {
        return Earth.norm(
                sites.coordinate(site, 0) - middleX(),
                sites.coordinate(site, 1) - middleY(),
                sites.coordinate(site, 2) - middleZ());
    }

    int size() {
        return to - from;
    }

    boolean isSingle() {
        return size() == 1;
    }

    boolean holds(int site) {
        return from <= site && site < to;
    }

    /** No pair of sites from the two cells has a shorter chord, even after rounding. For single sites it is their chord. */
    double gap(Cell other) {
        return Earth.norm(
                gap(lowX - other.highX, other.lowX - highX),
                gap(lowY - other.highY, other.lowY - highY),
                gap(lowZ - other.highZ, other.lowZ - highZ));
    }

    private static double gap(double above, double below) {
        return above > 0 ? above : below > 0 ? below : 0;
    }
}
