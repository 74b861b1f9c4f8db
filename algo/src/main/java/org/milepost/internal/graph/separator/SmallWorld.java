package org.milepost.internal.graph.separator;

import java.util.stream.IntStream;
import org.milepost.internal.graph.BreadthFirst;
import org.milepost.internal.graph.Skeleton;
import org.milepost.internal.work.Work;

/**
 * A cheap sign that dissection is not worth trying. In a graph with small separators, breadth-first search advances on
 * a narrow front. If one front holds a good share of what {@link Peeling} leaves, the graph has hubs or is an expander.
 */
public final class SmallWorld {
    private static final int MIN_FRONT = 200;
    private static final int FRONT_DIVISOR = 5;

    private SmallWorld() {}

    /** Takes linear time. */
    public static boolean holds(Skeleton skeleton, Work work) {
        long scratch = 3 * skeleton.sizeInBytes() + 32L * skeleton.nodeCount();
        return work.withScratch(
                scratch,
                "probing for separators",
                () -> hasWideFront(skeleton, work)
                        && hasWideFront(new Peeling(skeleton, new int[skeleton.nodeCount()], work).core(), work));
    }

    private static boolean hasWideFront(Skeleton graph, Work work) {
        BreadthFirst search = new BreadthFirst(graph);
        IntStream.range(0, graph.nodeCount())
                .reduce((a, b) -> graph.degree(b) > graph.degree(a) ? b : a)
                .ifPresent(origin -> search.visit(origin, Integer.MAX_VALUE, work));
        int[] order = search.order();
        int width = Math.max(MIN_FRONT, graph.nodeCount() / FRONT_DIVISOR);
        return IntStream.range(width, search.count())
                .anyMatch(i -> search.hops(order[i]) == search.hops(order[i - width]));
    }
}
