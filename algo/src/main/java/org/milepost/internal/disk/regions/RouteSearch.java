package org.milepost.internal.disk.regions;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Route;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/**
 * Finds a path from its end: through the target's region to a boundary node, back over the cliques, and through the
 * source's region. Each step over a clique is unpacked by a search in its region. With tiles, the search over the
 * cliques keeps to the nodes on shortest paths.
 */
final class RouteSearch {
    /** Far more than rounding adds. A node that is admitted needlessly costs only time. */
    private static final double SLACK = 1 + 1e-6;

    /** Two lists, and the map that finds cycles. */
    private static final int BYTES_PER_STEP = 24;

    private final SourceSearch search;
    private final OpenRegion region;
    private final Growth growth;
    /** The walk from the target backwards, with one more node than edges. */
    private final IntArrayList nodes = new IntArrayList();

    private final IntArrayList edges = new IntArrayList();

    RouteSearch(Layout layout, Work work) {
        search = new SourceSearch(layout, work);
        region = search.region;
        growth = new Growth(work, BYTES_PER_STEP, "the path");
    }

    /** The two nodes must differ. */
    @Nullable
    Route find(int source, int target) {
        search.start(source, Direction.OUTGOING);
        if (!search.enter(search.index.home(target)) || search.settle(target) == Double.POSITIVE_INFINITY) {
            return null;
        }
        double distance = search.settle(target);
        nodes.add(target);
        int seed = walkBack();
        if (nodes.topInt() != source) {
            int entry = IntStream.range(0, region.boundary.size())
                    .filter(i -> region.boundary.local(i) == seed)
                    .findFirst()
                    .orElseThrow();
            crossCliques(region.boundary.portal(entry), region.search.distance(seed));
            region.open(search.index.home(source), Direction.OUTGOING);
            unpackFrom(region.lists.local(source));
        }
        return new Route(distance, withoutCycles());
    }

    private void crossCliques(int entry, double distance) {
        CliqueSearch cliques;
        if (search.overlay instanceof Tiles tiles) {
            cliques = new CliqueSearch(
                    search.index, (portal, sofar) -> sofar + tiles.between(portal, entry) <= distance * SLACK);
            cliques.start(search.exits, search.toExits, Direction.OUTGOING);
        } else {
            cliques = (CliqueSearch) search.overlay;
        }
        if (cliques.settle(entry) == Double.POSITIVE_INFINITY) {
            throw new IllegalStateException("The tiles and the cliques disagree on portal " + entry);
        }
        for (int portal = entry; cliques.portalBefore(portal) != CliqueSearch.NONE; ) {
            region.open(cliques.regionBefore(portal), Direction.OUTGOING);
            portal = cliques.portalBefore(portal);
            unpackFrom(region.boundary.local(region.boundary.indexOf(portal)));
        }
    }

    private void unpackFrom(int local) {
        region.search.seed(local, 0, LocalSearch.NONE);
        search.settle(nodes.topInt());
        walkBack();
    }

    /** Extends the walk to a seed of the open region's search, and returns that. */
    private int walkBack() {
        int local = region.lists.local(nodes.topInt());
        while (region.search.parent(local) != LocalSearch.NONE) {
            growth.ensure(nodes.size() + 1L);
            edges.add(region.search.edge(local));
            local = region.search.parent(local);
            nodes.add(region.lists.node(local));
        }
        return local;
    }

    /** Pieces that were found apart can meet again along edges of no weight. */
    private int[] withoutCycles() {
        Int2IntOpenHashMap nearestTheTarget = new Int2IntOpenHashMap(nodes.size());
        for (int step = nodes.size() - 1; step >= 0; step--) {
            nearestTheTarget.put(nodes.getInt(step), step);
        }
        IntArrayList simple = new IntArrayList();
        for (int step = nearestTheTarget.get(nodes.topInt());
                step > 0;
                step = nearestTheTarget.get(nodes.getInt(step - 1))) {
            simple.add(edges.getInt(step - 1));
        }
        return simple.toIntArray();
    }
}
