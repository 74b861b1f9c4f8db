package org.milepost.internal.analysis.connectivity;

import org.milepost.internal.graph.StrongComponents;
import org.milepost.internal.work.Work;

/**
 * Tells whether two nodes are <em>vertex-resilient</em>: still strongly connected after the loss of any third
 * (Georgiadis, Italiano, Laura and Parotsidis, 2015). Immutable.
 *
 * <p>They are if the {@link NodeCuts} of neither direction part them. Given the dominator trees, it takes O(n + m) time
 * to build, O(n) space to keep, and constant time to ask. It does not cover the loss of an edge.
 */
public final class Resilience {
    public static final int NO_NODE = Dominators.NONE;

    final NodeCuts forward;
    final NodeCuts backward;
    private final StrongComponents components;

    Resilience(StrongComponents components, DominatorForest from, DominatorForest to, Work work) {
        this.components = components;
        forward = new NodeCuts(from, work);
        backward = new NodeCuts(to, work);
    }

    public boolean resilient(int a, int b) {
        return components.together(a, b) && weakLink(a, b) == NO_NODE;
    }

    /** A third node whose loss parts the two. {@link #NO_NODE} if there is none, or if they are apart already. */
    public int weakLink(int a, int b) {
        if (!components.together(a, b)) {
            return NO_NODE;
        }
        int separator = forward.separator(a, b);
        return separator != NO_NODE ? separator : backward.separator(a, b);
    }

    public long sizeInBytes() {
        return components.sizeInBytes() + forward.sizeInBytes() + backward.sizeInBytes();
    }
}
