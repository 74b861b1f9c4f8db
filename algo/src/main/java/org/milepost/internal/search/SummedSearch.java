package org.milepost.internal.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntToDoubleFunction;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.work.Work;

/**
 * One {@link Dijkstra} search for each source, with the edges' values summed down its tree. Only the branches that lead
 * to a target are summed, each once. An instance serves one thread.
 */
final class SummedSearch {
    private static final int BYTES_PER_NODE = Dijkstra.BYTES_PER_NODE + 20;

    private final GraphView graph;
    private final int[] targets;
    private final IntToDoubleFunction edgeValue;
    private final Work work;
    private final Dijkstra search;
    private final double[] nodeToSum;

    /** The row in which each node's sum was last found, counted from one. */
    private final int[] nodeToRow;

    private final IntArrayList branch = new IntArrayList();
    private int rowCount;

    SummedSearch(GraphView graph, int[] targets, IntToDoubleFunction edgeValue, Work work) {
        work.reserve((long) BYTES_PER_NODE * graph.nodeCount(), "the search");
        this.graph = graph;
        this.targets = targets;
        this.edgeValue = edgeValue;
        this.work = work;
        search = new Dijkstra(graph);
        nodeToSum = new double[graph.nodeCount()];
        nodeToRow = new int[graph.nodeCount()];
    }

    SummedRow row(int source) {
        search.start(source, Direction.OUTGOING);
        nodeToRow[source] = ++rowCount;
        nodeToSum[source] = 0;
        SummedRow row = SummedRow.unreachable(targets.length);
        for (int i = 0; i < targets.length; i++) {
            work.tick(i);
            row.distances()[i] = search.settle(targets[i], work);
            if (row.distances()[i] < Double.POSITIVE_INFINITY) {
                row.sums()[i] = sumTo(targets[i]);
            }
        }
        return row;
    }

    private double sumTo(int target) {
        int node = target;
        while (nodeToRow[node] != rowCount) {
            branch.add(node);
            node = graph.otherEnd(search.parentEdge(node), node);
        }
        double sum = nodeToSum[node];
        while (!branch.isEmpty()) {
            node = branch.popInt();
            sum += edgeValue.applyAsDouble(search.parentEdge(node));
            nodeToSum[node] = sum;
            nodeToRow[node] = rowCount;
        }
        return sum;
    }
}
