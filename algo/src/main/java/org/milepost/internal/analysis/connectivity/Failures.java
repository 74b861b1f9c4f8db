package org.milepost.internal.analysis.connectivity;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.graph.StrongComponents;
import org.milepost.internal.work.Work;

/**
 * Finds strong articulation points and strong bridges (Italiano, Laura and Santaroni, 2012), and 2-connected blocks
 * (Georgiadis, Italiano, Laura and Parotsidis, 2015). Weights and loops do not matter; parallel edges back each other
 * up.
 *
 * <p>Fix a root in each strong component. Whatever parts two of its nodes also cuts one of them off from the root, in
 * one direction or the other, so it shows in the dominator tree of the graph or of its reverse. In each tree, auxiliary
 * graphs with subtrees contracted tell which nodes stay together. A <em>block</em> is a maximal set in which all pairs
 * do. The source nests the reverse direction inside each auxiliary graph; here each direction is solved once for the
 * whole graph and the results are intersected, which gives the same blocks.
 *
 * <p>O(n + m) space and O((n + m) log n) time, where the source is linear: the logarithm is that of {@link Dominators}.
 * It says nothing of two losses at once, or of nodes in different strong components, and so nothing of an acyclic
 * graph.
 */
public final class Failures {
    /** The lists, maps and small arrays that blocks are gathered in. */
    private static final int BLOCK_BYTES_PER_NODE = 200;

    private final Graph graph;
    private final Work work;
    private final StrongComponents components;
    private final DominatorForest forward;
    private final DominatorForest backward;

    /** How the nodes of a block are related. */
    public enum Kind {
        /** No third node's loss parts them. */
        RESILIENT("resilient"),
        /** Two paths each way that share no inner node and no edge. */
        TWO_VERTEX("twoVertex"),
        /** Two paths each way that share no edge. */
        TWO_EDGE("twoEdge");

        private final String spelling;

        Kind(String spelling) {
            this.spelling = spelling;
        }

        @Override
        public String toString() {
            return spelling;
        }
    }

    public Failures(Graph graph, Work work) {
        this.graph = graph;
        this.work = work;
        work.reserve(4L * graph.nodeCount(), "the strong components");
        components = StrongComponents.of(graph, work);
        forward = new DominatorForest(graph, Direction.OUTGOING, components, work);
        backward = new DominatorForest(graph, Direction.INCOMING, components, work);
    }

    public Resilience resilience() {
        return new Resilience(components, forward, backward, work);
    }

    /** The nodes whose loss splits what is left of their strong component. */
    public BitSet criticalNodes() {
        BitSet critical = work.withScratch(forward.auxiliaryBytes(), "testing the roots", this::criticalRoots);
        for (DominatorForest forest : List.of(forward, backward)) {
            Arrays.stream(forest.parent)
                    .filter(node -> node != Dominators.NONE && !forest.isRoot(node))
                    .forEach(critical::set);
        }
        return critical;
    }

    /** A root dominates everything whether it matters or not, so all roots are tested by leaving them out. */
    private BitSet criticalRoots() {
        StrongComponents without = StrongComponents.of(
                forward.auxiliaryGraph(work, (tail, head, edge, path) -> forward.isRoot(tail) ? Dominators.NONE : tail),
                work);
        BitSet critical = new BitSet();
        for (int i = 0, rootAt = 0; i < graph.nodeCount(); i++) {
            if (forward.isRoot(forward.preorder[i])) {
                rootAt = i;
            } else if (!without.together(forward.preorder[i], forward.preorder[rootAt + 1])) {
                critical.set(forward.preorder[rootAt]);
            }
        }
        return critical;
    }

    /** The edges whose loss splits their strong component. */
    public BitSet criticalEdges() {
        BitSet critical = new BitSet();
        for (DominatorForest forest : List.of(forward, backward)) {
            Arrays.stream(EdgeCuts.bridges(forest, work))
                    .filter(edge -> edge >= 0)
                    .forEach(critical::set);
        }
        return critical;
    }

    /** The blocks of at least two nodes, each in ascending order. */
    public List<int[]> blocks(Kind kind) {
        int nodeCount = graph.nodeCount();
        work.reserve((long) BLOCK_BYTES_PER_NODE * nodeCount, "the blocks");
        List<int[]> candidates = kind == Kind.TWO_EDGE
                ? List.of(IntStream.range(0, nodeCount).toArray())
                : Blocks.resilient(new NodeCuts(forward, work), new NodeCuts(backward, work), nodeCount, work);
        Stream<int[]> blocks = candidates.stream().filter(block -> block.length > 1);
        if (kind != Kind.RESILIENT) {
            IntList from = EdgeCuts.of(forward, work).blocks();
            IntList to = EdgeCuts.of(backward, work).blocks();
            blocks = blocks.flatMap(
                    block -> Blocks.split(block, node -> IntPairs.of(from.getInt(node), to.getInt(node)), work));
        }
        return blocks.filter(block -> block.length > 1).toList();
    }
}
