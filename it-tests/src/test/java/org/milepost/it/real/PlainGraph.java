package org.milepost.it.real;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.milepost.tools.data.Network.Road;

/** Textbook algorithms that share nothing with the plugin's. */
final class PlainGraph {
    final int size;
    final List<Road> roads;
    private final List<List<Road>> leaving = new ArrayList<>();

    private record Reached(int node, double distance) {}

    PlainGraph(int size, List<Road> roads) {
        this.size = size;
        this.roads = roads;
        nodes().forEach(node -> leaving.add(new ArrayList<>()));
        roads.forEach(road -> leaving.get(road.source()).add(road));
    }

    IntStream nodes() {
        return IntStream.range(0, size);
    }

    List<Road> leaving(int node) {
        return leaving.get(node);
    }

    PlainGraph keeping(Predicate<Road> kept) {
        return new PlainGraph(size, roads.stream().filter(kept).toList());
    }

    PlainGraph avoiding(int node) {
        return keeping(road -> road.source() != node && road.target() != node);
    }

    PlainGraph unweighted() {
        return new PlainGraph(
                size,
                roads.stream()
                        .map(road -> new Road(road.source(), road.target(), 1, null))
                        .toList());
    }

    PlainGraph twoWay() {
        return new PlainGraph(
                size,
                roads.stream().flatMap(road -> Stream.of(road, reverse(road))).toList());
    }

    /** The pairs of neighbours, without direction, loops or repeats. */
    Set<Set<Integer>> links() {
        return roads.stream()
                .filter(road -> road.source() != road.target())
                .map(road -> Set.of(road.source(), road.target()))
                .collect(Collectors.toSet());
    }

    List<Integer> successors(int node) {
        return leaving(node).stream()
                .map(Road::target)
                .filter(other -> other != node)
                .distinct()
                .toList();
    }

    /** Dijkstra. */
    double[] distances(int source) {
        double[] distances = new double[size];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparingDouble(Reached::distance));
        queue.add(new Reached(source, 0));
        while (!queue.isEmpty()) {
            Reached next = queue.remove();
            if (next.distance() < distances[next.node()]) {
                distances[next.node()] = next.distance();
                leaving(next.node())
                        .forEach(road -> queue.add(new Reached(road.target(), next.distance() + road.length())));
            }
        }
        return distances;
    }

    /** Kosaraju: for each node, a representative of its strong component. */
    int[] components() {
        List<Integer> finished = new ArrayList<>();
        BitSet seen = new BitSet();
        nodes().forEach(node -> visit(node, seen, finished::add));
        Collections.reverse(finished);
        seen.clear();
        PlainGraph reversed =
                new PlainGraph(size, roads.stream().map(PlainGraph::reverse).toList());
        int[] components = new int[size];
        finished.forEach(root -> reversed.visit(root, seen, node -> components[node] = root));
        return components;
    }

    long componentCount() {
        return Arrays.stream(components()).distinct().count();
    }

    private void visit(int node, BitSet seen, IntConsumer finish) {
        if (!seen.get(node)) {
            seen.set(node);
            leaving(node).forEach(road -> visit(road.target(), seen, finish));
            finish.accept(node);
        }
    }

    private static Road reverse(Road road) {
        return new Road(road.target(), road.source(), road.length(), road.name());
    }
}
