package org.milepost.internal.oracle;

import org.milepost.internal.graph.GraphView;
import org.milepost.internal.graph.WeightProfile;
import org.milepost.internal.search.Distances;
import org.milepost.internal.work.Work;

/**
 * An oracle whose weights can be brought up to date in place. It takes no locks: only {@code live} repairs one, and it
 * keeps queries from trusting what they read meanwhile.
 */
public interface Repairable extends DistanceIndex, Ordered, PortableLabels {
    /**
     * It holds a weight that this cannot represent as a greater one, and under a symmetric profile both directions at the
     * dearer weight.
     */
    WeightProfile profile();

    /** Takes the weights of some edges from a later state of the graph. If it throws, the oracle is ruined. */
    void repair(GraphView state, int[] changedEdges, Work work);

    /** Whether it has a place for edges between two nodes. It ignores all others. Call on the repairing thread. */
    boolean hasPlaceFor(int a, int b, Work work);

    /** A slower oracle of the caller's own, which answers as this one does when it is repaired for that state. */
    Distances copyFor(GraphView state, Work work);

    /** An oracle of the caller's own for the graph that this one was built on, under that graph's own profile. */
    PortableLabels exactCopy(Work work);
}
