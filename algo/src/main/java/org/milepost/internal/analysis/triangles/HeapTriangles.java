package org.milepost.internal.analysis.triangles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Triangle;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.Parallel;
import org.milepost.internal.work.Streams;
import org.milepost.internal.work.Work;

/**
 * Finds triangles in parallel (after Chiba and Nishizeki, 1985). The order of the list is the same at any concurrency.
 *
 * <p>Every edge is pointed at its end of higher degree. A triangle then has one lowest corner, and is found once, as a
 * successor common to both ends of an edge. No node has more than √(2m) successors.
 *
 * <p>Counting marks one end's successors, and takes O(am) time, where the <em>arboricity</em> a is the fewest forests
 * that cover the edges. Listing merges both lists instead, in O(m√m). O(m) space, and O(n) for each thread that counts.
 * A graph whose edges exceed the heap belongs on disk.
 */
public record HeapTriangles(Graph graph) implements Triangles {
    private static final int NODES_PER_TASK = 64;

    /** A task of the listing could yield about this many triangles at most, which bounds memory and the cost of a LIMIT. */
    private static final int TRIANGLES_PER_TASK = 1 << 14;

    private static final int TASKS_PER_BATCH = 16;

    @Override
    public Counts count(Work work) {
        Successors successors = new Successors(graph, work);
        int nodeCount = graph.nodeCount();
        work.phase("counting triangles", nodeCount);
        work.reserve((8 + 9L * work.concurrency()) * nodeCount, "counting triangles");
        Queue<long[]> partials = new ConcurrentLinkedQueue<>();
        Parallel.forEachWithScratch(work, nodeCount / NODES_PER_TASK + 1, () -> {
            long[] counts = new long[nodeCount];
            boolean[] marked = new boolean[nodeCount];
            partials.add(counts);
            return task -> {
                int from = task * NODES_PER_TASK;
                for (int node = from; node < nodeCount && node - from < NODES_PER_TASK; node++) {
                    countAbove(node, successors, marked, counts);
                }
                work.advance(NODES_PER_TASK);
            };
        });
        long[] totals = new long[nodeCount];
        partials.forEach(counts -> Arrays.setAll(totals, node -> totals[node] + counts[node]));
        return new Counts(totals, successors.degrees);
    }

    private static void countAbove(int lowest, Successors successors, boolean[] marked, long[] counts) {
        int[] first = successors.first;
        int[] heads = successors.heads;
        for (int arc = first[lowest]; arc < first[lowest + 1]; arc++) {
            marked[heads[arc]] = true;
        }
        for (int arc = first[lowest]; arc < first[lowest + 1]; arc++) {
            int middle = heads[arc];
            int found = 0;
            for (int next = first[middle], end = first[middle + 1]; next < end; next++) {
                if (marked[heads[next]]) {
                    counts[heads[next]]++;
                    found++;
                }
            }
            counts[middle] += found;
            counts[lowest] += found;
        }
        for (int arc = first[lowest]; arc < first[lowest + 1]; arc++) {
            marked[heads[arc]] = false;
        }
    }

    /** A range of arcs, and the tail of the first. */
    private record Task(int tail, int from, int to) {}

    @Override
    public Stream<Triangle> list(Work work) {
        Successors successors = new Successors(graph, work);
        work.reserve(
                32L * TASKS_PER_BATCH * (TRIANGLES_PER_TASK + (long) Math.sqrt(2.0 * successors.heads.length)),
                "listing triangles");
        Iterator<Task> tasks = Stream.iterate(
                        taskFrom(0, 0, successors),
                        task -> task.from < task.to,
                        task -> taskFrom(task.tail, task.to, successors))
                .iterator();
        List<List<Triangle>> batch = new ArrayList<>();
        return Streams.concat(() -> batch.stream().flatMap(List::stream).iterator(), () -> {
            List<Task> next = new ArrayList<>();
            batch.clear();
            while (tasks.hasNext() && next.size() < TASKS_PER_BATCH) {
                next.add(tasks.next());
                batch.add(new ArrayList<>());
            }
            Parallel.forEach(work, next.size(), i -> listOn(next.get(i), successors, batch.get(i)));
            return !next.isEmpty();
        });
    }

    /** {@code earlierTail} is the tail of the arc {@code from}, or a node before it. */
    private static Task taskFrom(int earlierTail, int from, Successors successors) {
        int tail = earlierTail;
        while (from < successors.heads.length && successors.first[tail + 1] <= from) {
            tail++;
        }
        int to = from;
        for (int most = 0; to < successors.heads.length && most < TRIANGLES_PER_TASK; to++) {
            most += 1 + successors.count(successors.heads[to]);
        }
        return new Task(tail, from, to);
    }

    private static void listOn(Task task, Successors successors, List<Triangle> found) {
        int[] first = successors.first;
        int[] heads = successors.heads;
        for (int arc = task.from, lowest = task.tail; arc < task.to; arc++) {
            while (first[lowest + 1] <= arc) {
                lowest++;
            }
            int middle = heads[arc];
            for (int i = first[lowest], j = first[middle]; i < first[lowest + 1] && j < first[middle + 1]; ) {
                int order = Integer.compare(heads[i], heads[j]);
                if (order == 0) {
                    found.add(Triangle.of(lowest, middle, heads[i]));
                }
                i += order <= 0 ? 1 : 0;
                j += order >= 0 ? 1 : 0;
            }
        }
    }
}
