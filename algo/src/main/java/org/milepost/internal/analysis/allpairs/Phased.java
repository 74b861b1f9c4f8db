package org.milepost.internal.analysis.allpairs;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.Work;

/**
 * All distances for weights of zero or more, by the phased algorithm with lazy edges (Grgurovič, 2012).
 *
 * <p>Every node lists its targets nearest first, and each <em>phase</em> lengthens all lists by one. A node's next
 * target is one that a neighbour has listed already, which a cursor into that list finds, or lists in this very phase,
 * which one run of a {@link PhaseSolver} finds. The best candidate so far is the node's <em>offer</em>. Arcs are lazy:
 * a node tries them lightest first, and keeps one for later phases only if it proves to be a shortest path.
 *
 * <p>With m* kept arcs, the time is O(m log n + n(n + m*) log n), and the last logarithm goes on an acyclic graph. The
 * lists take O(n²) space, or O(nk) if k phases are run for the k nearest. It pays on dense graphs with varied weights,
 * where m* is far below m. On sparse graphs or equal weights prefer Dijkstra, which also runs in parallel.
 *
 * <p>Unlike the printed algorithm, a cursor skips what its own node has listed, and a node lists itself from the start.
 */
final class Phased implements RowSource {
    private final Graph graph;
    private final Work work;
    private final int[][] listedTargets;
    private final double[][] listedDistances;
    private final int[] lengths;
    private final int[] lastListed;
    private final Listed[] listed;
    /** Each node's arcs, lightest first. */
    private final int[] arcsByWeight;

    private final int[] nextUndecided;
    private final KeptArcs kept;

    /** A set of nodes: bits if most nodes will be in it, and otherwise a hash table. */
    private record Listed(@Nullable BitSet bits, IntSet sparse) {
        boolean contains(int node) {
            return bits != null ? bits.get(node) : sparse.contains(node);
        }

        void add(int node) {
            if (bits != null) {
                bits.set(node);
            } else {
                sparse.add(node);
            }
        }
    }

    Phased(Graph graph, int k, PhaseSolver solver, Work work) {
        this.graph = graph;
        this.work = work;
        int nodeCount = graph.nodeCount();
        int phases = Math.min(k, nodeCount - 1);
        work.reserve(bytes(graph, phases), "the lists of the phased method");
        listedTargets = new int[nodeCount][phases + 1];
        listedDistances = new double[nodeCount][phases + 1];
        lengths = new int[nodeCount];
        lastListed = new int[nodeCount];
        listed = new Listed[nodeCount];
        arcsByWeight = IntStream.range(0, graph.outgoing().arcCount()).toArray();
        nextUndecided = new int[nodeCount];
        kept = new KeptArcs(nodeCount, work);
        double[] arcToWeight =
                Arrays.stream(arcsByWeight).mapToDouble(this::weight).toArray();
        for (int node = 0; node < nodeCount; node++) {
            work.checkpoint();
            listed[node] = phases > nodeCount / 64
                    ? new Listed(new BitSet(nodeCount), IntSet.of())
                    : new Listed(null, new IntOpenHashSet(phases + 1));
            append(node, node, 0);
            nextUndecided[node] = graph.outgoing().begin(node);
            DoubleArrays.quickSortIndirect(
                    arcsByWeight,
                    arcToWeight,
                    graph.outgoing().begin(node),
                    graph.outgoing().end(node));
        }
        work.phase("lengthening the lists", phases);
        for (int phase = 0; phase < phases && runPhase(solver); phase++) {
            work.advance(1);
        }
    }

    static long bytes(Graph graph, int phases) {
        return (22L * phases + 220) * graph.nodeCount() + 12L * graph.outgoing().arcCount();
    }

    private double weight(int arc) {
        return graph.weight(graph.outgoing().edge(arc));
    }

    private void append(int node, int target, double distance) {
        listedTargets[node][lengths[node]] = target;
        listedDistances[node][lengths[node]++] = distance;
        listed[node].add(target);
        lastListed[node] = target;
    }

    /** Returns whether any list grew. */
    private boolean runPhase(PhaseSolver solver) {
        double[] offers = new double[lengths.length];
        int[] targets = new int[lengths.length];
        Arrays.setAll(offers, node -> offerUndecided(node, targets));
        double[] direct = offers.clone();
        offerListed(offers, targets);
        solver.spread(offers, targets, kept);
        boolean grew = false;
        for (int node = 0; node < offers.length; node++) {
            if (offers[node] < Double.POSITIVE_INFINITY) {
                append(node, targets[node], offers[node]);
                grew = true;
                // Every other candidate replaces an offer only if it is strictly better.
                if (offers[node] == direct[node]) {
                    kept.add(node, targets[node], offers[node]);
                }
            }
        }
        return grew;
    }

    /** An arc to a node that is listed already is no shortest path, or is kept, so it is passed for good. */
    private double offerUndecided(int node, int[] targets) {
        for (; nextUndecided[node] < graph.outgoing().end(node); nextUndecided[node]++) {
            int arc = arcsByWeight[nextUndecided[node]];
            targets[node] = graph.outgoing().neighbor(arc);
            if (!listed[node].contains(targets[node])) {
                return weight(arc);
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** An arc's candidate stands until its tail lists that target, so most arcs need no look at any list. */
    private void offerListed(double[] offers, int[] targets) {
        for (int arc = 0; arc < kept.size(); arc++) {
            work.tick(arc);
            int tail = kept.tail.getInt(arc);
            int target = kept.target.getInt(arc);
            if (target == KeptArcs.END || target == lastListed[tail]) {
                target = advanceCursor(arc, tail);
            }
            if (target != KeptArcs.END && kept.distance.getDouble(arc) < offers[tail]) {
                offers[tail] = kept.distance.getDouble(arc);
                targets[tail] = target;
            }
        }
    }

    private int advanceCursor(int arc, int tail) {
        int head = kept.head.getInt(arc);
        int cursor = kept.cursor.getInt(arc);
        while (cursor < lengths[head] && listed[tail].contains(listedTargets[head][cursor])) {
            cursor++;
        }
        kept.cursor.set(arc, cursor);
        kept.target.set(arc, cursor < lengths[head] ? listedTargets[head][cursor] : KeptArcs.END);
        if (cursor < lengths[head]) {
            kept.distance.set(arc, listedDistances[head][cursor] + kept.weight.getDouble(arc));
        }
        return kept.target.getInt(arc);
    }

    @Override
    public void fill(int source, RowBuilder row) {
        for (int i = 1; i < lengths[source]; i++) {
            row.offer(listedTargets[source][i], listedDistances[source][i]);
        }
    }
}
