package org.milepost.internal.analysis.triangles;

import java.util.stream.Stream;
import org.milepost.internal.work.Work;

/** The triangles of one graph, on the heap or on disk. */
public interface Triangles {
    /** Three nodes in ascending order. */
    record Triangle(int a, int b, int c) {
        public static Triangle of(int x, int y, int z) {
            int least = Math.min(x, Math.min(y, z));
            int most = Math.max(x, Math.max(y, z));
            return new Triangle(least, x ^ y ^ z ^ least ^ most, most);
        }
    }

    /** Each node's triangles, and its number of different neighbours. */
    @SuppressWarnings("ArrayRecordComponent")
    record Counts(long[] triangles, int[] degrees) {
        /** The share of the node's pairs of neighbours that are joined; 0 if it has no pair. */
        public double clusteringCoefficient(int node) {
            return triangles[node] == 0 ? 0 : 2.0 * triangles[node] / degrees[node] / (degrees[node] - 1);
        }
    }

    /** Each triangle once, lazily. */
    Stream<Triangle> list(Work work);

    Counts count(Work work);

    /** Whether the edge between two different nodes points from {@code tail} to {@code head}. */
    static boolean pointsTo(int tail, int head, int[] degrees) {
        return degrees[tail] != degrees[head] ? degrees[tail] < degrees[head] : tail < head;
    }
}
