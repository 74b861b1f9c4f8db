package org.milepost.internal.disk.forest;

import static org.milepost.internal.disk.forest.Arcs.ENDS;
import static org.milepost.internal.disk.forest.Arcs.ID;
import static org.milepost.internal.disk.forest.Arcs.WEIGHT;

import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.ExternalQueue;
import org.milepost.internal.disk.store.ExternalSort;
import org.milepost.internal.disk.store.Join;
import org.milepost.internal.disk.store.Run;
import org.milepost.internal.graph.IntPairs;

/**
 * One phase of Borůvka's contraction, in a scan of the arcs and O(sort(n)) more transfers.
 *
 * <p>Each node chooses its lightest arc, unless that is a threshold. The choices form trees, whose root either chose
 * nothing or shares its edge with the other end. Weights rise away from the root, so one pass in the order of weight
 * hands its name down to all, through a queue.
 */
final class BoruvkaPhase {
    /** A link is the weight and id of a parent's choice, then the parent and a child, then the child's choice. */
    private static final int PARENT_AND_CHILD = 2;

    private static final int CHILD_WEIGHT = 3;
    private static final int CHILD_ID = 4;
    private static final int LINK_WIDTH = 5;

    /** A message is a node's choice, and then the node and its root. */
    private static final int MESSAGE_WIDTH = 3;

    private BoruvkaPhase() {}

    /** Adds the chosen edges to the forest. Returns sorted pairs of each node that chose and the root of its tree. */
    static Run merge(Arcs arcs, Run.Writer forest, BlockStore store) {
        Run choices = choose(arcs.run(), store);
        Run byParent = ExternalSort.sort(reversed(choices, store), store);
        Run.Writer links = new Run.Writer(store, LINK_WIDTH);
        Run.Writer firstMessages = new Run.Writer(store, MESSAGE_WIDTH);
        try (Run.Reader choice = byParent.read(store);
                Join above = new Join(choices, store)) {
            while (choice.next()) {
                int parent = choice.high(ENDS);
                int child = choice.low(ENDS);
                long weight = choice.get(WEIGHT);
                long id = choice.get(ID);
                boolean parentChose = above.has(parent);
                boolean mutual = parentChose && above.reader.low(ENDS) == child;
                int root = mutual ? Math.min(parent, child) : parent;
                if (parentChose && !mutual) {
                    links.add(above.reader.get(WEIGHT)).add(above.reader.get(ID));
                    links.add(choice.get(ENDS)).add(weight).add(id);
                } else {
                    firstMessages.add(weight).add(id).add(IntPairs.of(child, root));
                }
                if (child != root) {
                    forest.add(weight).add(id);
                }
            }
        }
        choices.delete(store);
        byParent.delete(store);
        return handDown(firstMessages.finish(), ExternalSort.sort(links.finish(), store), store);
    }

    private static Run choose(Run arcs, BlockStore store) {
        Run.Writer choices = new Run.Writer(store, Arcs.WIDTH);
        try (Run.Reader arc = arcs.read(store)) {
            for (boolean more = arc.next(); more; ) {
                long ends = arc.get(ENDS);
                long weight = arc.get(WEIGHT);
                long id = arc.get(ID);
                for (more = arc.next(); more && arc.high(ENDS) == IntPairs.major(ends); more = arc.next()) {
                    if (arc.get(WEIGHT) < weight || (arc.get(WEIGHT) == weight && arc.get(ID) < id)) {
                        ends = arc.get(ENDS);
                        weight = arc.get(WEIGHT);
                        id = arc.get(ID);
                    }
                }
                if (IntPairs.minor(ends) != LightestArcs.BEYOND) {
                    choices.add(ends).add(weight).add(id);
                }
            }
        }
        return choices.finish();
    }

    private static Run reversed(Run arcs, BlockStore store) {
        Run.Writer reversed = new Run.Writer(store, Arcs.WIDTH);
        try (Run.Reader arc = arcs.read(store)) {
            while (arc.next()) {
                reversed.add(Arcs.reversed(arc.get(ENDS))).add(arc.get(WEIGHT)).add(arc.get(ID));
            }
        }
        return reversed.finish();
    }

    /** Messages leave the queue in the order of the links. */
    private static Run handDown(Run firstMessages, Run links, BlockStore store) {
        Run.Writer roots = new Run.Writer(store, 1);
        try (Run.Reader first = firstMessages.read(store);
                Run.Reader link = links.read(store);
                ExternalQueue messages = new ExternalQueue(store, MESSAGE_WIDTH, store.spareBlocks())) {
            while (first.next()) {
                messages.add(first.get(0), first.get(1), first.get(2));
            }
            for (boolean more = link.next(); messages.poll(); ) {
                long nodeAndRoot = messages.value;
                roots.add(nodeAndRoot);
                for (; more && link.high(PARENT_AND_CHILD) == IntPairs.major(nodeAndRoot); more = link.next()) {
                    messages.add(
                            link.get(CHILD_WEIGHT),
                            link.get(CHILD_ID),
                            IntPairs.of(link.low(PARENT_AND_CHILD), IntPairs.minor(nodeAndRoot)));
                }
            }
        }
        firstMessages.delete(store);
        links.delete(store);
        return ExternalSort.sort(roots.finish(), store);
    }
}
