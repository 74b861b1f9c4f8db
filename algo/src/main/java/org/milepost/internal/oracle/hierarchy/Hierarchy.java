package org.milepost.internal.oracle.hierarchy;

import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.graph.WeightProfile;
import org.milepost.internal.oracle.Groundwork;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.oracle.order.Shortcuts;
import org.milepost.internal.oracle.order.Subtrees;
import org.milepost.internal.work.Work;

/**
 * A customizable contraction hierarchy (Dibbelt, Strasser and Wagner, 2014): the shortcuts of an elimination tree, with
 * weights.
 *
 * <p>A shortcut costs as much as the shortest path between its ends through nodes eliminated before both. Any distance
 * is then the length of a path that climbs shortcuts to a common ancestor of its ends and descends again, so a query
 * reads only the shortcuts of their ancestors.
 *
 * <p>With s shortcuts and a tree of height h, it takes O(n + s) space, O(sh) time to weigh once the edges are read, and
 * O(h²) a query. Balanced separators of O(√n) nodes, as planar graphs have, give s = O(n log n) and h = O(√n). Do not
 * use it on graphs without small separators, such as social networks, where s is quadratic.
 *
 * <p>Only a {@link ShortcutRepair} changes it.
 */
public final class Hierarchy {
    /** One object if the profile is symmetric. */
    final ShortcutWeights up;

    final ShortcutWeights down;
    private final Graph graph;
    private final WeightProfile profile;
    private final Shortcuts shortcuts;
    private GraphView weighedGraph;

    private Hierarchy(Graph graph, GraphView weighedGraph, WeightProfile profile, Shortcuts shortcuts) {
        this.graph = graph;
        this.weighedGraph = weighedGraph;
        this.profile = profile;
        this.shortcuts = shortcuts;
        up = new ShortcutWeights(shortcuts.tree().arcCount());
        down = profile.symmetric() ? up : new ShortcutWeights(shortcuts.tree().arcCount());
    }

    /** On the order and under the profile that a build has settled on. */
    public static Hierarchy of(Groundwork groundwork) {
        return customize(groundwork.graph, groundwork.hierarchyProfile(), groundwork.shortcuts(), groundwork.work);
    }

    /** The shortcuts must come from a graph of the same topology. */
    public static Hierarchy customize(Graph graph, WeightProfile profile, Shortcuts shortcuts, Work work) {
        return customize(graph, graph, profile, shortcuts, work);
    }

    /** A new hierarchy on the same shortcuts, equal to what this one is once it is repaired for that state of its graph. */
    public Hierarchy copyFor(GraphView state, Work work) {
        return customize(graph, state, profile, shortcuts, work);
    }

    private static Hierarchy customize(
            Graph graph, GraphView state, WeightProfile profile, Shortcuts shortcuts, Work work) {
        work.reserve(weightBytes(shortcuts.tree(), profile), "the weights of the shortcuts");
        long scratch = (long) (Customization.SCRATCH_BYTES_PER_NODE + Subtrees.BYTES_PER_NODE) * graph.nodeCount();
        return work.withScratch(scratch, "weighing the shortcuts", () -> {
            Hierarchy hierarchy = new Hierarchy(graph, state, profile, shortcuts);
            new Customization(hierarchy, new InputCosts(hierarchy, new Subtrees(shortcuts.tree())), work).run();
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

    /** The graph that the shortcuts were made for. */
    public Graph graph() {
        return graph;
    }

    /** The state of that graph which the weights stand for. */
    GraphView weighedGraph() {
        return weighedGraph;
    }

    void weighBy(GraphView state) {
        weighedGraph = state;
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
