package org.milepost.internal.oracle;

import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.milepost.MilepostException;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Fingerprint;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.search.Neighbor;
import org.milepost.internal.search.PairOracle;
import org.milepost.internal.work.ScratchFile;
import org.milepost.internal.work.Work;

/** Answers questions about pairs of nodes of one graph. Immutable and thread-safe. */
public interface Oracle extends PairOracle {
    Graph graph();

    /** The name of the method that built it; never "auto". */
    String method();

    /** Without the graph. */
    long sizeInBytes();

    /** Facts for the user, among them the {@code guarantee}. */
    Map<String, Object> details();

    /** The file that it keeps its answers in, if any. */
    default @Nullable ScratchFile file() {
        return null;
    }

    /** What a later build on the same topology can reuse, if anything. */
    default @Nullable Blueprint blueprint() {
        return null;
    }

    /** Equal for two oracles only if their labels can be combined. */
    default long fingerprint() {
        Blueprint blueprint = blueprint();
        long hash = Fingerprint.extend(graph().fingerprint(), method().hashCode());
        return blueprint == null ? hash : Fingerprint.extend(hash, blueprint.order());
    }

    /** The node's self-contained label, marked as belonging to {@code build}. */
    default byte[] label(int node, long build, Work work) {
        throw new MilepostException("An oracle of the method '" + method()
                + "' has no labels. Build one with method: 'labels', 'hierarchy', 'hubs' or 'planar'.");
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

    /** The {@code k} nearest reachable candidates, each once, in {@link Neighbor#NEAREST_FIRST} order. */
    default List<Neighbor> nearest(int source, int[] candidates, int k, Direction direction, Work work) {
        double[] distances = oneToMany(candidates, direction, work).apply(source);
        TreeSet<Neighbor> nearest = new TreeSet<>(Neighbor.NEAREST_FIRST);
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
}
