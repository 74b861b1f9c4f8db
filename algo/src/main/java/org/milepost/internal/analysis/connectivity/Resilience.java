package org.milepost.internal.analysis.connectivity;

import org.milepost.internal.graph.StrongComponents;
import org.milepost.internal.work.Work;

/**
 * Tells whether two nodes are still strongly connected after the loss of any third node, or of any edge, and names one
 * whose loss parts them (Georgiadis, Italiano, Laura and Parotsidis, 2015). Immutable.
 *
 * <p>They survive if the {@link NodeCuts} or {@link EdgeCuts} of neither direction part them. Given the dominator trees,
 * it takes O(n + m) time to build, O(n) space to keep, and constant time to ask.
 */
public final class Resilience {
    public static final int NO_NODE = Dominators.NONE;
    public static final int NO_EDGE = EdgeCuts.NO_EDGE;

    private final StrongComponents components;
    private final NodeCuts forwardNodes;
    private final NodeCuts backwardNodes;
    private final EdgeCuts forwardEdges;
    private final EdgeCuts backwardEdges;

    Resilience(StrongComponents components, DominatorForest from, DominatorForest to, Work work) {
        this.components = components;
        forwardNodes = new NodeCuts(from, work);
        backwardNodes = new NodeCuts(to, work);
        forwardEdges = EdgeCuts.of(from, work);
        backwardEdges = EdgeCuts.of(to, work);
    }

    public boolean related(int a, int b, Failures.Kind kind) {
        return components.together(a, b)
                && (kind == Failures.Kind.TWO_EDGE || weakLink(a, b) == NO_NODE)
                && (kind == Failures.Kind.RESILIENT || weakEdge(a, b) == NO_EDGE);
    }

    /** A third node whose loss parts the two. {@link #NO_NODE} if there is none, or if they are apart already. */
    public int weakLink(int a, int b) {
        if (!components.together(a, b)) {
            return NO_NODE;
        }
        int separator = forwardNodes.separator(a, b);
        return separator != NO_NODE ? separator : backwardNodes.separator(a, b);
    }

    /** An edge whose loss parts the two. {@link #NO_EDGE} if there is none, or if they are apart already. */
    public int weakEdge(int a, int b) {
        if (!components.together(a, b)) {
            return NO_EDGE;
        }
        int separator = forwardEdges.separator(a, b);
        return separator != NO_EDGE ? separator : backwardEdges.separator(a, b);
    }

    public long sizeInBytes() {
        return components.sizeInBytes()
                + forwardNodes.sizeInBytes()
                + backwardNodes.sizeInBytes()
                + forwardEdges.sizeInBytes()
                + backwardEdges.sizeInBytes();
    }
}
