package org.milepost.internal.analysis.connectivity;

import org.milepost.internal.graph.StrongComponents;
import org.milepost.internal.work.Work;

/** Tells in constant time whether two nodes stay strongly connected after the loss of any third. Immutable. */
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
