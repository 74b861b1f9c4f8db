package org.milepost.internal.analysis.independent;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Fingerprint;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Parallel;
import org.milepost.internal.work.Work;

/**
 * The parallel methods for a maximal independent set (Luby, 1986; Ghaffari, 2016).
 *
 * <p>In each round the <em>open</em> nodes, those still undecided, volunteer at random. Some volunteers join, and their
 * neighbours retire. Every step writes only its own node's state and reads only what earlier steps wrote.
 *
 * <p>A round takes O(n + m) work, and the state O(n) space. Luby's rule needs O(log n) rounds in expectation.
 * Ghaffari's decides a node within O(log Δ + log 1/ε) rounds with probability 1 - ε, for a greatest degree Δ. His
 * deterministic finish is left out: rounds go on until no node is open, which is O(log n) of them with high
 * probability. The greedy method does less work in all.
 */
abstract class Rounds {
    private static final int NODES_PER_TASK = 4096;

    final Skeleton graph;
    final boolean[] open;
    private final boolean[] volunteers;
    private final boolean[] members;
    private final long seed;
    private final Work work;

    private Rounds(Skeleton graph, long seed, Work work) {
        this.graph = graph;
        this.seed = seed;
        this.work = work;
        open = new boolean[graph.nodeCount()];
        volunteers = new boolean[graph.nodeCount()];
        members = new boolean[graph.nodeCount()];
        Arrays.fill(open, true);
    }

    /** The node's chance to volunteer in the round that begins. */
    abstract double chance(int node);

    /** Whether a volunteer must give way to a neighbour that volunteered too. */
    abstract boolean yields(int node, int neighbor);

    /** Looks at the neighbours once all have their chances. */
    void observe(int node) {}

    final BitSet run() {
        int[] nodes = IntStream.range(0, open.length).toArray();
        for (int round = 0; nodes.length > 0; round++) {
            long coins = Fingerprint.extend(Fingerprint.extend(0, seed), round);
            forEach(
                    nodes,
                    node -> volunteers[node] = (Fingerprint.extend(coins, node) >>> 11) * 0x1p-53 < chance(node));
            forEach(nodes, node -> {
                members[node] = volunteers[node]
                        && !anyNeighbor(node, other -> open[other] && volunteers[other] && yields(node, other));
                observe(node);
            });
            forEach(nodes, node -> open[node] = !members[node] && !anyNeighbor(node, other -> members[other]));
            nodes = Arrays.stream(nodes).filter(node -> open[node]).toArray();
        }
        return IntStream.range(0, open.length)
                .filter(node -> members[node])
                .collect(BitSet::new, BitSet::set, BitSet::or);
    }

    private void forEach(int[] nodes, IntConsumer step) {
        work.checkpoint();
        Parallel.forEach(work, nodes.length / NODES_PER_TASK + 1, task -> {
            int from = task * NODES_PER_TASK;
            Arrays.stream(nodes, from, from + Math.min(NODES_PER_TASK, nodes.length - from))
                    .forEach(step);
        });
    }

    private boolean anyNeighbor(int node, IntPredicate test) {
        for (int arc = graph.begin(node); arc < graph.end(node); arc++) {
            if (test.test(graph.neighbor(arc))) {
                return true;
            }
        }
        return false;
    }

    /** Luby's rule: a node of d open neighbours volunteers with chance 1/2d, and the higher degree wins. */
    static final class Luby extends Rounds {
        private final int[] openDegree;

        Luby(Skeleton graph, long seed, Work work) {
            super(graph, seed, work);
            openDegree = new int[graph.nodeCount()];
        }

        @Override
        double chance(int node) {
            int degree = 0;
            for (int arc = graph.begin(node); arc < graph.end(node); arc++) {
                degree += open[graph.neighbor(arc)] ? 1 : 0;
            }
            openDegree[node] = degree;
            return degree == 0 ? 1 : 0.5 / degree;
        }

        @Override
        boolean yields(int node, int neighbor) {
            return openDegree[neighbor] >= openDegree[node];
        }
    }

    /** Ghaffari's rule: a node halves its chance while its neighbours' add up to 2, and otherwise doubles it, up to 1/2. */
    static final class Ghaffari extends Rounds {
        private final int[] halvings;
        private final int[] nextHalvings;

        Ghaffari(Skeleton graph, long seed, Work work) {
            super(graph, seed, work);
            halvings = new int[graph.nodeCount()];
            nextHalvings = new int[graph.nodeCount()];
        }

        @Override
        double chance(int node) {
            halvings[node] = nextHalvings[node];
            return Math.scalb(0.5, -halvings[node]);
        }

        @Override
        boolean yields(int node, int neighbor) {
            return true;
        }

        @Override
        void observe(int node) {
            double crowding = 0;
            for (int arc = graph.begin(node); arc < graph.end(node); arc++) {
                crowding += open[graph.neighbor(arc)] ? Math.scalb(0.5, -halvings[graph.neighbor(arc)]) : 0;
            }
            nextHalvings[node] = crowding >= 2 ? halvings[node] + 1 : Math.max(0, halvings[node] - 1);
        }
    }
}
