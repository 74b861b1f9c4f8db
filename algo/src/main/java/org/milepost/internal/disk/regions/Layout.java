package org.milepost.internal.disk.regions;

import org.milepost.internal.disk.store.Pages;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.work.ScratchFile;

/**
 * Where the parts of an index lie in its file, counted in longs.
 *
 * @param homes for each node its home, or {@link #NO_REGION} if it has no arc
 * @param firstMembers for each portal, and one more, where the list of its regions starts
 * @param headers a {@link Header} for each region
 * @param tiles {@link #NO_TILES} if there are none
 * @param lanes the width of a strip of {@link Tiles}
 */
record Layout(
        ScratchFile file,
        Budget budget,
        Shape shape,
        long homes,
        long firstMembers,
        long headers,
        long tiles,
        int lanes) {
    static final int NO_REGION = -1;
    static final long NO_TILES = -1;

    boolean hasTiles() {
        return tiles != NO_TILES;
    }

    Layout withTiles(long position, int width) {
        return new Layout(file, budget, shape, homes, firstMembers, headers, position, width);
    }

    /**
     * Where one region lies. Its parts are adjacent, and the two directions share those that are equal.
     *
     * @param firstSlot the nodes of all earlier regions
     * @param boundary a portal and a local number for each boundary node, by portal
     */
    record Header(int nodes, int arcs, int portals, long firstSlot, long boundary, Side forward, Side backward) {
        static final int LONGS = 8;

        static Header read(Pages file, long at) {
            long counts = file.get(at);
            return new Header(
                    IntPairs.major(counts),
                    IntPairs.minor(counts),
                    (int) file.get(at + 1),
                    file.get(at + 2),
                    file.get(at + 3),
                    new Side(file.get(at + 4), file.get(at + 5)),
                    new Side(file.get(at + 6), file.get(at + 7)));
        }

        void write(Run.Writer out) {
            out.add(IntPairs.of(nodes, arcs)).add(portals).add(firstSlot).add(boundary);
            out.add(forward.lists).add(forward.clique).add(backward.lists).add(backward.clique);
        }

        Side side(Direction direction) {
            return direction == Direction.OUTGOING ? forward : backward;
        }
    }

    /** A region in one direction: its {@link Adjacency}, and its clique by rows. */
    record Side(long lists, long clique) {}
}
