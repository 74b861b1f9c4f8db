package org.milepost.internal.oracle.bags;

import java.util.Arrays;
import java.util.Map;
import java.util.function.LongFunction;
import org.milepost.internal.analysis.treewidth.Treewidth;
import org.milepost.internal.graph.CommonAncestors;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.graph.WeightProfile;
import org.milepost.internal.oracle.Answers;
import org.milepost.internal.oracle.DistanceArray;
import org.milepost.internal.oracle.Groundwork;
import org.milepost.internal.oracle.GuidedOracle;
import org.milepost.internal.oracle.OracleMethod;
import org.milepost.internal.search.GuidedSearch;
import org.milepost.internal.work.Work;

/**
 * Exact distances from one bag of a tree decomposition: the favourable separating hierarchical graph of Buchholz (2000).
 * Choose it for a long, narrow graph; not for a wide one, where it is far larger than {@code labels}.
 *
 * <p>The {@link Centroids} separate the whole graph, and labels hold true distances to them. So a query scans only the
 * lowest separator that is above the homes of both nodes. For width w that is at most w + 1 sums, whatever the size of the
 * graph, and the labels have at most n(w + 1)(log2 n + 1) entries in each direction.
 */
public final class BagOracle extends GuidedOracle {
    public static final OracleMethod METHOD = new OracleMethod(
            Answers.DISTANCE,
            "bags",
            BagOracle::predictBytes,
            groundwork -> new BagOracle(groundwork, length -> new DistanceArray(length, groundwork.profile())));

    private static final int BYTES_PER_NODE = 12;
    private static final int BYTES_PER_BAG = 8;

    private final CommonAncestors separators;
    private final int[] nodeToHome;
    private final long[] nodeToLabel;

    /** Each separator's offset in a label, and its size, as {@link IntPairs}. */
    private final long[] bagToRange;

    /** One object if the weights are symmetric. */
    private final DistanceArray outgoing;

    private final DistanceArray incoming;
    private final double scale;
    private final long sizeInBytes;
    private final Map<String, Object> facts;

    /** {@code arrays} makes the labels of each direction. */
    BagOracle(Groundwork groundwork, LongFunction<DistanceArray> arrays) {
        super(groundwork.graph, METHOD.name(), GuidedSearch.Guarantee.EXACT);
        Work work = groundwork.work;
        WeightProfile profile = groundwork.profile();
        Centroids centroids = centroids(groundwork);
        BagTree bags = centroids.bags;
        scale = profile.scale();
        sizeInBytes = predictBytes(groundwork);
        separators = CommonAncestors.withoutDepths(centroids.parent, work);
        work.reserve(sizeInBytes - CommonAncestors.predictBytesWithoutDepths(bags.bagCount()), "the labels");
        nodeToHome = new int[bags.nodeCount()];
        Arrays.setAll(nodeToHome, node -> centroids.rankToHome[bags.rank(node)]);
        bagToRange = new long[bags.bagCount()];
        Arrays.setAll(bagToRange, bag -> IntPairs.of(centroids.offset[bag], bags.size(bag)));
        nodeToLabel = new long[bags.nodeCount()];
        outgoing = arrays.apply(centroids.entries());
        incoming = profile.symmetric() ? outgoing : arrays.apply(centroids.entries());
        try (Work scratch = work.child(() -> {})) {
            fill(centroids, profile, scratch);
        }
        facts = Map.of(
                "width", bags.width(),
                "height", centroids.height(),
                "fillEdges", bags.fillEdges(),
                "entryCount", centroids.entries() * profile.directions(),
                "symmetric", profile.symmetric(),
                "bytesPerEntry", DistanceArray.bytesPerEntry(profile));
    }

    private static Centroids centroids(Groundwork groundwork) {
        return groundwork.once(Centroids.class, () -> {
            Skeleton skeleton = groundwork.skeleton();
            BagTree bags;
            try (Work scratch = groundwork.work.child(() -> {})) {
                bags = new BagTree(Treewidth.completion(skeleton, scratch), groundwork.work);
            }
            return Centroids.of(bags, groundwork.work);
        });
    }

    private static long predictBytes(Groundwork groundwork) {
        Centroids centroids = centroids(groundwork);
        WeightProfile profile = groundwork.profile();
        int bagCount = centroids.bags.bagCount();
        return CommonAncestors.predictBytesWithoutDepths(bagCount)
                + (long) BYTES_PER_BAG * bagCount
                + (long) BYTES_PER_NODE * groundwork.graph.nodeCount()
                + profile.directions() * DistanceArray.predictBytes(centroids.entries(), profile);
    }

    private void fill(Centroids centroids, WeightProfile profile, Work work) {
        BagTree bags = centroids.bags;
        work.reserve((long) Long.BYTES * bags.nodeCount(), "filling the labels");
        long[] rankToLabel = new long[bags.nodeCount()];
        for (int rank = 1; rank < rankToLabel.length; rank++) {
            rankToLabel[rank] = rankToLabel[rank - 1] + centroids.labelLength(centroids.rankToHome[rank - 1]);
        }
        Arrays.setAll(nodeToLabel, node -> rankToLabel[bags.rank(node)]);
        BagDistances inBags = new BagDistances(graph(), profile, bags, work);
        new BagLabeling(centroids, inBags, Direction.OUTGOING, rankToLabel, outgoing, work).run();
        if (!profile.symmetric()) {
            new BagLabeling(centroids, inBags, Direction.INCOMING, rankToLabel, incoming, work).run();
        }
    }

    @Override
    public double distance(int source, int target, Work work) {
        long range = bagToRange[separators.lowest(nodeToHome[source], nodeToHome[target])];
        long there = nodeToLabel[source] + IntPairs.major(range);
        long back = nodeToLabel[target] + IntPairs.major(range);
        double best = Double.POSITIVE_INFINITY;
        for (int i = 0, size = IntPairs.minor(range); i < size; i++) {
            best = Math.min(best, outgoing.get(there + i) + incoming.get(back + i));
        }
        return best / scale;
    }

    @Override
    protected Map<String, Object> facts() {
        return facts;
    }

    @Override
    public long sizeInBytes() {
        return sizeInBytes;
    }
}
