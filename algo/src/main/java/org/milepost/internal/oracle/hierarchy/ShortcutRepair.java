package org.milepost.internal.oracle.hierarchy;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntAVLTreeSet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntSortedSet;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.oracle.order.Shortcuts;
import org.milepost.internal.oracle.order.Subtrees;
import org.milepost.internal.work.Work;

/**
 * Brings a hierarchy's weights up to date after some edges have changed, in place: the partial customization of Dibbelt,
 * Strasser and Wagner (2014).
 *
 * <p>Tails are visited bottom-up. When a shortcut's cost moves, each triangle above it is looked at again. A detour that
 * now wins is taken at once. A shortcut whose own detour has become dearer is <em>stale</em>, and is recomputed from its
 * edges and all its lower triangles when its tail's turn comes. The result equals a fresh {@link Customization}, bit for
 * bit.
 *
 * <p>The time is that of the triangles touched, usually thousands among tens of millions. Once it passes about half of
 * what the full pass takes, the full pass runs instead. An instance serves one thread, and no query may read meanwhile.
 */
public final class ShortcutRepair {
    /** The full pass handles about four triangles in the time that this takes for one. */
    private static final int FULL_PASS_DIVISOR = 8;

    /** With this many arcs for each one sought, bisection beats a scan. */
    private static final int BISECTION_RATIO = 8;

    private static final int NONE = -1;

    private final Hierarchy hierarchy;
    private final EliminationTree tree;
    private final Shortcuts shortcuts;
    private final Subtrees subtrees;
    private final InputCosts inputs;
    private final long maxSteps;
    private final BitSet stale;
    private final BitSet moved;
    private final IntSortedSet queuedTails = new IntAVLTreeSet();
    private final IntArrayList staleArcs = new IntArrayList();
    private final IntArrayList movedArcs = new IntArrayList();
    private final DoubleArrayList oldCosts = new DoubleArrayList();
    private final int[] depthToStaleArc;
    private final int[] depthToPosition;
    private long steps;

    /** The positions with a shortcut whose cost has moved, ascending, and for each the deepest such head. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Moved(int[] tails, int[] headDepths) {}

    public ShortcutRepair(Hierarchy hierarchy) {
        this.hierarchy = hierarchy;
        tree = hierarchy.tree();
        shortcuts = hierarchy.shortcuts();
        subtrees = new Subtrees(tree);
        inputs = new InputCosts(hierarchy, subtrees);
        stale = new BitSet(tree.arcCount());
        moved = new BitSet(tree.arcCount());
        depthToStaleArc = new int[tree.height()];
        depthToPosition = new int[tree.height()];
        Arrays.fill(depthToStaleArc, NONE);
        long triangles = 0;
        for (int position = 0; position < tree.nodeCount(); position++) {
            long degree = (long) tree.endArc(position) - tree.firstArc(position);
            triangles += degree * (degree + 1) / 2;
        }
        maxSteps = triangles / FULL_PASS_DIVISOR + 4L * tree.nodeCount();
    }

    public static long predictBytes(EliminationTree tree) {
        return (long) Subtrees.BYTES_PER_NODE * tree.nodeCount() + tree.arcCount() / 4;
    }

    public Subtrees subtrees() {
        return subtrees;
    }

    public boolean hasShortcut(int a, int b) {
        return inputs.arcBetween(a, b) >= 0;
    }

    /** Returns null if the full pass ran, so that any cost may have moved. If it throws, the hierarchy is ruined. */
    public @Nullable Moved repair(GraphView graph, int[] changedEdges, Work work) {
        hierarchy.weighBy(graph);
        for (int edge : changedEdges) {
            int arc = inputs.arcBetween(graph.source(edge), graph.target(edge));
            if (arc >= 0) {
                stale.set(arc);
                queuedTails.add(Math.max(tree.position(graph.source(edge)), tree.position(graph.target(edge))));
            }
        }
        IntArrayList tails = new IntArrayList();
        IntArrayList headDepths = new IntArrayList();
        for (steps = 0; !queuedTails.isEmpty(); ) {
            work.checkpoint();
            if (steps > maxSteps) {
                customizeInFull(work);
                return null;
            }
            int tail = queuedTails.lastInt();
            queuedTails.remove(tail);
            recomputeStale(tail);
            if (take(moved, tail, movedArcs)) {
                reconsiderAbove(tail);
                tails.add(tail);
                headDepths.add(shortcuts.headDepth(movedArcs.topInt()));
            }
        }
        return new Moved(IntArrays.reverse(tails.toIntArray()), IntArrays.reverse(headDepths.toIntArray()));
    }

    private void customizeInFull(Work work) {
        queuedTails.clear();
        stale.clear();
        moved.clear();
        work.reserve((long) Customization.SCRATCH_BYTES_PER_NODE * tree.nodeCount(), "weighing the shortcuts");
        new Customization(hierarchy, inputs, work).run();
    }

    /** Moves a tail's marked arcs into a list, and tells whether there were any. No later tail has marks left. */
    private boolean take(BitSet marks, int tail, IntArrayList arcs) {
        arcs.clear();
        for (int arc = marks.nextSetBit(tree.firstArc(tail)); arc >= 0; arc = marks.nextSetBit(arc + 1)) {
            arcs.add(arc);
        }
        marks.clear(tree.firstArc(tail), tree.endArc(tail));
        return !arcs.isEmpty();
    }

    private void recomputeStale(int tail) {
        if (!take(stale, tail, staleArcs)) {
            return;
        }
        inputs.read(tail);
        oldCosts.clear();
        for (int i = 0; i < staleArcs.size(); i++) {
            int arc = staleArcs.getInt(i);
            oldCosts.add(hierarchy.up.arcToCost[arc]);
            oldCosts.add(hierarchy.down.arcToCost[arc]);
            depthToStaleArc[shortcuts.headDepth(arc)] = arc;
            inputs.assign(tail, arc);
        }
        // The nodes with shortcuts to both ends form a connected subtree, so nothing lies below a node that lacks one.
        for (int lower = tail + 1, end = subtrees.end(tail); lower < end; steps++) {
            int toTail = shortcuts.arcTo(lower, tree.depth(tail));
            lower = toTail >= 0 && offerDetours(lower, toTail) ? lower + 1 : subtrees.end(lower);
        }
        for (int i = 0; i < staleArcs.size(); i++) {
            int arc = staleArcs.getInt(i);
            depthToStaleArc[shortcuts.headDepth(arc)] = NONE;
            if (hierarchy.up.arcToCost[arc] != oldCosts.getDouble(2 * i)
                    || hierarchy.down.arcToCost[arc] != oldCosts.getDouble(2 * i + 1)) {
                moved.set(arc);
            }
        }
    }

    /** Returns whether the lower node closes a triangle with any stale shortcut. */
    private boolean offerDetours(int lower, int toTail) {
        boolean closesAny = false;
        int first = tree.firstArc(lower);
        if (toTail - first > BISECTION_RATIO * staleArcs.size()) {
            for (int i = 0; i < staleArcs.size(); i++, steps++) {
                int toHead = shortcuts.arcTo(lower, shortcuts.headDepth(staleArcs.getInt(i)));
                if (toHead >= 0) {
                    closesAny = true;
                    offer(staleArcs.getInt(i), toTail, toHead);
                }
            }
            return closesAny;
        }
        for (int toHead = first; toHead < toTail; toHead++) {
            int arc = depthToStaleArc[shortcuts.headDepth(toHead)];
            if (arc != NONE) {
                steps++;
                closesAny = true;
                offer(arc, toTail, toHead);
            }
        }
        return closesAny;
    }

    private void offer(int arc, int toTail, int toHead) {
        offer(hierarchy.up, hierarchy.down, arc, toTail, toHead);
        if (hierarchy.down != hierarchy.up) {
            offer(hierarchy.down, hierarchy.up, arc, toTail, toHead);
        }
    }

    private static void offer(ShortcutWeights weights, ShortcutWeights opposite, int arc, int toTail, int toHead) {
        double detour = opposite.arcToCost[toTail] + weights.arcToCost[toHead];
        if (ShortcutWeights.beats(detour, toTail, weights.arcToCost[arc], weights.arcToParts[arc])) {
            weights.arcToCost[arc] = detour;
            weights.arcToParts[arc] = IntPairs.of(toTail, toHead);
        }
    }

    /** Visits each triangle that has this position at its bottom and a moved shortcut as a side. */
    private void reconsiderAbove(int lower) {
        tree.listAncestors(lower, depthToPosition);
        int movedBefore = 0;
        for (int toTail = movedArcs.getInt(0); toTail < tree.endArc(lower); toTail++) {
            int tail = depthToPosition[shortcuts.headDepth(toTail)];
            boolean hasMoved = movedBefore < movedArcs.size() && movedArcs.getInt(movedBefore) == toTail;
            int sides = hasMoved ? toTail - tree.firstArc(lower) : movedBefore;
            boolean bisects = tree.endArc(tail) - tree.firstArc(tail) > BISECTION_RATIO * sides;
            boolean queued = false;
            for (int i = 0, arc = tree.firstArc(tail); i < sides; i++) {
                int toHead = hasMoved ? tree.firstArc(lower) + i : movedArcs.getInt(i);
                int headDepth = shortcuts.headDepth(toHead);
                arc = bisects ? shortcuts.arcTo(tail, headDepth) : arc;
                while (shortcuts.headDepth(arc) < headDepth) {
                    arc++;
                }
                queued |= reconsider(hierarchy.up, hierarchy.down, arc, toTail, toHead);
                queued |=
                        hierarchy.down != hierarchy.up && reconsider(hierarchy.down, hierarchy.up, arc, toTail, toHead);
            }
            steps += sides;
            movedBefore += hasMoved ? 1 : 0;
            if (queued) {
                queuedTails.add(tail);
            }
        }
    }

    /** Returns whether the shortcut has moved or become stale. */
    private boolean reconsider(ShortcutWeights weights, ShortcutWeights opposite, int arc, int toTail, int toHead) {
        double detour = opposite.arcToCost[toTail] + weights.arcToCost[toHead];
        double cost = weights.arcToCost[arc];
        if (detour > cost) {
            boolean wasItsDetour = weights.arcToParts[arc] == IntPairs.of(toTail, toHead);
            if (wasItsDetour) {
                stale.set(arc);
            }
            return wasItsDetour;
        }
        offer(weights, opposite, arc, toTail, toHead);
        if (detour < cost) {
            moved.set(arc);
        }
        return detour < cost;
    }
}
