package org.milepost.internal.graph;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** A walk through a graph: its edges in order, and the sum of their weights. */
@SuppressWarnings("ArrayRecordComponent")
public record Route(double distance, int[] edges) {
    /** The route along {@code edges}, whatever they weigh together. */
    public static Route along(GraphView graph, int[] edges) {
        double distance = 0;
        for (int edge : edges) {
            distance += graph.weight(edge);
        }
        return new Route(distance, edges);
    }

    /** The edges of a walk from {@code source} that remain when its cycles are cut out. */
    public static int[] withoutCycles(GraphView graph, int source, IntArrayList walk) {
        Int2IntOpenHashMap nodeToLastStep = new Int2IntOpenHashMap(walk.size() + 1);
        int node = source;
        for (int step = 0; step < walk.size(); step++) {
            node = graph.otherEnd(walk.getInt(step), node);
            nodeToLastStep.put(node, step + 1);
        }
        IntArrayList simple = new IntArrayList();
        node = source;
        for (int step = nodeToLastStep.get(node); step < walk.size(); step = nodeToLastStep.get(node)) {
            simple.add(walk.getInt(step));
            node = graph.otherEnd(walk.getInt(step), node);
        }
        return simple.toIntArray();
    }
}
