package org.milepost.internal.oracle.thin;

import java.util.Map;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.Groundwork;
import org.milepost.internal.oracle.GuidedOracle;
import org.milepost.internal.oracle.OracleMethod;
import org.milepost.internal.oracle.Ordered;
import org.milepost.internal.oracle.order.Blueprint;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.search.GuidedSearch;
import org.milepost.internal.work.ScratchPool;
import org.milepost.internal.work.Work;

/**
 * Exact distances from tables between the nodes around each region: the thin separating hierarchical graph of Buchholz
 * (2000). It stores no labels. A query computes two, by a {@link Climb} from each end.
 *
 * <p>The source's form needs short cycles as separators, which a ring lacks, and its search around a cycle can miss the
 * best node. This form keeps its tables and its halving search, but halves only where {@link BoundaryTables} has found
 * that to be safe. It is therefore exact on any directed graph.
 *
 * <p>Take a planar graph of bounded degree, with small separators and each boundary on one face. The space is then O(n
 * log n), the build takes O(n^1.5 log n) time, and a query O(r √n log² n), where r is the number of rounds in a region.
 * The source's bound lacks r, which grows with how often a shortest path crosses a separator. One-way edges, crossings
 * and the rounding of fractional weights leave blocks that must be scanned. Prefer a hierarchy in practice.
 */
public final class ThinOracle extends GuidedOracle implements Ordered {
    public static final OracleMethod METHOD = new OracleMethod(
            Answers.DISTANCE,
            "thin",
            groundwork -> predictBytes(regions(groundwork), groundwork.graph),
            ThinOracle::new);

    private final int[] order;
    private final long bytes;
    private final Map<String, Object> facts;
    private final ScratchPool<ThinQuery> queries;

    private ThinOracle(Groundwork groundwork) {
        super(groundwork.graph, METHOD.name(), GuidedSearch.Guarantee.EXACT);
        Graph graph = groundwork.graph;
        ThinRegions regions = regions(groundwork);
        groundwork.work.reserve(regions.sizeInBytes() + 4L * graph.nodeCount(), "the regions");
        order = groundwork.tree().order();
        bytes = predictBytes(regions, graph);
        Skeleton skeleton = groundwork.skeleton();
        BoundaryTables tables =
                new BoundaryTables(graph, regions, skeleton, groundwork.embed(skeleton), groundwork.work);
        facts = Map.of(
                "regions", regions.count(),
                "tableEntries", tables.entryCount(),
                "blocks", tables.blockCount(),
                "monotoneBlocks", tables.monotoneBlockCount());
        queries = new ScratchPool<>(2 * Climb.bytesFor(regions), () -> new ThinQuery(graph, regions, tables));
    }

    private static ThinRegions regions(Groundwork groundwork) {
        EliminationTree tree = groundwork.tree();
        return groundwork.work.withScratch(
                (long) ThinRegions.BYTES_PER_NODE * tree.nodeCount(),
                "the regions",
                () -> new ThinRegions(tree, groundwork.work));
    }

    /** The regions, their tables and the order. */
    private static long predictBytes(ThinRegions regions, Graph graph) {
        return regions.sizeInBytes() + BoundaryTables.predictBytes(regions) + 4L * graph.nodeCount();
    }

    @Override
    protected Map<String, Object> facts() {
        return facts;
    }

    @Override
    public long sizeInBytes() {
        return bytes;
    }

    @Override
    public double distance(int source, int target, Work work) {
        return queries.with(work, query -> query.distance(source, target, work));
    }

    @Override
    public Blueprint blueprint() {
        return Blueprint.ofOrder(graph().topologyFingerprint(), order);
    }
}
