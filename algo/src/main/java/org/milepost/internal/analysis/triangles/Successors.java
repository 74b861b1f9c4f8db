package org.milepost.internal.analysis.triangles;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Work;

/** Each edge of a skeleton once, at its end of lower degree. A node's successors are in ascending order. */
final class Successors {
    final int[] degrees;
    final int[] first;
    final int[] heads;

    Successors(Graph graph, Work work) {
        Skeleton skeleton = Skeleton.reserved(graph, work);
        int nodeCount = graph.nodeCount();
        work.reserve(8L * nodeCount + 2L * skeleton.arcCount(), "the triangles");
        degrees = IntStream.range(0, nodeCount).map(skeleton::degree).toArray();
        first = new int[nodeCount + 1];
        heads = new int[skeleton.arcCount() / 2];
        for (int node = 0, count = 0; node < nodeCount; node++) {
            work.tick(node);
            for (int arc = skeleton.begin(node), end = skeleton.end(node); arc < end; arc++) {
                if (Triangles.pointsTo(node, skeleton.neighbor(arc), degrees)) {
                    heads[count++] = skeleton.neighbor(arc);
                }
            }
            first[node + 1] = count;
            Arrays.sort(heads, first[node], count);
        }
        work.release(skeleton.sizeInBytes());
    }

    int count(int node) {
        return first[node + 1] - first[node];
    }
}
