package org.milepost.internal.disk.separator;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.Run;

/**
 * Cuts a slab at light levels near the quantiles of its edges. A level is <em>light</em> if cutting there costs at most
 * N/√M nodes, for N edges of which M fit memory. Each quantile takes the lightest level of a window around it.
 * If none is light, it takes the nearest light level on each side, and the slab
 * between them is shallow, as each of its levels holds N/√M edges. {@link CorridorCut} then improves each cut. It takes a few scans.
 */
final class LevelCuts {
    private static final long NONE = -1;

    private final Slab slab;
    private final BlockStore store;
    private final double rootOfMemory;
    private final Quantile[] quantiles;
    private final List<Slab> slabs = new ArrayList<>();
    /** The slab being written, and the first edge that no slab has yet. */
    private Run.Writer open;

    private long position;
    private boolean isShallow;

    /** What the scan finds around one quantile. Positions count edges. */
    private static final class Quantile {
        long at;
        long lightest = NONE;
        int weight = Integer.MAX_VALUE;
        long lightBefore = NONE;
        long lightAfter = NONE;
    }

    private LevelCuts(Slab slab, int ways, long memoryEdges, BlockStore store) {
        this.slab = slab;
        this.store = store;
        open = new Run.Writer(store, Slab.WIDTH);
        rootOfMemory = Math.sqrt((double) memoryEdges);
        quantiles = new Quantile[ways - 1];
        for (int i = 0; i < quantiles.length; i++) {
            quantiles[i] = new Quantile();
            quantiles[i].at = slab.size() * (i + 1) / ways;
        }
    }

    /** The slabs, in order. Those of a slab that came from a search are all smaller than it by a share. */
    static List<Slab> cut(Slab slab, int ways, long memoryEdges, BlockStore store) {
        LevelCuts cuts = new LevelCuts(slab, ways, memoryEdges, store);
        cuts.weighLevels();
        return cuts.write();
    }

    /** Half the width of a quantile's window. */
    private long reach() {
        return slab.size() / (2L * quantiles.length + 2) / 2;
    }

    private boolean isLight(int weight) {
        return weight <= slab.size() / rootOfMemory;
    }

    private void weighLevels() {
        int depthOfLastLight = 0;
        long lastLight = NONE;
        int passed = 0;
        int answered = 0;
        try (LevelScan level = new LevelScan(slab, 0, store)) {
            while (level.next()) {
                for (; passed < quantiles.length && quantiles[passed].at < level.start; passed++) {
                    quantiles[passed].lightBefore = lastLight;
                }
                for (int i = Math.max(0, passed - 1); i <= Math.min(passed, quantiles.length - 1); i++) {
                    offer(quantiles[i], level);
                }
                // A slab that begins or ends within √M levels is shallow enough without shaving a sliver off it.
                if (isLight(level.weight) && level.depth > rootOfMemory) {
                    lastLight = level.start;
                    for (; answered < passed; answered++) {
                        quantiles[answered].lightAfter = lastLight;
                        depthOfLastLight = level.depth;
                    }
                }
            }
            for (int i = 0; i < quantiles.length; i++) {
                quantiles[i].lightBefore = i < passed ? quantiles[i].lightBefore : lastLight;
                if (level.depth - depthOfLastLight <= rootOfMemory && answered > 0) {
                    boolean isSliver = quantiles[i].lightAfter == quantiles[answered - 1].lightAfter;
                    quantiles[i].lightAfter = isSliver ? NONE : quantiles[i].lightAfter;
                }
            }
        }
    }

    private void offer(Quantile quantile, LevelScan level) {
        long offset = Math.abs(level.start - quantile.at);
        boolean isBetter = level.weight < quantile.weight
                || (level.weight == quantile.weight && offset < Math.abs(quantile.lightest - quantile.at));
        if (offset <= reach() && isBetter) {
            quantile.weight = level.weight;
            quantile.lightest = level.start;
        }
    }

    private List<Slab> write() {
        boolean mustCut = slab.origin() == Slab.Origin.SEARCH;
        for (Quantile quantile : quantiles) {
            if (quantile.lightest != NONE && (mustCut || isLight(quantile.weight))) {
                isShallow |= !isLight(quantile.weight);
                cutNear(quantile.at - reach(), quantile.lightest, quantile.at + reach());
                isShallow |= !isLight(quantile.weight);
            } else if (mustCut) {
                // One level spans the window, as around a hub.
                isShallow = true;
                cut(new CorridorCut(quantile.at, quantile.at, new BitSet(), 0));
                isShallow = true;
            } else {
                cutNear(quantile.lightBefore, quantile.lightBefore, quantile.at);
                isShallow = true;
                cutNear(quantile.at, quantile.lightAfter, quantile.lightAfter);
            }
        }
        copy(slab.size());
        close();
        return slabs;
    }

    /** Cuts before a level, or at a better place in a window around it, unless an earlier cut has passed it. */
    private void cutNear(long from, long level, long to) {
        if (level > position) {
            cut(CorridorCut.best(slab, Math.max(position, from), level, to, store));
        }
    }

    private void cut(CorridorCut cut) {
        copy(cut.from());
        Run.Writer next = new Run.Writer(store, Slab.WIDTH);
        cut.part(slab, open, next, store);
        position = Math.max(position, cut.to());
        close();
        open = next;
        isShallow = false;
    }

    private void copy(long end) {
        try (Run.Reader edge = slab.edges().read(store).seek(position)) {
            for (; position < end && edge.next(); position++) {
                open.copy(edge);
            }
        }
    }

    private void close() {
        Run edges = open.finishOnDisk();
        if (edges.size() > 0) {
            slabs.add(new Slab(edges, isShallow ? Slab.Origin.SHALLOW : Slab.Origin.SMALL));
        }
    }
}
