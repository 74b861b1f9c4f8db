package org.milepost.internal.oracle.blocks;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.BiconnectedComponents;
import org.milepost.internal.graph.CommonAncestors;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Route;
import org.milepost.internal.graph.WeightProfile;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.DistanceArray;
import org.milepost.internal.oracle.DistanceIndex;
import org.milepost.internal.oracle.Groundwork;
import org.milepost.internal.oracle.OracleMethod;
import org.milepost.internal.search.GuidedSearch;
import org.milepost.internal.work.ScratchPool;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * Exact distances from the tree of blocks and cut nodes, after Buchholz (2000). Choose it for trees, taxonomies and other
 * graphs whose cycles are few and short; not for one with a large block, as a road network has.
 *
 * <p>A node's parent is the head of its home block. A path climbs towards the lowest common ancestor of its ends and
 * descends again, and both stretches are differences of {@link RootDistances}. If they end in one block below that ancestor,
 * a cell of the {@link BlockTables} joins them instead. So a query reads at most four root distances and one cell.
 *
 * <p>The space is O(n) and the squares of the blocks' sizes. The build is linear, but for a search of each block from each
 * of its nodes.
 */
public final class BlockOracle implements DistanceIndex {
    public static final OracleMethod METHOD = new OracleMethod(
            Answers.DISTANCE,
            "blocks",
            BlockOracle::predictBytes,
            groundwork -> new BlockOracle(groundwork, length -> new DistanceArray(length, groundwork.profile())));

    /** More edges a node than this leave no hope of small blocks, and spare the search for them. */
    private static final double MAX_EDGES_PER_NODE = 1.1;

    private final Graph graph;
    private final WeightProfile profile;
    private final CommonAncestors tree;
    /** Null where a root distance is one int, which the tree then keeps as the node's depth. */
    private final @Nullable RootDistances roots;

    private final BlockTables tables;

    private final ScratchPool<GuidedSearch> searches;
    private final Map<String, Object> details = new TreeMap<>();
    private final long sizeInBytes;

    private record Plan(BiconnectedComponents blocks, BlockTables.Extent extent) {
        static Plan of(Groundwork groundwork) {
            return groundwork.once(Plan.class, () -> {
                BiconnectedComponents blocks = BiconnectedComponents.of(groundwork.skeleton(), groundwork.work);
                return new Plan(blocks, BlockTables.Extent.of(blocks));
            });
        }
    }

    /** {@code arrays} makes the tables' cells, and then any {@link RootDistances}. */
    BlockOracle(Groundwork groundwork, LongFunction<DistanceArray> arrays) {
        Work work = groundwork.work;
        Plan plan = Plan.of(groundwork);
        graph = groundwork.graph;
        profile = groundwork.profile();
        int nodeCount = graph.nodeCount();
        sizeInBytes = predictBytes(groundwork);
        work.reserve(plan.extent.bytes(nodeCount, profile), "the blocks' tables");
        tables = new BlockTables(groundwork, plan.blocks, plan.extent, arrays.apply(plan.extent.cells()));
        tree = work.withScratch((long) Integer.BYTES * nodeCount, "the tree of blocks", () -> tree(plan.blocks, work));
        roots = fitsOneInt(profile) ? null : sumSteps(plan.blocks, arrays, work);
        searches = new ScratchPool<>(
                (long) GuidedSearch.BYTES_PER_NODE * nodeCount, () -> new GuidedSearch(groundwork.graph));
        details.put("guarantee", "exact");
        details.put("symmetric", profile.symmetric());
        details.put("blockCount", plan.blocks.count());
        details.put("largestBlock", plan.extent.largestBlock());
        details.put("cellCount", plan.extent.cells());
    }

    private static long predictBytes(Groundwork groundwork) {
        int nodeCount = groundwork.graph.nodeCount();
        WeightProfile profile = groundwork.profile();
        long tableBytes = Plan.of(groundwork).extent.bytes(nodeCount, profile);
        if (fitsOneInt(profile)) {
            return tableBytes + CommonAncestors.predictBytes(nodeCount);
        }
        long numbers = (long) RootDistances.Shape.of(groundwork.graph, profile).numbersPerNode() * nodeCount;
        return tableBytes
                + CommonAncestors.predictBytesWithoutDepths(nodeCount)
                + DistanceArray.predictBytes(numbers, profile);
    }

    private static boolean fitsOneInt(WeightProfile profile) {
        return profile.symmetric() && profile.fitsInt();
    }

    /**
     * Whether it is both smaller and faster than {@code labels}: the tables are tiny, and a root distance is one int. It takes
     * linear time, and is false if memory is short.
     */
    public static boolean beatsLabels(Groundwork groundwork) {
        int nodeCount = groundwork.graph.nodeCount();
        try {
            return groundwork.skeleton().arcCount() <= 2 * MAX_EDGES_PER_NODE * nodeCount
                    && fitsOneInt(groundwork.profile())
                    && Plan.of(groundwork).extent.cells() <= nodeCount;
        } catch (TooLargeException e) {
            return false;
        }
    }

    private CommonAncestors tree(BiconnectedComponents blocks, Work work) {
        int[] parent =
                IntStream.range(0, graph.nodeCount()).map(blocks::headAbove).toArray();
        return fitsOneInt(profile)
                ? CommonAncestors.weighted(parent, node -> (int) step(node, parent[node], Direction.OUTGOING), work)
                : CommonAncestors.withoutDepths(parent, work);
    }

    private RootDistances sumSteps(BiconnectedComponents blocks, LongFunction<DistanceArray> arrays, Work work) {
        RootDistances.Shape shape = RootDistances.Shape.of(graph, profile);
        long numbers = (long) shape.numbersPerNode() * graph.nodeCount();
        work.reserve(DistanceArray.predictBytes(numbers, profile), "the distances to the roots");
        RootDistances sums = new RootDistances(arrays.apply(numbers), shape);
        work.phase("measuring from the roots", graph.nodeCount());
        for (int i = 0; i < graph.nodeCount(); i++) {
            work.step(i);
            int node = blocks.nodeAt(i);
            int parent = blocks.headAbove(node);
            if (parent != BiconnectedComponents.NONE) {
                sums.extend(node, parent, Direction.OUTGOING, step(node, parent, Direction.OUTGOING));
                if (!profile.symmetric()) {
                    sums.extend(node, parent, Direction.INCOMING, step(node, parent, Direction.INCOMING));
                }
            }
        }
        return sums;
    }

    private double step(int node, int parent, Direction direction) {
        int from = direction == Direction.OUTGOING ? node : parent;
        int to = direction == Direction.OUTGOING ? parent : node;
        if (tables.holds(node)) {
            return tables.distance(node, from, to);
        }
        int bridge = graph.lightestEdge(from, to);
        return bridge < 0 ? Double.POSITIVE_INFINITY : profile.units(graph.weight(bridge));
    }

    @Override
    public double distance(int source, int target, Work work) {

        int top = tree.lowest(source, target);
        if (top < 0) {
            return Double.POSITIVE_INFINITY;
        }
        int entry = top;
        int exit = top;
        double across = 0;
        if (tables.isHead(top) && top != source && top != target) {
            int towardsSource = tree.childTowards(top, source);
            int towardsTarget = tree.childTowards(top, target);
            if (tables.holdsBoth(towardsSource, towardsTarget)) {
                entry = towardsSource;
                exit = towardsTarget;
                across = tables.distance(entry, entry, exit);
            }
        }
        if (roots == null) {
            int stretches = (tree.depth(source) - tree.depth(entry)) + (tree.depth(target) - tree.depth(exit));
            return (stretches + across) / profile.scale();
        }
        double units = roots.stretch(source, entry, Direction.OUTGOING)
                + across
                + roots.stretch(target, exit, Direction.INCOMING);
        if (Double.isNaN(units)) {
            units = stepByStep(source, entry, Direction.OUTGOING, work)
                    + across
                    + stepByStep(target, exit, Direction.INCOMING, work);
        }
        return units / profile.scale();
    }

    /** For weights that lie more than twenty powers of ten apart. */
    private double stepByStep(int node, int ancestor, Direction direction, Work work) {
        double units = 0;
        for (int at : climb(node, ancestor, work)) {
            units += step(at, tree.parent(at), direction);
        }
        return units;
    }

    /** It follows the parents, and searches only to cross a block that has a table. */
    @Override
    public @Nullable Route route(int source, int target, Work work) {
        double distance = distance(source, target, work);
        if (distance == Double.POSITIVE_INFINITY) {
            return null;
        }
        int[] stops = stops(source, target, work);
        IntArrayList edges = new IntArrayList(stops.length);
        for (int i = 1; i < stops.length; i++) {
            work.tick(i);
            int from = stops[i - 1];
            int to = stops[i];
            if (tables.holds(tree.parent(from) == to ? from : to)) {
                edges.addElements(edges.size(), cross(from, to, work));
            } else {
                edges.add(graph.lightestEdge(from, to));
            }
        }
        return new Route(distance, edges.toIntArray());
    }

    /** The ends of a path, and the cut nodes between them. */
    private int[] stops(int source, int target, Work work) {
        int top = tree.lowest(source, target);
        IntArrayList stops = climb(source, top, work);
        IntArrayList descent = climb(target, top, work);
        if (stops.isEmpty() || descent.isEmpty() || !tables.holdsBoth(stops.topInt(), descent.topInt())) {
            stops.add(top);
        }
        while (!descent.isEmpty()) {
            stops.add(descent.popInt());
        }
        return stops.toIntArray();
    }

    private IntArrayList climb(int node, int ancestor, Work work) {
        IntArrayList below = new IntArrayList();
        for (int at = node; at != ancestor; at = tree.parent(at)) {
            work.tick(below.size());
            below.add(at);
        }
        return below;
    }

    private int[] cross(int from, int to, Work work) {
        Route route = searches.with(
                work,
                search -> search.route(from, to, node -> distance(node, to, work), GuidedSearch.Guarantee.EXACT, work));
        return Objects.requireNonNull(route).edges();
    }

    @Override
    public Graph graph() {
        return graph;
    }

    @Override
    public String method() {
        return METHOD.name();
    }

    @Override
    public long sizeInBytes() {
        return sizeInBytes;
    }

    @Override
    public Map<String, Object> details() {
        return new TreeMap<>(details);
    }
}
