package org.milepost.internal.disk.regions;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.disk.separator.MultiwaySeparator;
import org.milepost.internal.disk.store.DiskGraph;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Route;
import org.milepost.internal.search.PairDistances;
import org.milepost.internal.work.ScratchFile;
import org.milepost.internal.work.Streams;
import org.milepost.internal.work.Work;

/**
 * Exact distances on a graph on disk, after the planar searches of Arge, Brodal and Toma (2004) and Arge, Meyer and Toma
 * (2004). A shortest path leaves its source's region at a boundary node and enters its target's at another, unless it
 * stays inside. So it is found from two regions and the distances between boundary nodes, which are looked up in the
 * {@link Tiles} if the disk has room for them, and otherwise found by a {@link CliqueSearch}.
 *
 * <p>That holds for any graph without negative weights. The costs hold for a planar one of bounded degree, in regions
 * of R ≈ B² nodes: O(R/B) transfers for a distance with tiles, at any n; O(sort(n)) from one source to all nodes; and
 * O(n/B) a source with tiles. The cliques take O(n) space, and the tiles O(n²/R).
 *
 * <p>Immutable, and shared between threads. Everything is in one file, and a query holds one region and a few buffers.
 */
public final class RegionIndex implements PairDistances {
    /** Asks for a size that suits the budget and the graph. */
    public static final int DEFAULT_REGION_SIZE = 0;

    public static final int MIN_REGION_SIZE = 2;

    /** Asks for a file of at most 32 times the graph's arcs, or 64 MiB if that is more. */
    public static final long DEFAULT_MAX_BYTES = Long.MAX_VALUE;

    private final Layout layout;
    private final int regionSize;
    private final long fileBytes;

    /** A node with the edge by which it was reached, which is -1 for the source. */
    public record Reached(int node, double distance, int edge) {}

    /** Two nodes with a path from the first to the second. */
    public record Pair(int source, int target, double distance) {}

    RegionIndex(Layout layout, int regionSize, long fileBytes) {
        this.layout = layout;
        this.regionSize = regionSize;
        this.fileBytes = fileBytes;
    }

    /**
     * The file lasts until {@code work} closes, unless it is retained.
     *
     * @param maxBytes for the file, which also never takes more than half of the free disk
     * @throws TooLargeException if even the regions and cliques exceed that, or a region exceeds the graph's budget
     */
    public static RegionIndex build(DiskGraph graph, int regionSize, long maxBytes, Work work) {
        return new RegionBuild(graph, maxBytes, work)
                .run(regionSize, (size, store) -> MultiwaySeparator.divide(graph, size, store));
    }

    public ScratchFile file() {
        return layout.file();
    }

    public long fileBytes() {
        return fileBytes;
    }

    public int regionSize() {
        return regionSize;
    }

    public int regionCount() {
        return layout.shape().regions();
    }

    public int boundaryNodes() {
        return layout.shape().portals();
    }

    public int boundarySets() {
        return layout.shape().boundarySets();
    }

    public boolean hasTiles() {
        return layout.hasTiles();
    }

    /** The same index as it answers where the tiles do not fit. */
    RegionIndex withoutTiles() {
        return new RegionIndex(layout.withTiles(Layout.NO_TILES, 0), regionSize, fileBytes);
    }

    @Override
    public double distance(int source, int target, Work caller) {
        if (source == target) {
            return 0;
        }
        try (Work work = caller.child(() -> {})) {
            return oneToMany(new int[] {target}, Direction.OUTGOING, work).apply(source)[0];
        }
    }

    @Override
    public @Nullable Route route(int source, int target, Work caller) {
        if (source == target) {
            return new Route(0, new int[0]);
        }
        try (Work work = caller.child(() -> {})) {
            return new RouteSearch(layout, work).find(source, target);
        }
    }

    /** Gives a source's distance to each target, infinite if unreachable. Serves one thread, until {@code work} closes. */
    public IntFunction<double[]> oneToMany(int[] targets, Direction direction, Work work) {
        return new TargetRows(layout, targets, direction, work);
    }

    /** By distance, then node, with the source. The limit must be zero or more. The edges form a tree. */
    public Stream<Reached> within(int source, double maxDistance, Direction direction, Work work) {
        return new Flood(layout, direction, maxDistance, work).from(source);
    }

    /**
     * Lazily, for each source in turn, itself and all that it reaches, by target. Putting a row in that order takes one
     * merge up to about M²/B nodes, so that all pairs cost O(n²/B) transfers, and sort(n) a row beyond.
     */
    public Stream<Pair> allPairs(IntStream sources, Work work) {
        return Streams.flatten(sources.boxed(), new AllPairs(layout, work)::row);
    }

    /** The farthest pair that has a path; the lowest source, then the lowest target. The graph must have a node. */
    public Pair diameter(Work caller) {
        try (Work work = caller.child(() -> {})) {
            return new Diameter(layout, work).find();
        }
    }
}
