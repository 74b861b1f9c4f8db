package org.milepost.internal.graph.separator;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Work;

/**
 * Removes trees and chains before dissection. Each round eliminates an independent set of nodes with at most two
 * neighbours and joins those neighbours. Taking independent sets halves a chain each round instead of eating it from one
 * end, which would make the elimination tree as deep as the chain is long.
 */
final class Peeling {
    /** Every round can deepen the elimination tree by one. Whatever is left is dissected like any other graph. */
    private static final int MAX_ROUNDS = 12;

    private static final int REMOVED = -1;

    private final int[] order;
    private int peeled;
    private Skeleton core;
    private int[] coreToNode;

    /** Writes the peeled nodes to the start of {@code order}. */
    Peeling(Skeleton skeleton, int[] order, Work work) {
        this.order = order;
        core = skeleton;
        coreToNode = IntStream.range(0, skeleton.nodeCount()).toArray();
        for (int round = 0; round < MAX_ROUNDS; round++) {
            int[] newIndex = chooseIndependentSet(work);
            int before = peeled;
            removeChosen(newIndex, work);
            work.advance(peeled - before);
            if (peeled == before) {
                break;
            }
        }
    }

    /** Marks the chosen nodes {@link #REMOVED}. Leaves go first, as they add no edge. */
    private int[] chooseIndependentSet(Work work) {
        int[] newIndex = new int[core.nodeCount()];
        boolean[] blocked = new boolean[core.nodeCount()];
        for (int maxDegree = 1; maxDegree <= 2; maxDegree++) {
            for (int node = 0; node < core.nodeCount(); node++) {
                work.tick(node);
                if (core.degree(node) <= maxDegree && !blocked[node]) {
                    newIndex[node] = REMOVED;
                    for (int arc = core.begin(node); arc < core.end(node); arc++) {
                        blocked[core.neighbor(arc)] = true;
                    }
                }
            }
        }
        return newIndex;
    }

    private void removeChosen(int[] newIndex, Work work) {
        int kept = 0;
        for (int node = 0; node < core.nodeCount(); node++) {
            if (newIndex[node] == REMOVED) {
                order[peeled++] = coreToNode[node];
            } else {
                coreToNode[kept] = coreToNode[node];
                newIndex[node] = kept++;
            }
        }
        Skeleton.Builder rest = new Skeleton.Builder(kept, core.arcCount());
        for (int node = 0; node < core.nodeCount(); node++) {
            work.tick(node);
            if (newIndex[node] == REMOVED) {
                continue;
            }
            for (int arc = core.begin(node); arc < core.end(node); arc++) {
                int neighbor = core.neighbor(arc);
                rest.addNeighbor(newIndex[newIndex[neighbor] == REMOVED ? beyond(neighbor, node) : neighbor]);
            }
            rest.nextNode();
        }
        core = rest.build();
        coreToNode = Arrays.copyOf(coreToNode, kept);
    }

    /** The other neighbour of a removed node, or {@code from} if it is a leaf. */
    private int beyond(int removed, int from) {
        int first = core.neighbor(core.begin(removed));
        return first != from ? first : core.neighbor(core.end(removed) - 1);
    }

    int peeledCount() {
        return peeled;
    }

    Skeleton core() {
        return core;
    }

    int[] coreToNode() {
        return coreToNode;
    }
}
