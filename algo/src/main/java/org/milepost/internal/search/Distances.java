package org.milepost.internal.search;

import java.util.List;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.work.Work;

/** Answers for distances on a graph in memory, between pairs and from one node to many. Thread-safe. */
public interface Distances extends PairDistances {
    GraphView graph();

    /** The distance from each source to the target at the same index. */
    default double[] pairwise(int[] sources, int[] targets, Work work) {
        double[] distances = new double[sources.length];
        for (int pair = 0; pair < distances.length; pair++) {
            work.tick(pair);
            distances[pair] = distance(sources[pair], targets[pair], work);
        }
        return distances;
    }

    /**
     * Prepares for many sources. The result serves one thread, and gives the distances from a source to each of the
     * {@code others}, or with {@code INCOMING} from each of them to the source.
     */
    default IntFunction<double[]> oneToMany(int[] others, Direction direction, Work work) {
        return source -> {
            double[] distances = new double[others.length];
            for (int i = 0; i < others.length; i++) {
                work.tick(i);
                distances[i] = direction == Direction.OUTGOING
                        ? distance(source, others[i], work)
                        : distance(others[i], source, work);
            }
            return distances;
        };
    }

    /** The {@code k} nearest reachable candidates, each once, in the order of {@link Neighbor#nearestFirst}. */
    default List<Neighbor> nearest(int source, int[] candidates, int k, Direction direction, Work work) {
        double[] distances = oneToMany(candidates, direction, work).apply(source);
        TreeSet<Neighbor> nearest = new TreeSet<>(Neighbor.nearestFirst(graph()));
        double limit = Double.MAX_VALUE;
        for (int i = 0; i < candidates.length && k > 0; i++) {
            work.tick(i);
            if (distances[i] <= limit && nearest.add(new Neighbor(candidates[i], distances[i])) && nearest.size() > k) {
                nearest.pollLast();
                limit = nearest.last().distance();
            }
        }
        return List.copyOf(nearest);
    }

    /** False if its distances are estimates. */
    default boolean isExact() {
        return true;
    }

    /** Roughly how many nodes a search settles in the time that this takes to prepare for so many others and give one row. */
    default long stepsForOneToMany(int otherCount) {
        return 2L * otherCount;
    }

    /**
     * A consistent potential for A*, if this is exact: each node's distance to the target, in a graph that has every edge
     * of this one at no greater weight. The result serves one thread.
     */
    default IntToDoubleFunction lowerBoundsTo(int target, Work work) {
        return node -> distance(node, target, work);
    }

    /** Both nodes and their ancestors in the elimination tree, each once; none if there is no tree or it lacks either. */
    default int[] separatorsAround(int source, int target, Work work) {
        return new int[0];
    }

    /** Rows for one thread; null if the index has no quicker way to them than {@link PathSums} has without it. */
    default @Nullable IntFunction<SummedRow> summedRows(int[] targets, IntToDoubleFunction edgeValue, Work work) {
        return null;
    }

    /** Null unless labels alone give every distance. */
    default @Nullable Hubs hubs() {
        return null;
    }
}
