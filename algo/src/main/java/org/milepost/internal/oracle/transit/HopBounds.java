package org.milepost.internal.oracle.transit;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.milepost.internal.graph.BreadthFirst;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Bytes;
import org.milepost.internal.work.Work;

/**
 * Lower bounds on the hops between two nodes, by the triangle inequality from a few far-apart landmarks in each
 * component. This is the <em>locality filter</em> that tells far pairs from near ones, in constant time and linear
 * space.
 */
final class HopBounds {
    private static final int LANDMARKS = 8;

    private final int[] nodeToComponent;
    private final int[][] landmarkToHops = new int[LANDMARKS][];

    HopBounds(Skeleton skeleton, Work work) {
        int nodeCount = skeleton.nodeCount();
        work.reserve((4L * LANDMARKS + 28) * nodeCount, "the landmarks");
        nodeToComponent = new int[nodeCount];
        BreadthFirst search = new BreadthFirst(skeleton);
        IntArrayList origins = new IntArrayList();
        for (int node = 0; node < nodeCount; node++) {
            int before = search.count();
            search.visit(node, Integer.MAX_VALUE, work);
            for (int i = before; i < search.count(); i++) {
                nodeToComponent[search.order()[i]] = origins.size();
            }
            if (search.count() > before) {
                origins.add(search.order()[search.count() - 1]);
            }
        }
        int[] toNearest = new int[nodeCount];
        Arrays.fill(toNearest, Integer.MAX_VALUE);
        for (int landmark = 0; landmark < LANDMARKS; landmark++) {
            search.reset();
            origins.forEach(origin -> search.visit(origin, Integer.MAX_VALUE, work));
            landmarkToHops[landmark] =
                    IntStream.range(0, nodeCount).map(search::hops).toArray();
            Arrays.setAll(toNearest, node -> Math.min(toNearest[node], search.hops(node)));
            for (int node = 0; node < nodeCount; node++) {
                if (toNearest[node] > toNearest[origins.getInt(nodeToComponent[node])]) {
                    origins.set(nodeToComponent[node], node);
                }
            }
        }
    }

    boolean areConnected(int first, int second) {
        return nodeToComponent[first] == nodeToComponent[second];
    }

    int atLeast(int first, int second) {
        int bound = 0;
        for (int[] hops : landmarkToHops) {
            bound = Math.max(bound, Math.abs(hops[first] - hops[second]));
        }
        return bound;
    }

    long sizeInBytes() {
        return (LANDMARKS + 1) * Bytes.of(nodeToComponent);
    }
}
