package org.milepost.internal.analysis.connectivity;

import java.util.BitSet;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.graph.StrongComponents;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.Work;

/**
 * Which pairs a dominator of either node parts, in one direction. Only siblings, and a parent and its child, can escape
 * that. A subtree is entered through its root alone, so contracting each to its root leaves an auxiliary graph on every
 * node's children, whose strong components are the <em>families</em> that stay together without the parent. A family
 * <em>returns</em> if it also gets back to its parent without the grandparent. Immutable.
 */
final class NodeCuts {
    private final int[] parent;
    private final int[] depth;
    private final StrongComponents families;
    private final BitSet returning = new BitSet();

    NodeCuts(DominatorForest forest, Work work) {
        parent = forest.parent;
        depth = forest.depth;
        work.reserve(5L * forest.nodeCount(), "the blocks");
        work.reserve(forest.auxiliaryBytes(), "the auxiliary graphs");
        Adjacency siblings = forest.auxiliaryGraph(
                work,
                (tail, head, edge, path) ->
                        depth[tail] >= depth[head] && path[depth[head]] != head ? path[depth[head]] : Dominators.NONE);
        families = StrongComponents.of(siblings, work);
        findReturning(forest, siblings, work);
        work.release(forest.auxiliaryBytes());
    }

    private void findReturning(DominatorForest forest, Adjacency siblings, Work work) {
        forest.forEachArc(work, (tail, head, edge, path) -> {
            if (depth[tail] > depth[head] && families.together(path[depth[head]], head)) {
                returning.set(family(path[depth[head] + 1]));
            }
        });
        // Arcs lead to lower families, so one pass upwards spreads the mark to all that reach a marked one.
        Buckets byFamily = Buckets.of(families.count(), parent.length, this::family);
        for (int i = 0; i < parent.length; i++) {
            work.tick(i);
            int node = byFamily.item(i);
            for (int arc = siblings.begin(node); arc < siblings.end(node); arc++) {
                if (returning.get(family(siblings.neighbor(arc)))) {
                    returning.set(family(node));
                }
            }
        }
    }

    int family(int node) {
        return families.componentOf(node);
    }

    /** The parent, if it forms a block with the node's family; otherwise {@link Dominators#NONE}. */
    int head(int node) {
        return returning.get(family(node)) ? parent[node] : Dominators.NONE;
    }

    /** Whether a node is in the block that the family of {@code member} and its head form. */
    boolean inBlockOf(int member, int node) {
        return families.together(member, node) || head(member) == node;
    }

    /** A dominator that parts two nodes of one strong component, or {@link Dominators#NONE}. */
    int separator(int a, int b) {
        if (inBlockOf(a, b) || inBlockOf(b, a)) {
            return Dominators.NONE;
        }
        int deeper = depth[a] > depth[b] ? a : b;
        int other = deeper == a ? b : a;
        return parent[deeper] == other ? parent[other] : parent[deeper];
    }

    long sizeInBytes() {
        return Bytes.of(parent, depth) + families.sizeInBytes() + returning.size() / Byte.SIZE;
    }
}
