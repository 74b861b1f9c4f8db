package org.milepost.internal.graph.separator;

import java.util.Arrays;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Work;

/**
 * A coarse copy of a connected graph, in which each node stands for a connected cluster. Clusters are grown
 * breadth-first to one size, and fragments join a neighbour, so a balanced cut of the copy is roughly balanced in the
 * graph. Takes linear time.
 */
final class Clusters {
    /** Besides the coarse graph and its builder, which are each at most as large as the graph. */
    static final int BYTES_PER_NODE = 16;

    private static final int NONE = -1;

    final Skeleton coarse;
    final int[] nodeToCluster;

    private final Skeleton graph;
    private final int[] firstMember;
    private final int[] nextMember;
    private int count;

    Clusters(Skeleton graph, int size, Work work) {
        this.graph = graph;
        nodeToCluster = new int[graph.nodeCount()];
        nextMember = new int[graph.nodeCount()];
        firstMember = new int[2 * graph.nodeCount() / size + 1];
        Arrays.fill(nodeToCluster, NONE);
        Arrays.fill(firstMember, NONE);
        int[] queue = new int[size];
        for (int node = 0; node < graph.nodeCount(); node++) {
            work.tick(node);
            if (nodeToCluster[node] == NONE) {
                grow(node, queue);
            }
        }
        coarse = contract(work);
    }

    private void grow(int root, int[] queue) {
        int adjacent = NONE;
        int tail = 0;
        queue[tail++] = root;
        nodeToCluster[root] = count;
        for (int head = 0; head < tail && tail < queue.length; head++) {
            for (int arc = graph.begin(queue[head]), end = graph.end(queue[head]); arc < end; arc++) {
                int neighbor = graph.neighbor(arc);
                if (nodeToCluster[neighbor] == NONE && tail < queue.length) {
                    nodeToCluster[neighbor] = count;
                    queue[tail++] = neighbor;
                } else if (adjacent == NONE && nodeToCluster[neighbor] != count) {
                    adjacent = nodeToCluster[neighbor];
                }
            }
        }
        int cluster = 2 * tail < queue.length && adjacent != NONE ? adjacent : count++;
        for (int i = 0; i < tail; i++) {
            nodeToCluster[queue[i]] = cluster;
            nextMember[queue[i]] = firstMember[cluster];
            firstMember[cluster] = queue[i];
        }
    }

    private Skeleton contract(Work work) {
        Skeleton.Builder builder = new Skeleton.Builder(count, graph.arcCount());
        for (int cluster = 0; cluster < count; cluster++) {
            work.tick(cluster);
            for (int node = firstMember[cluster]; node != NONE; node = nextMember[node]) {
                for (int arc = graph.begin(node), end = graph.end(node); arc < end; arc++) {
                    builder.addNeighbor(nodeToCluster[graph.neighbor(arc)]);
                }
            }
            builder.nextNode();
        }
        return builder.build();
    }
}
