package org.milepost.internal.oracle.coarse;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.IntPredicate;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.search.Dijkstra;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Parallel;
import org.milepost.internal.work.ScratchPool;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * Distances within a factor of 3: the approximate separating hierarchical graph of Buchholz (2000).
 *
 * <p>A <em>region</em> is a part of the nested dissection, together with the separator that splits it. For each region
 * around it, a node stores its nearest separator node and the distance to that. Each separator has a table of the
 * distances among its nodes. A shortest path meets the separator of some region that holds all of it. The ends' two
 * nearest nodes there are together no farther than the distance, and so at most twice it apart.
 *
 * <p>If regions nest d deep, a query takes O(d) time, and the space is O(nd) plus the square of each separator's size.
 * The tables take a search of the region from each separator node, O(hm log n) time for a tree of height h, so this
 * saves memory and not time to build. Do not use it where distances depend on the direction: it could then miss a path
 * altogether. Immutable.
 */
public final class CoarseLabels {
    private final EliminationTree tree;
    private final Regions regions;
    private final char[] entryToNearest;
    private final double[] entryToDistance;
    private final double[] tables;

    public CoarseLabels(Graph graph, EliminationTree tree, Regions regions, Work work) {
        long entries = regions.regionToFirstEntry[regions.count()];
        long cells = regions.regionToTable[regions.count()];
        if (Math.max(entries, cells) > Growth.MAX_ARRAY_LENGTH) {
            throw new TooLargeException(
                    "It needs " + Math.max(entries, cells) + " entries, and the limit is " + Growth.MAX_ARRAY_LENGTH
                            + ".",
                    "Use method: 'hierarchy'.");
        }
        work.reserve(regions.predictBytes() + 8L * graph.nodeCount(), "the coarse labels");
        this.tree = tree;
        this.regions = regions;
        entryToNearest = new char[(int) entries];
        entryToDistance = new double[(int) entries];
        tables = new double[(int) cells];
        int[] positionToNode = IntArrays.reverse(tree.order());
        ScratchPool<Dijkstra> searches = Dijkstra.pool(graph);
        work.phase("searching the regions", entries);
        Parallel.forEach(
                work,
                regions.count(),
                region -> searches.with(work, search -> {
                    IntPredicate inside = node -> regions.contains(region, tree.position(node));
                    findNearest(graph, region, positionToNode, inside, search, work);
                    fillTable(region, positionToNode, inside, search, work);
                    work.advance(regions.regionToEnd[region] - regions.regionToStart[region]);
                    return region;
                }));
    }

    private void findNearest(
            Graph graph, int region, int[] positionToNode, IntPredicate inside, Dijkstra search, Work work) {
        search.reset(Direction.OUTGOING);
        for (int i = 0; i < regions.separatorSize(region); i++) {
            search.offer(positionToNode[regions.regionToStart[region] + i], 0, Dijkstra.NO_EDGE);
        }
        while (search.hasNext()) {
            int node = search.poll(work);
            if (inside.test(node)) {
                int edge = search.parentEdge(node);
                int entry = entry(region, tree.position(node));
                entryToDistance[entry] = search.distance(node);
                entryToNearest[entry] = edge == Dijkstra.NO_EDGE
                        ? (char) (tree.position(node) - regions.regionToStart[region])
                        : entryToNearest[entry(region, tree.position(graph.otherEnd(edge, node)))];
                search.expand(node);
            }
        }
    }

    private void fillTable(int region, int[] positionToNode, IntPredicate inside, Dijkstra search, Work work) {
        int start = regions.regionToStart[region];
        for (int from = 1; from < regions.separatorSize(region); from++) {
            search.start(positionToNode[start + from], Direction.OUTGOING);
            search.runWithin(inside, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, work);
            for (int to = 0; to < from; to++) {
                tables[cell(region, from, to)] = search.distance(positionToNode[start + to]);
                tables[cell(region, to, from)] = tables[cell(region, from, to)];
            }
        }
    }

    private int entry(int region, int position) {
        return (int) regions.regionToFirstEntry[region] + position - regions.regionToStart[region];
    }

    private int cell(int region, int from, int to) {
        return (int) regions.regionToTable[region] + from * regions.separatorSize(region) + to;
    }

    /** Infinite if there is no path. */
    public double distance(int source, int target) {
        int from = tree.position(source);
        int to = tree.position(target);
        double best = Double.POSITIVE_INFINITY;
        for (int region = regions.positionToRegion[from];
                region != Regions.NONE;
                region = regions.regionToParent[region]) {
            if (regions.contains(region, to)) {
                int first = entry(region, from);
                int second = entry(region, to);
                double across = tables[cell(region, entryToNearest[first], entryToNearest[second])];
                best = Math.min(best, entryToDistance[first] + across + entryToDistance[second]);
            }
        }
        return best;
    }

    public long sizeInBytes() {
        return regions.predictBytes() + tree.sizeInBytes();
    }
}
