package org.milepost.internal.disk.regions;

import java.util.Arrays;
import org.milepost.internal.graph.Direction;

/**
 * Looks up the stored distances between all boundary nodes. The matrix is cut into strips of about √B rows, and each is
 * stored by columns, so that a block is a square tile and two boundary sets meet in a few runs of blocks. A matrix for
 * each pair of regions would be one run, but would store each distance four times.
 */
final class Tiles implements Overlay {
    private final IndexReader index;
    private final double[] column;
    private Boundary exits;
    private double[] toExits = {};
    private boolean outgoing;

    Tiles(IndexReader index, Boundary exits) {
        this.index = index;
        this.exits = exits;
        column = new double[index.layout.lanes()];
    }

    @Override
    public void start(Boundary boundary, double[] distances, Direction direction) {
        exits = boundary;
        toExits = distances;
        outgoing = direction == Direction.OUTGOING;
    }

    @Override
    public void fill(Boundary entries, double[] into) {
        Arrays.fill(into, 0, entries.size(), Double.POSITIVE_INFINITY);
        Boundary rows = outgoing ? exits : entries;
        Boundary columns = outgoing ? entries : exits;
        int lanes = column.length;
        for (int first = 0, end = 0; first < rows.size(); first = end) {
            int strip = rows.portal(first) / lanes;
            while (end < rows.size() && rows.portal(end) / lanes == strip) {
                end++;
            }
            for (int to = 0; to < columns.size(); to++) {
                index.file.readDistances(position(strip, columns.portal(to)), column, lanes);
                for (int from = first; from < end; from++) {
                    int entry = outgoing ? to : from;
                    double distance = toExits[outgoing ? from : to] + column[rows.portal(from) - strip * lanes];
                    if (distance < into[entry]) {
                        into[entry] = distance;
                    }
                }
            }
        }
    }

    double between(int from, int to) {
        return index.file.distance(position(from / column.length, to) + from % column.length);
    }

    private long position(int strip, int to) {
        return index.layout.tiles() + ((long) strip * index.shape.portals() + to) * column.length;
    }
}
