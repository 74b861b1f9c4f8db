package org.milepost.internal.analysis.connectivity;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.StrongComponents;
import org.milepost.internal.work.Work;

/**
 * Immediate dominators (Lengauer and Tarjan, 1979), in every strong component at once. A node dominates another if
 * every path from the root to the other passes through it.
 *
 * <p>Nodes are numbered depth-first. A node's <em>semidominator</em> is the lowest node with a path to it whose inner
 * nodes are all higher than itself. These are found from the highest node down, and the dominators follow from them.
 *
 * <p>This is the paper's simple version, which compresses paths but does not balance them: O(m log n) time rather than
 * O(m α(m, n)). O(n) space, and no recursion.
 */
final class Dominators {
    static final int NONE = -1;
    static final int SCRATCH_BYTES_PER_NODE = 44;

    private final StrongComponents components;
    private final Work work;
    private final int[] nodeToNumber;
    // All that follows is indexed by depth-first number.
    private final int[] numberToNode;
    private final int[] searchParent;
    private final int[] semi;
    private final int[] linkedTo;
    private final int[] leastOnPath;
    private final int[] stack;

    private Dominators(int nodeCount, StrongComponents components, Work work) {
        this.components = components;
        this.work = work;
        nodeToNumber = none(nodeCount);
        numberToNode = new int[nodeCount];
        searchParent = none(nodeCount);
        semi = IntStream.range(0, nodeCount).toArray();
        linkedTo = none(nodeCount);
        leastOnPath = semi.clone();
        stack = new int[nodeCount];
    }

    /** Each node's immediate dominator; {@link #NONE} for a root, which is the lowest node of its component. */
    static int[] of(Graph graph, Direction direction, StrongComponents components, Work work) {
        Dominators dominators = new Dominators(graph.nodeCount(), components, work);
        dominators.number(graph.adjacency(direction));
        return dominators.solve(graph.adjacency(direction.opposite()));
    }

    private static int[] none(int count) {
        int[] values = new int[count];
        Arrays.fill(values, NONE);
        return values;
    }

    private void number(Adjacency arcs) {
        int[] nextArc = stack;
        int count = 0;
        for (int root = 0; root < nodeToNumber.length; root++) {
            int at = NONE;
            for (int entered = nodeToNumber[root] == NONE ? root : NONE; entered != NONE || at != NONE; ) {
                if (entered != NONE) {
                    work.tick(count);
                    nodeToNumber[entered] = count;
                    numberToNode[count] = entered;
                    searchParent[count] = at;
                    nextArc[count] = arcs.begin(entered);
                    at = count++;
                    entered = NONE;
                } else if (nextArc[at] == arcs.end(numberToNode[at])) {
                    at = searchParent[at];
                } else {
                    int next = arcs.neighbor(nextArc[at]++);
                    entered = nodeToNumber[next] == NONE && components.together(root, next) ? next : NONE;
                }
            }
        }
    }

    private int[] solve(Adjacency entering) {
        int count = nodeToNumber.length;
        int[] dominator = none(count);
        int[] firstWaiting = none(count);
        int[] nextWaiting = new int[count];
        for (int number = count - 1; number >= 0; number--) {
            work.tick(number);
            int parent = searchParent[number];
            if (parent == NONE) {
                continue;
            }
            findSemidominator(number, entering);
            nextWaiting[number] = firstWaiting[semi[number]];
            firstWaiting[semi[number]] = number;
            linkedTo[number] = parent;
            for (int waiting = firstWaiting[parent]; waiting != NONE; waiting = nextWaiting[waiting]) {
                int least = evaluate(waiting);
                dominator[waiting] = semi[least] < semi[waiting] ? least : parent;
            }
            firstWaiting[parent] = NONE;
        }
        int[] nodeToDominator = none(count);
        for (int number = 0; number < count; number++) {
            if (dominator[number] != NONE) {
                dominator[number] = dominator[number] == semi[number] ? semi[number] : dominator[dominator[number]];
                nodeToDominator[numberToNode[number]] = numberToNode[dominator[number]];
            }
        }
        return nodeToDominator;
    }

    private void findSemidominator(int number, Adjacency entering) {
        int node = numberToNode[number];
        for (int arc = entering.begin(node), end = entering.end(node); arc < end; arc++) {
            if (components.together(node, entering.neighbor(arc))) {
                semi[number] = Math.min(semi[number], semi[evaluate(nodeToNumber[entering.neighbor(arc)])]);
            }
        }
    }

    /** The node of least semidominator on the linked path above this one, which is compressed on the way. */
    private int evaluate(int number) {
        int size = 0;
        for (int at = number; linkedTo[at] != NONE && linkedTo[linkedTo[at]] != NONE; at = linkedTo[at]) {
            stack[size++] = at;
        }
        while (size > 0) {
            int at = stack[--size];
            int above = linkedTo[at];
            if (semi[leastOnPath[above]] < semi[leastOnPath[at]]) {
                leastOnPath[at] = leastOnPath[above];
            }
            linkedTo[at] = linkedTo[above];
        }
        return leastOnPath[number];
    }
}
