package org.milepost.internal.oracle.labels;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Route;
import org.milepost.internal.graph.WeightProfile;
import org.milepost.internal.oracle.hierarchy.Hierarchy;
import org.milepost.internal.oracle.hierarchy.HierarchyQuery;
import org.milepost.internal.oracle.hierarchy.ShortcutPath;
import org.milepost.internal.oracle.hierarchy.ShortcutRepair;
import org.milepost.internal.oracle.hierarchy.ShortcutWeights;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.oracle.order.Subtrees;
import org.milepost.internal.work.ScratchPool;
import org.milepost.internal.work.Work;

/**
 * Exact distances by one scan of two labels: the separating hierarchical graph of Buchholz (2000).
 *
 * <p>A node's label lists its distance to each ancestor in the elimination tree, root first, over paths that stay in
 * that ancestor's subtree. Every shortest path has a highest node, which is a common ancestor of its ends. So the
 * distance is the least sum of two entries at one depth, over the prefix that the labels share. Buchholz searches from
 * every separator node; here the entries come from a contraction hierarchy, which also unpacks the paths. Small
 * subtrees that hang from one node, the {@link Twigs}, borrow the label of that node, their <em>anchor</em>.
 *
 * <p>With s shortcuts and a tree of height h, it takes O(sh) time to build, O(nh) space, and O(h) a query. Two nodes
 * with the same anchor ask the hierarchy instead. On road-like graphs h is about √n; without small separators it nears
 * n, and the space is quadratic. Thread-safe between repairs.
 */
public final class SeparatorLabels {
    private static final int SCRATCH_BYTES_PER_NODE = 24 + Subtrees.BYTES_PER_NODE;

    private final Hierarchy hierarchy;
    private final double scale;
    private final LabelIndex index;
    private final LabelTable outgoing;
    private final LabelTable incoming;
    private final double[] nodeToAnchorDistance;
    private final double[] anchorToNodeDistance;
    private final int[] positionToAddress;
    private final List<Labeling.Side> sides;
    private final ScratchPool<HierarchyQuery> queries;
    private final long sizeInBytes;

    private SeparatorLabels(Hierarchy hierarchy, Work work) {
        this.hierarchy = hierarchy;
        scale = hierarchy.profile().scale();
        LabelLayout layout = new LabelLayout(hierarchy.tree());
        layout.checkAddressable();
        sizeInBytes = bytes(layout, hierarchy.profile());
        work.reserve(sizeInBytes, "the labels");
        index = new LabelIndex(hierarchy.tree(), layout);
        positionToAddress = layout.positionToAddress;
        WeightProfile profile = hierarchy.profile();
        sides = Stream.of(Direction.values())
                .limit(profile.directions())
                .map(direction -> new Labeling.Side(
                        hierarchy,
                        direction,
                        layout.positionToAddress,
                        profile.fitsInt() ? new IntLabelTable(layout, work) : new DoubleLabelTable(layout, work),
                        new double[layout.positionToAddress.length]))
                .toList();
        outgoing = sides.get(0).table();
        nodeToAnchorDistance = sides.get(0).anchorDistances();
        incoming = sides.get(sides.size() - 1).table();
        anchorToNodeDistance = sides.get(sides.size() - 1).anchorDistances();
        queries = HierarchyQuery.pool(hierarchy);
        repair(null, new Subtrees(hierarchy.tree()), work);
    }

    /** Follows a repair of the hierarchy, in place; with null, of all its shortcuts. No query may read meanwhile. */
    public void repair(ShortcutRepair.@Nullable Moved moved, Subtrees subtrees, Work work) {
        for (Labeling.Side side : sides) {
            if (moved == null) {
                Labeling.fill(side, subtrees, work);
            } else {
                Labeling.repair(side, subtrees, moved, work);
            }
        }
    }

    public static SeparatorLabels build(Hierarchy hierarchy, Work work) {
        return work.withScratch(
                scratchBytes(hierarchy.tree()), "computing the labels", () -> new SeparatorLabels(hierarchy, work));
    }

    /** The size of the labels on this tree, without the hierarchy beneath them. */
    public static long predictBytes(EliminationTree tree, WeightProfile profile, Work work) {
        return work.withScratch(scratchBytes(tree), "sizing the labels", () -> bytes(new LabelLayout(tree), profile));
    }

    private static long scratchBytes(EliminationTree tree) {
        return (long) SCRATCH_BYTES_PER_NODE * tree.nodeCount();
    }

    private static long bytes(LabelLayout layout, WeightProfile profile) {
        int nodeCount = layout.positionToAddress.length;
        long perDirection = layout.entryCount() * (profile.fitsInt() ? 4 : 8) + 8L * nodeCount;
        return profile.directions() * perDirection + LabelIndex.predictBytes(nodeCount) + 4L * nodeCount;
    }

    public long sizeInBytes() {
        return sizeInBytes;
    }

    /** Infinite if there is no path. */
    public double distance(int source, int target, Work work) {
        if (index.address(source) == index.address(target)) {
            return byHierarchy(source, target, work);
        }
        double distance = byLabels(source, target);
        return isInDoubt(distance) ? byHierarchy(source, target, work) : distance;
    }

    private double byLabels(int source, int target) {
        int shared = index.sharedPrefix(source, target);
        double between = outgoing.join(index.address(source), incoming, index.address(target), shared);
        return (nodeToAnchorDistance[source] + between + anchorToNodeDistance[target]) / scale;
    }

    private boolean isInDoubt(double distance) {
        return distance == Double.POSITIVE_INFINITY && (outgoing.mayOverflow() || incoming.mayOverflow());
    }

    private double byHierarchy(int source, int target, Work work) {
        return source == target ? 0 : queries.with(work, query -> query.distance(source, target));
    }

    public @Nullable Route route(int source, int target, Work work) {
        boolean shareAnchor = index.address(source) == index.address(target);
        double distance = shareAnchor ? 0 : byLabels(source, target);
        if (shareAnchor || isInDoubt(distance)) {
            return queries.with(work, query -> query.route(source, target, work));
        }
        if (distance == Double.POSITIVE_INFINITY) {
            return null;
        }
        return queries.with(work, query -> {
            EliminationTree tree = hierarchy.tree();
            int hubDepth = hubDepth(source, target);
            ShortcutPath path = query.path();
            query.appendPath(tree.position(source), index.anchor(source));
            climb(index.anchor(source), hubDepth, Direction.OUTGOING, path);
            int summit = path.size();
            climb(index.anchor(target), hubDepth, Direction.INCOMING, path);
            path.reverseFrom(summit);
            query.appendPath(index.anchor(target), tree.position(target));
            return path.unpack(source, distance, work);
        });
    }

    /** The depth of the lowest common ancestor that lies on a shortest path. */
    private int hubDepth(int source, int target) {
        int hub = 0;
        double best = Double.POSITIVE_INFINITY;
        for (int depth = index.sharedPrefix(source, target) - 1; depth >= 0; depth--) {
            double length = outgoing.entry(index.address(source), depth) + incoming.entry(index.address(target), depth);
            if (length < best) {
                best = length;
                hub = depth;
            }
        }
        return hub;
    }

    /** Appends, bottom-up, the shortcuts that account for a label's entry at the hub. */
    private void climb(int position, int hubDepth, Direction direction, ShortcutPath path) {
        EliminationTree tree = hierarchy.tree();
        LabelTable table = direction == Direction.OUTGOING ? outgoing : incoming;
        ShortcutWeights weights = hierarchy.weights(direction);
        int[] ancestors = new int[tree.depth(position) + 1];
        tree.listAncestors(position, ancestors);
        for (int depth = tree.depth(position); depth > hubDepth; ) {
            double remaining = table.entry(positionToAddress[ancestors[depth]], hubDepth);
            int arc = tree.firstArc(ancestors[depth]) - 1;
            do {
                depth = hierarchy.shortcuts().headDepth(++arc);
            } while (depth < hubDepth
                    || weights.cost(arc) > remaining
                    || weights.cost(arc) + table.entry(positionToAddress[ancestors[depth]], hubDepth) != remaining);
            path.add(arc, direction);
        }
    }

    /**
     * A node's distances to itself and its ancestors, or from them, by depth and in weight units: what an upward search
     * finds. It climbs shortcuts only out of a twig, or if an entry may have overflowed.
     */
    double[] ancestorDistances(int node, Direction direction) {
        EliminationTree tree = hierarchy.tree();
        LabelTable table = direction == Direction.OUTGOING ? outgoing : incoming;
        ShortcutWeights weights = hierarchy.weights(direction);
        int position = tree.position(node);
        int depth = tree.depth(position);
        double[] distances = new double[depth + 1];
        Arrays.fill(distances, 0, depth, Double.POSITIVE_INFINITY);
        for (int top = table.mayOverflow() ? 0 : tree.depth(index.anchor(node)); depth > top; depth--) {
            for (int arc = tree.firstArc(position); arc < tree.endArc(position); arc++) {
                int head = hierarchy.shortcuts().headDepth(arc);
                distances[head] = Math.min(distances[head], distances[depth] + weights.cost(arc));
            }
            position = tree.parent(position);
        }
        for (int above = 0; above < depth; above++) {
            distances[above] = distances[depth] + table.entry(index.address(node), above);
        }
        return distances;
    }
}
