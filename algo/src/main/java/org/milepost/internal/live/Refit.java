package org.milepost.internal.live;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.milepost.internal.graph.BreadthFirst;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.graph.separator.NestedDissection;
import org.milepost.internal.oracle.order.EliminationTree;
import org.milepost.internal.work.TooLargeException;
import org.milepost.internal.work.Work;

/**
 * Fits an elimination order to a graph whose nodes and edges have changed, without dissecting it again. Any order is
 * correct, so the aim is only to keep the tree shallow.
 *
 * <p>Each old node starts in its old place in the tree. An edge whose ends are not ancestor and descendant crosses a
 * separator, so one end is raised to just above their lowest common ancestor, which deepens that subtree by one. New
 * nodes are eliminated first, which joins their neighbours, so those are raised likewise.
 *
 * <p>It takes linear time, plus a climb of the tree for each raised node, a dissection of the new nodes alone, and the
 * making of the new tree. Each raised node can deepen the tree, so it refuses when they are many.
 */
final class Refit {
    private static final int ABOVE_ROOTS = -1;
    private static final int NEW = -2;

    /** A component this small counts as new. It then hangs below what it joins, and deepens nothing. */
    private static final int TINY_COMPONENT = 32;

    private static final int MAX_SEPARATOR_AMONG_NEW = 512;
    private static final int SCRATCH_BYTES_PER_NODE = 48;

    private final EliminationTree old;
    private final int[] subtreeSizes;
    private final Skeleton skeleton;
    private final Work work;

    /** The old position at which each node stands, or just above which it has been raised. */
    private final int[] place;

    private final BitSet raised = new BitSet();

    private Refit(EliminationTree old, KeyIndex oldKeys, KeyedGraph graph, Skeleton skeleton, Work work) {
        this.old = old;
        this.skeleton = skeleton;
        this.work = work;
        subtreeSizes = old.subtreeSizes();
        BitSet tiny = new BitSet();
        for (int root = 0; root < old.nodeCount(); root += subtreeSizes[root]) {
            tiny.set(root, root + subtreeSizes[root], subtreeSizes[root] <= TINY_COMPONENT);
        }
        place = new int[graph.nodeCount()];
        Arrays.setAll(place, node -> {
            int before = oldKeys.indexOf(graph.nodes().key(node));
            return before == KeyIndex.ABSENT || tiny.get(old.position(before)) ? NEW : old.position(before);
        });
    }

    /** Throws {@link TooLargeException} if the graph has outgrown the order. */
    static EliminationTree of(EliminationTree old, KeyIndex oldKeys, KeyedGraph graph, Skeleton skeleton, Work work) {
        work.phase("refitting the order", 0);
        long scratch = (long) SCRATCH_BYTES_PER_NODE * Math.max(old.nodeCount(), graph.nodeCount());
        int[] order = work.withScratch(
                scratch, "refitting the order", () -> new Refit(old, oldKeys, graph, skeleton, work).order());
        return EliminationTree.of(skeleton, order, work);
    }

    private int[] order() {
        int[] newNodes = IntStream.range(0, place.length)
                .filter(node -> place[node] == NEW)
                .toArray();
        int[] nodeToNew = new int[place.length];
        Arrays.fill(nodeToNew, -1);
        for (int i = 0; i < newNodes.length; i++) {
            nodeToNew[newNodes[i]] = i;
        }
        Skeleton amongNew = skeleton.induced(newNodes, 0, newNodes.length, nodeToNew);
        raiseAroundNew(newNodes, amongNew);
        raiseCrossings();
        // Each raised node can deepen the tree, and counting the shortcuts of a hopeless order would take long.
        if (raised.cardinality() > 4 * old.height() + 64 + place.length / 256) {
            throw new TooLargeException("The graph has outgrown its order.", "");
        }
        IntStream first = Arrays.stream(NestedDissection.order(amongNew, MAX_SEPARATOR_AMONG_NEW, work))
                .map(i -> newNodes[i]);
        int[] rest = Buckets.sort(
                IntStream.range(0, place.length)
                        .filter(node -> place[node] != NEW)
                        .toArray(),
                2 * old.nodeCount() + 2,
                node -> 2 * (old.nodeCount() - 1 - place[node]) + (raised.get(node) ? 1 : 0));
        return IntStream.concat(first, Arrays.stream(rest)).toArray();
    }

    /** Puts the old neighbours of each connected set of new nodes on one path from a root. */
    private void raiseAroundNew(int[] newNodes, Skeleton amongNew) {
        BreadthFirst component = new BreadthFirst(amongNew);
        for (int start = 0, done = 0; start < newNodes.length; start++) {
            component.visit(start, Integer.MAX_VALUE, work);
            int deepest = ABOVE_ROOTS;
            for (; done < component.count(); done++) {
                int node = newNodes[component.order()[done]];
                for (int arc = skeleton.begin(node); arc < skeleton.end(node); arc++) {
                    int neighbor = skeleton.neighbor(arc);
                    if (place[neighbor] != NEW) {
                        raiseToMeet(neighbor, deepest);
                        deepest = Math.max(deepest, place[neighbor]);
                    }
                }
            }
        }
    }

    private void raiseCrossings() {
        for (int node = 0; node < place.length; node++) {
            work.tick(node);
            for (int arc = skeleton.begin(node); place[node] != NEW && arc < skeleton.end(node); arc++) {
                if (place[skeleton.neighbor(arc)] != NEW) {
                    raiseToMeet(node, place[skeleton.neighbor(arc)]);
                }
            }
        }
    }

    private void raiseToMeet(int node, int position) {
        if (!isAtOrAbove(position, place[node])) {
            while (!isAtOrAbove(place[node], position)) {
                place[node] = old.parent(place[node]);
                raised.set(node);
            }
        }
    }

    private boolean isAtOrAbove(int upper, int lower) {
        return upper == ABOVE_ROOTS || (upper <= lower && lower < upper + subtreeSizes[upper]);
    }
}
