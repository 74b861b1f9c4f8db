package org.milepost.internal.oracle.thin;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.oracle.coarse.Regions;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.Work;

/**
 * The regions that get a table: those with at most three quarters of the nodes of the nearest such region around them.
 * The others join its separator, since a chain of regions that each shed a small side branch would repeat much the same
 * table. So regions nest O(log n) deep, whatever the order.
 *
 * <p>Regions are numbered in preorder. A region's <em>boundary</em> is its outside neighbours, which all lie in the
 * separators around it. A node's <em>slot</em> is its index when the separators from the root down to its own are
 * listed in turn, so a query needs room for one such list only. Immutable.
 */
final class ThinRegions {
    static final int NONE = Regions.NONE;

    /** The most that the constructor allocates. */
    static final int BYTES_PER_NODE = 100;

    private final int[] nodeToRegion;
    private final int[] nodeToSlot;
    private final int[] regionToParent;
    private final int[] regionToEnd;
    private final int[] regionToFirstSlot;
    private final int[] regionToBoundarySize;

    /** The nodes of each region's separator, by slot. */
    final Buckets separators;

    /** The children that a path can cross, which takes two boundary nodes. */
    final Buckets crossableChildren;

    ThinRegions(EliminationTree tree, Work work) {
        Regions all = new Regions(tree);
        int[] mergedInto = new int[all.count()];
        int[] kept = merge(all, mergedInto, work);
        regionToParent = new int[kept.length];
        regionToBoundarySize = new int[kept.length];
        regionToFirstSlot = new int[kept.length];
        nodeToRegion = new int[tree.nodeCount()];
        nodeToSlot = new int[tree.nodeCount()];
        Arrays.setAll(nodeToRegion, node -> mergedInto[all.home(tree.position(node))]);
        separators = Buckets.of(kept.length, tree.nodeCount(), node -> nodeToRegion[node]);
        for (int region = 0; region < kept.length; region++) {
            work.tick(region);
            int above = all.parent(kept[region]);
            int top = all.top(kept[region]);
            regionToParent[region] = above == NONE ? NONE : mergedInto[above];
            regionToFirstSlot[region] = above == NONE ? 0 : endSlot(mergedInto[above]);
            // A node has a shortcut to each outside neighbour of its subtree.
            regionToBoundarySize[region] = tree.endArc(top) - tree.firstArc(top);
            for (int slot = firstSlot(region); slot < endSlot(region); slot++) {
                nodeToSlot[node(region, slot)] = slot;
            }
        }
        regionToEnd = subtreeEnds(regionToParent);
        crossableChildren =
                Buckets.of(kept.length, kept.length, region -> boundarySize(region) > 1 ? parent(region) : NONE);
    }

    /** Returns the regions that are kept, and gives each region the index among them of the one that takes it. */
    private static int[] merge(Regions all, int[] mergedInto, Work work) {
        IntArrayList kept = new IntArrayList();
        for (int region = 0; region < all.count(); region++) {
            work.tick(region);
            int around = all.parent(region) == NONE ? NONE : mergedInto[all.parent(region)];
            if (around == NONE || 4L * all.nodeCount(region) <= 3L * all.nodeCount(kept.getInt(around))) {
                mergedInto[region] = kept.size();
                kept.add(region);
            } else {
                mergedInto[region] = around;
            }
        }
        return kept.toIntArray();
    }

    private static int[] subtreeEnds(int[] parents) {
        int[] ends = new int[parents.length];
        for (int region = parents.length - 1; region >= 0; region--) {
            ends[region] = Math.max(ends[region], region + 1);
            if (parents[region] != NONE) {
                ends[parents[region]] = Math.max(ends[parents[region]], ends[region]);
            }
        }
        return ends;
    }

    int count() {
        return regionToParent.length;
    }

    int parent(int region) {
        return regionToParent[region];
    }

    /** The region whose separator holds the node. */
    int home(int node) {
        return nodeToRegion[node];
    }

    boolean contains(int region, int node) {
        return region <= home(node) && home(node) < regionToEnd[region];
    }

    /** Visits the nodes of the region's separator, and of every region inside it. */
    void forEachNode(int region, Work work, IntConsumer visitor) {
        for (int i = separators.begin(region), end = separators.begin(regionToEnd[region]); i < end; i++) {
            work.tick(i);
            visitor.accept(separators.item(i));
        }
    }

    int slot(int node) {
        return nodeToSlot[node];
    }

    /** The node at one of the slots of the region's separator. */
    int node(int region, int slot) {
        return separators.item(separators.begin(region) + slot - firstSlot(region));
    }

    int firstSlot(int region) {
        return regionToFirstSlot[region];
    }

    /** One past the last slot of the region's separator. */
    int endSlot(int region) {
        return firstSlot(region) + separators.end(region) - separators.begin(region);
    }

    int slotCount() {
        return IntStream.range(0, count()).map(this::endSlot).max().orElse(0);
    }

    /** The number of slots that stand for the same nodes on the ways up from both nodes. */
    int sharedSlots(int first, int second) {
        int region = home(first);
        while (region != NONE && !contains(region, second)) {
            region = parent(region);
        }
        return region == NONE ? 0 : endSlot(region);
    }

    int boundarySize(int region) {
        return regionToBoundarySize[region];
    }

    int largestBoundary() {
        return Arrays.stream(regionToBoundarySize).max().orElse(0);
    }

    long boundaryTotal() {
        return Arrays.stream(regionToBoundarySize).asLongStream().sum();
    }

    /** The sum of the squares of the boundaries' sizes. */
    long tableEntries() {
        return Arrays.stream(regionToBoundarySize)
                .mapToLong(size -> (long) size * size)
                .sum();
    }

    long sizeInBytes() {
        return Bytes.of(nodeToRegion, nodeToSlot, regionToParent, regionToEnd, regionToFirstSlot, regionToBoundarySize)
                + separators.sizeInBytes()
                + crossableChildren.sizeInBytes();
    }
}
