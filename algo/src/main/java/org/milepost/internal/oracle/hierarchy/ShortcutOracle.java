package org.milepost.internal.oracle.hierarchy;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Fingerprint;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.graph.WeightProfile;
import org.milepost.internal.oracle.PortableLabels;
import org.milepost.internal.oracle.Repairable;
import org.milepost.internal.oracle.order.Blueprint;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.oracle.order.Subtrees;
import org.milepost.internal.oracle.portable.HubList;
import org.milepost.internal.oracle.portable.LabelKind;
import org.milepost.internal.search.Distances;
import org.milepost.internal.search.Hubs;
import org.milepost.internal.search.SummedRow;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.Work;

/** What the methods that rest on a contraction hierarchy have in common. */
public abstract class ShortcutOracle implements Repairable {
    protected final Hierarchy hierarchy;

    /** Made on the first change, since most oracles never see one. */
    private volatile @Nullable ShortcutRepair repair;

    /** The node at each position, the last first. Made on demand too. */
    private volatile int @Nullable [] order;

    protected ShortcutOracle(Hierarchy hierarchy) {
        this.hierarchy = hierarchy;
    }

    /** Updates what is built on the shortcuts; with null, all of it. */
    protected abstract void repairAbove(ShortcutRepair.@Nullable Moved moved, Subtrees subtrees, Work work);

    @Override
    public final void repair(GraphView state, int[] changedEdges, Work work) {
        ShortcutRepair shortcuts = repairer(work);
        repairAbove(shortcuts.repair(state, changedEdges, work), shortcuts.subtrees(), work);
    }

    @Override
    public final boolean hasPlaceFor(int a, int b, Work work) {
        return repairer(work).hasShortcut(a, b);
    }

    private ShortcutRepair repairer(Work work) {
        ShortcutRepair made = repair;
        if (made == null) {
            work.reserve(ShortcutRepair.predictBytes(hierarchy.tree()), "repairing the oracle");
            made = new ShortcutRepair(hierarchy);
            repair = made;
        }
        return made;
    }

    @Override
    public final Distances copyFor(GraphView state, Work work) {
        return new HierarchyOracle(hierarchy.copyFor(state, work));
    }

    @Override
    public final PortableLabels exactCopy(Work work) {
        return new HierarchyOracle(
                Hierarchy.customize(graph(), WeightProfile.of(graph(), work), hierarchy.shortcuts(), work));
    }

    @Override
    public final WeightProfile profile() {
        return hierarchy.profile();
    }

    @Override
    public final Graph graph() {
        return hierarchy.graph();
    }

    @Override
    public long sizeInBytes() {
        int[] made = order;
        return hierarchy.sizeInBytes()
                + (made == null ? 0 : Bytes.of(made))
                + (repair == null ? 0 : ShortcutRepair.predictBytes(hierarchy.tree()));
    }

    @Override
    public Map<String, Object> details() {
        Map<String, Object> details = new LinkedHashMap<>();
        details.put("guarantee", "exact");
        details.put("symmetric", hierarchy.profile().symmetric());
        details.put("shortcutCount", hierarchy.tree().arcCount());
        details.put("treeHeight", hierarchy.tree().height());
        details.put("meanDepth", hierarchy.tree().meanDepth());
        return details;
    }

    @Override
    public final Blueprint blueprint() {
        return Blueprint.ofShortcuts(graph(), hierarchy.shortcuts());
    }

    @Override
    public final long fingerprint() {
        return Fingerprint.extend(
                Repairable.super.fingerprint(), hierarchy.tree().order());
    }

    /** An upward search finds just what a separator label holds, also for the nodes that borrow theirs. */
    @Override
    public final byte[] label(int node, long build) {
        return HubList.toLabel(LabelKind.HUB_DISTANCES, build, hierarchy.profile(), direction -> {
            UpwardSearch search = new UpwardSearch(hierarchy, direction);
            HubList hubs = new HubList();
            for (int depth = 0, own = search.run(hierarchy.tree().position(node)); depth <= own; depth++) {
                hubs.add(search.ancestor(depth), search.distance(depth));
            }
            return hubs;
        });
    }

    /** A node's distances to itself and its ancestors, or from them, by depth, as an {@link UpwardSearch} finds them. */
    protected abstract double[] ancestorDistances(int node, Direction direction);

    /** A hub is named by its position. */
    @Override
    public final Hubs hubs() {
        return new Hubs(
                profile(), (node, direction) -> new Hubs.Label(ancestors(node), ancestorDistances(node, direction)));
    }

    private int[] ancestors(int node) {
        EliminationTree tree = hierarchy.tree();
        int[] positions = new int[tree.depth(tree.position(node)) + 1];
        tree.listAncestors(tree.position(node), positions);
        return positions;
    }

    @Override
    public final int[] separatorsAround(int source, int target, Work work) {
        int[] nodes = order(work);
        return IntStream.concat(Arrays.stream(ancestors(source)), Arrays.stream(ancestors(target)))
                .distinct()
                .map(position -> nodes[nodes.length - 1 - position])
                .toArray();
    }

    private int[] order(Work work) {
        int[] made = order;
        if (made == null) {
            work.reserve((long) Integer.BYTES * hierarchy.tree().nodeCount(), "the separators");
            made = hierarchy.tree().order();
            order = made;
        }
        return made;
    }

    /**
     * Where sums are rounded, a walk round a cycle that costs next to nothing can seem shorter than the path without it.
     * The sum of the reciprocal weights shows which walks have so light an edge, and those are unpacked.
     */
    @Override
    public final IntFunction<SummedRow> summedRows(int[] targets, IntToDoubleFunction edgeValue, Work work) {
        SummedTargets summed = new SummedTargets(hierarchy, targets, edgeValue, work);
        if (profile().fitsInt()) {
            return summed::row;
        }
        GraphView graph = hierarchy.weighedGraph();
        return new IntFunction<>() {
            private @Nullable SummedTargets reciprocals;

            @Override
            public SummedRow apply(int source) {
                SummedRow row = summed.row(source);
                double[] lightness = null;
                for (int i = 0; i < targets.length; i++) {
                    double negligible = ShortcutPath.NEGLIGIBLE_SHARE * row.distances()[i];
                    if (graph.minWeight() <= negligible && negligible < Double.POSITIVE_INFINITY) {
                        lightness = lightness == null ? lightness(source) : lightness;
                        if (lightness[i] * negligible >= 1) {
                            row.set(i, route(source, targets[i], work), edgeValue);
                        }
                    }
                }
                return row;
            }

            private double[] lightness(int source) {
                if (reciprocals == null) {
                    reciprocals = new SummedTargets(hierarchy, targets, edge -> 1 / Math.abs(graph.weight(edge)), work);
                }
                return reciprocals.row(source).sums();
            }
        };
    }
}
