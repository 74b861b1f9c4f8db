package org.milepost.internal.analysis.allpairs;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Collects the distances from one source, keeps those that were asked for, and puts them in order. Serves one thread. */
final class RowBuilder {
    static final int BYTES_PER_NODE = 24;

    private final @Nullable BitSet among;
    private final int k;
    private final int wanted;
    private final double[] distance;
    private final IntArrayList targets = new IntArrayList();
    private int source;
    private double farthest;

    RowBuilder(int nodeCount, @Nullable BitSet among, int k) {
        this.among = among;
        this.k = k;
        wanted = Math.min(k, (among == null ? nodeCount : among.cardinality()) - 1);
        distance = new double[nodeCount];
    }

    void offer(int target, double length) {
        if (target != source && length < Double.POSITIVE_INFINITY && (among == null || among.get(target))) {
            distance[target] = length;
            targets.add(target);
            farthest = length;
        }
    }

    /** For searches that go nearest first: whether nothing at this distance or beyond could be kept. */
    boolean isFullBefore(double length) {
        return targets.size() >= wanted && length > farthest;
    }

    AllPairs.Row build(int from, RowSource rows) {
        source = from;
        farthest = Double.NEGATIVE_INFINITY;
        targets.clear();
        rows.fill(from, this);
        int[] nodes = sortedTargets();
        if (k < Integer.MAX_VALUE) {
            IntArrays.mergeSort(nodes, (a, b) -> Double.compare(distance[a], distance[b]));
            nodes = IntArrays.trim(nodes, k);
        }
        double[] distances = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            distances[i] = distance[nodes[i]];
        }
        return new AllPairs.Row(from, nodes, distances);
    }

    /** A full row is put in order faster through a bit for each node than by comparing. */
    private int[] sortedTargets() {
        int[] nodes = targets.toIntArray();
        if (nodes.length < distance.length / Long.SIZE) {
            IntArrays.unstableSort(nodes);
            return nodes;
        }
        BitSet present = new BitSet(distance.length);
        for (int node : nodes) {
            present.set(node);
        }
        for (int i = 0, node = -1; i < nodes.length; i++) {
            node = present.nextSetBit(node + 1);
            nodes[i] = node;
        }
        return nodes;
    }
}
