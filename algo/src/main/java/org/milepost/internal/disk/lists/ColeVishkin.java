package org.milepost.internal.disk.lists;

import static org.milepost.internal.disk.lists.ListRanking.ID;
import static org.milepost.internal.disk.lists.ListRanking.NONE;
import static org.milepost.internal.disk.lists.ListRanking.SUCCESSOR;

import org.milepost.internal.disk.store.BlockStore;
import org.milepost.internal.disk.store.ExternalSort;
import org.milepost.internal.disk.store.Run;

/**
 * Chooses many elements of linked lists, no two of them neighbours, by deterministic coin tossing (Cole and Vishkin,
 * 1986).
 *
 * <p>The ids are a colouring in which neighbours differ. So is the place and value of the lowest bit in which an
 * element's colour differs from its neighbour's, and that has far fewer colours: 128 after one step, and 14 after two.
 * The elements whose colour is below both neighbours' are chosen. Colours cannot rise and fall for more than 26 steps,
 * so a fixed share is chosen whatever the ids; usually it is over a third. Two sorts.
 */
final class ColeVishkin {
    private ColeVishkin() {}

    /**
     * Returns the id and the predecessor of each chosen element, by id. An element that is alone in its list is chosen,
     * as its own predecessor. The links are sorted, and are kept.
     */
    static Run independentSet(Run links, BlockStore store) {
        Run.Writer coloured = new Run.Writer(store, 3);
        Run.Writer told = new Run.Writer(store, 2);
        try (Cursor predecessors = new Cursor(predecessors(links, store), store);
                Run.Reader link = links.read(store)) {
            while (link.next()) {
                long id = link.get(ID);
                if (predecessors.isAt(id)) {
                    long predecessor = predecessors.get(1);
                    long successor = link.get(SUCCESSOR);
                    predecessors.advance();
                    int colour = recolour(recolour(id, successor), recolour(predecessor, id));
                    coloured.add(id).add(predecessor).add(colour);
                    told.add(predecessor).add(colour);
                    if (successor != NONE) {
                        told.add(successor).add(colour);
                    }
                } else if (link.get(SUCCESSOR) == NONE || link.get(SUCCESSOR) == id) {
                    coloured.add(id).add(id).add(0);
                }
            }
            if (predecessors.more()) {
                throw new IllegalArgumentException("The successor " + predecessors.get(0) + " is missing or shared");
            }
        }
        return localMinima(coloured.finish(), ExternalSort.sort(told.finish(), store), store);
    }

    private static Run predecessors(Run links, BlockStore store) {
        Run.Writer reversed = new Run.Writer(store, 2);
        try (Run.Reader link = links.read(store)) {
            while (link.next()) {
                if (link.get(SUCCESSOR) != NONE && link.get(SUCCESSOR) != link.get(ID)) {
                    reversed.add(link.get(SUCCESSOR)).add(link.get(ID));
                }
            }
        }
        return ExternalSort.sort(reversed.finish(), store);
    }

    private static int recolour(long own, long neighbor) {
        int place = neighbor == NONE ? 0 : Long.numberOfTrailingZeros(own ^ neighbor);
        return 2 * place + (int) (own >>> place & 1);
    }

    /** The first element of a longer list has no colour, so it is not chosen and does not stand in its successor's way. */
    private static Run localMinima(Run coloured, Run neighborColours, BlockStore store) {
        Run.Writer chosen = new Run.Writer(store, 2);
        try (Cursor element = new Cursor(coloured, store);
                Cursor neighbor = new Cursor(neighborColours, store)) {
            for (; element.more(); element.advance()) {
                long id = element.get(0);
                while (neighbor.more() && neighbor.get(0) < id) {
                    neighbor.advance();
                }
                if (!neighbor.isAt(id) || element.get(2) < neighbor.get(1)) {
                    chosen.add(id).add(element.get(1));
                }
            }
        }
        return chosen.finish();
    }
}
