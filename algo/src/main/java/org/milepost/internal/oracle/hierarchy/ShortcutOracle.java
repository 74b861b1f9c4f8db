package org.milepost.internal.oracle.hierarchy;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Fingerprint;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.graph.WeightProfile;
import org.milepost.internal.oracle.PortableLabels;
import org.milepost.internal.oracle.Repairable;
import org.milepost.internal.oracle.order.Blueprint;
import org.milepost.internal.oracle.order.Subtrees;
import org.milepost.internal.oracle.portable.HubList;
import org.milepost.internal.oracle.portable.LabelKind;
import org.milepost.internal.search.Distances;
import org.milepost.internal.work.Work;

/** What the methods that rest on a contraction hierarchy have in common. */
public abstract class ShortcutOracle implements Repairable {
    protected final Hierarchy hierarchy;

    /** Made on the first change, since most oracles never see one. */
    private volatile @Nullable ShortcutRepair repair;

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
        return hierarchy.sizeInBytes() + (repair == null ? 0 : ShortcutRepair.predictBytes(hierarchy.tree()));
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
}
