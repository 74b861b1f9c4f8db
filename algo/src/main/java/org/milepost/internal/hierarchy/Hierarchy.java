package org.milepost.internal.hierarchy;

import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.WeightProfile;
import org.milepost.internal.work.Work;

/** Shortcuts with weights: all that a query needs. Immutable. */
public final class Hierarchy {
    private final Graph graph;
    private final WeightProfile profile;
    private final Shortcuts shortcuts;
    private final ShortcutWeights up;
    private final ShortcutWeights down;

    private Hierarchy(Graph graph, WeightProfile profile, Shortcuts shortcuts) {
        this.graph = graph;
        this.profile = profile;
        this.shortcuts = shortcuts;
        up = new ShortcutWeights(shortcuts.tree().arcCount());
        down = profile.symmetric() ? up : new ShortcutWeights(shortcuts.tree().arcCount());
    }

    /** The shortcuts must come from a graph of the same topology. */
    public static Hierarchy customize(Graph graph, WeightProfile profile, Shortcuts shortcuts, Work work) {
        work.reserve(weightBytes(shortcuts.tree(), profile), "the weights of the shortcuts");
        return work.withScratch(
                (long) Customization.SCRATCH_BYTES_PER_NODE * graph.nodeCount(), "weighing the shortcuts", () -> {
                    Hierarchy hierarchy = new Hierarchy(graph, profile, shortcuts);
                    new Customization(shortcuts, hierarchy.up, hierarchy.down, work).run(graph, profile);
                    return hierarchy;
                });
    }

    /** The size of a hierarchy on this tree, the tree included. */
    public static long predictBytes(EliminationTree tree, WeightProfile profile) {
        return tree.sizeInBytes() + (long) Shortcuts.BYTES_PER_ARC * tree.arcCount() + weightBytes(tree, profile);
    }

    private static long weightBytes(EliminationTree tree, WeightProfile profile) {
        return (long) ShortcutWeights.BYTES_PER_ARC * profile.directions() * tree.arcCount();
    }

    public Graph graph() {
        return graph;
    }

    public WeightProfile profile() {
        return profile;
    }

    public Shortcuts shortcuts() {
        return shortcuts;
    }

    public EliminationTree tree() {
        return shortcuts.tree();
    }

    /** The weights for leaving a node towards its ancestors, or for arriving from them. */
    public ShortcutWeights weights(Direction direction) {
        return direction == Direction.OUTGOING ? up : down;
    }

    public long sizeInBytes() {
        return predictBytes(tree(), profile);
    }
}
