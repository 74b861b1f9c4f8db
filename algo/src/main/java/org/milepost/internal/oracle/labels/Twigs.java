package org.milepost.internal.oracle.labels;

import java.util.Arrays;
import org.milepost.internal.oracle.order.EliminationTree;

/**
 * The nodes that need no label. A <em>twig</em> is a small subtree that is joined to the rest of the graph at one node,
 * its <em>anchor</em>: a dead end, or a housing estate with one way in. Its nodes borrow the anchor's label.
 */
final class Twigs {
    /** Queries inside one twig use the hierarchy, so twigs are kept small enough for that to be rare. */
    static final int MAX_NODES = 128;

    private Twigs() {}

    /** The position whose label each position uses: its anchor's, or its own. */
    static int[] anchors(EliminationTree tree) {
        int[] sizes = tree.subtreeSizes();
        int[] anchors = new int[tree.nodeCount()];
        for (int position = 0; position < anchors.length; ) {
            if (sizes[position] <= MAX_NODES && tree.endArc(position) - tree.firstArc(position) == 1) {
                Arrays.fill(anchors, position, position + sizes[position], tree.parent(position));
                position += sizes[position];
            } else {
                anchors[position] = position;
                position++;
            }
        }
        return anchors;
    }
}
