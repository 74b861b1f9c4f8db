package org.milepost.internal.analysis.allpairs;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.Work;

/**
 * All distances by the phased algorithm with lazy edges (Grgurovič, 2012).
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
 * <p>Negative weights need a graph without cycles, and an {@link AcyclicReweighting}. The lists are then not in order of
 * true distance, so the k nearest take every phase.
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

    private final double[] arcToWeight;
    private final int[] nextUndecided;
    private final KeptArcs kept;
    private final Offers offers;
    private final @Nullable AcyclicReweighting reweighting;
    private long arcVisits;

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

    /** Throws a {@link CycleException} if there is both a negative weight and a cycle. */
    Phased(Graph graph, int k, Work work) {
        this.graph = graph;
        this.work = work;
        int nodeCount = graph.nodeCount();
        boolean negative = graph.minWeight() < 0;
        int[] order = negative ? TopologicalOrder.of(graph, work) : TopologicalOrder.prefix(graph, work);
        int phases = negative ? nodeCount - 1 : Math.min(k, nodeCount - 1);
        work.reserve(
                bytes(graph, phases) + (negative ? AcyclicReweighting.bytes(nodeCount) : 0),
                "the lists of the phased method");
        PhaseSolver solver =
                order.length == nodeCount ? PhaseSolver.sweep(order, work) : PhaseSolver.dijkstra(nodeCount, work);
        reweighting = negative ? new AcyclicReweighting(graph, order, work) : null;
        listedTargets = new int[nodeCount][phases + 1];
        listedDistances = new double[nodeCount][phases + 1];
        lengths = new int[nodeCount];
        lastListed = new int[nodeCount];
        listed = new Listed[nodeCount];
        arcsByWeight = IntStream.range(0, graph.outgoing().arcCount()).toArray();
        nextUndecided = new int[nodeCount];
        kept = new KeptArcs(nodeCount, work);
        offers = new Offers(nodeCount);
        arcToWeight = new double[arcsByWeight.length];
        for (int node = 0; node < nodeCount; node++) {
            work.checkpoint();
            listed[node] = phases > nodeCount / 64
                    ? new Listed(new BitSet(nodeCount), IntSet.of())
                    : new Listed(null, new IntOpenHashSet(phases + 1));
            append(node, node, 0);
            nextUndecided[node] = graph.outgoing().begin(node);
            sortArcs(node);
        }
        work.phase("lengthening the lists", phases);
        for (int phase = 0; phase < phases && runPhase(solver); phase++) {
            work.advance(1);
        }
    }

    static long bytes(Graph graph, int phases) {
        return (22L * phases + 220) * graph.nodeCount() + 12L * graph.outgoing().arcCount();
    }

    int keptCount() {
        return kept.size();
    }

    /** How often the phases looked at an arc, or moved its cursor. */
    long arcVisits() {
        return arcVisits;
    }

    private void sortArcs(int node) {
        Adjacency arcs = graph.outgoing();
        for (int arc = arcs.begin(node); arc < arcs.end(node); arc++) {
            arcToWeight[arc] =
                    reweighting == null ? graph.weight(arcs.edge(arc)) : reweighting.reducedWeight(node, arc);
        }
        DoubleArrays.quickSortIndirect(arcsByWeight, arcToWeight, arcs.begin(node), arcs.end(node));
    }

    private void append(int node, int target, double distance) {
        listedTargets[node][lengths[node]] = target;
        listedDistances[node][lengths[node]++] = distance;
        listed[node].add(target);
        lastListed[node] = target;
    }

    /** Returns whether any list grew. */
    private boolean runPhase(PhaseSolver solver) {
        offers.clear();
        for (int node = 0; node < lengths.length; node++) {
            offerUndecided(node);
        }
        offerListed();
        arcVisits += solver.spread(offers, kept);
        if (reweighting != null) {
            reweighting.sumOffers(offers, kept, lengths);
        }
        boolean grew = false;
        for (int node = 0; node < lengths.length; node++) {
            if (offers.exists(node)) {
                append(node, offers.target[node], offers.distance[node]);
                grew = true;
                if (offers.keptArc[node] == KeptArcs.END) {
                    kept.add(node, offers.target[node], offers.directEdge[node], offers.distance[node]);
                }
            }
        }
        return grew;
    }

    /** An arc to a node that is listed already is no shortest path, or is kept, so it is passed for good. */
    private void offerUndecided(int node) {
        Adjacency arcs = graph.outgoing();
        for (; nextUndecided[node] < arcs.end(node); nextUndecided[node]++) {
            arcVisits++;
            int arc = arcsByWeight[nextUndecided[node]];
            if (!listed[node].contains(arcs.neighbor(arc))) {
                offers.distance[node] = arcToWeight[arc];
                offers.target[node] = arcs.neighbor(arc);
                offers.directEdge[node] = arcs.edge(arc);
                return;
            }
        }
    }

    /** An arc's candidate stands until its tail lists that target, so most arcs need no look at any list. */
    private void offerListed() {
        arcVisits += kept.size();
        for (int arc = 0; arc < kept.size(); arc++) {
            work.tick(arc);
            int tail = kept.tail.getInt(arc);
            int target = kept.target.getInt(arc);
            if (target == KeptArcs.END || target == lastListed[tail]) {
                target = advanceCursor(arc, tail);
            }
            if (target != KeptArcs.END) {
                offers.improve(tail, kept.distance.getDouble(arc), target, arc);
            }
        }
    }

    private int advanceCursor(int arc, int tail) {
        int head = kept.head.getInt(arc);
        int cursor = kept.cursor.getInt(arc);
        while (cursor < lengths[head] && listed[tail].contains(listedTargets[head][cursor])) {
            cursor++;
        }
        arcVisits += cursor - kept.cursor.set(arc, cursor);
        kept.target.set(arc, cursor < lengths[head] ? listedTargets[head][cursor] : KeptArcs.END);
        if (cursor < lengths[head]) {
            kept.distance.set(arc, listedDistances[head][cursor] + kept.weight.getDouble(arc));
        }
        return kept.target.getInt(arc);
    }

    @Override
    public void fill(int source, RowBuilder row) {
        double[] distances = reweighting == null ? listedDistances[source] : reweighting.trueDistances(source);
        for (int i = 1; i < lengths[source]; i++) {
            row.offer(listedTargets[source][i], distances[i]);
        }
    }
}
