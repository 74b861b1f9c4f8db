package org.milepost.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A small random graph with loops, zeros and parallel edges, and its answers by brute force. */
final class PlainRoads {
    record Edge(int source, int target, double weight, boolean undirected) {
        int after(int node) {
            return node == source ? target : (undirected && node == target) ? source : -1;
        }
    }

    final Map<Integer, Edge> edges = new TreeMap<>();
    final SplittableRandom random;
    int nodeCount;

    PlainRoads(long seed) {
        random = new SplittableRandom(seed);
        nodeCount = 1 + random.nextInt(8);
        for (int left = random.nextInt(2 * nodeCount + 1); left > 0; left--) {
            edges.put(edges.size(), anyEdge());
        }
    }

    int anyNode() {
        return random.nextInt(nodeCount);
    }

    /** Halves add up without rounding. */
    double anyWeight() {
        return random.nextInt(8) == 0 ? 2.5 : random.nextInt(6);
    }

    Edge anyEdge() {
        return new Edge(anyNode(), anyNode(), anyWeight(), random.nextBoolean());
    }

    DistanceOracle.Builder distances() {
        DistanceOracle.Builder builder = DistanceOracle.builder(nodeCount);
        for (Edge edge : edges.values()) {
            if (edge.undirected) {
                builder.addEdge(edge.source, edge.target, edge.weight);
            } else {
                builder.addArc(edge.source, edge.target, edge.weight);
            }
        }
        return builder;
    }

    ReachabilityOracle.Builder reachability() {
        ReachabilityOracle.Builder builder = ReachabilityOracle.builder(nodeCount);
        for (Edge edge : edges.values()) {
            if (edge.undirected) {
                builder.addEdge(edge.source, edge.target);
            } else {
                builder.addArc(edge.source, edge.target);
            }
        }
        return builder;
    }

    /** Floyd and Warshall's table, which has a negative diagonal on a negative cycle. */
    double[][] table() {
        double[][] table = new double[nodeCount][nodeCount];
        for (int a = 0; a < nodeCount; a++) {
            for (int b = 0; b < nodeCount; b++) {
                table[a][b] = a == b ? Math.min(0, lightest(a, a)) : lightest(a, b);
            }
        }
        for (int via = 0; via < nodeCount; via++) {
            for (double[] row : table) {
                for (int b = 0; b < nodeCount; b++) {
                    row[b] = Math.min(row[b], row[via] + table[via][b]);
                }
            }
        }
        return table;
    }

    private double lightest(int from, int to) {
        return edges.values().stream()
                .filter(edge -> edge.after(from) == to)
                .mapToDouble(Edge::weight)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Infinite unless the nodes are a path between these ends. */
    double lengthOf(int[] path, int source, int target) {
        return path.length == 0 || path[0] != source || path[path.length - 1] != target
                ? Double.POSITIVE_INFINITY
                : IntStream.range(1, path.length)
                        .mapToDouble(step -> lightest(path[step - 1], path[step]))
                        .sum();
    }

    void assertDistances(ShortestPaths oracle) {
        double[][] table = table();
        int[] all = IntStream.range(0, nodeCount).toArray();
        assertThat(oracle.nodeCount()).isEqualTo(nodeCount);
        assertThat(oracle.matrix(all, all)).isDeepEqualTo(table);
        int source = anyNode();
        assertThat(Arrays.stream(all)
                        .mapToDouble(b -> oracle.distance(source, b))
                        .toArray())
                .containsExactly(table[source]);
        assertThat(Arrays.stream(all)
                        .mapToDouble(b -> lengthOf(oracle.path(source, b), source, b))
                        .toArray())
                .containsExactly(table[source]);
    }

    /** Compares a random query with all simple paths. */
    void assertRoutes(ShortestPaths oracle) {
        int source = anyNode();
        int target = anyNode();
        int[] nodes = random.ints(random.nextInt(2), 0, nodeCount).toArray();
        int[] closed = edges.keySet().stream()
                .mapToInt(edge -> edge)
                .filter(edge -> random.nextInt(6) == 0)
                .toArray();
        int maxHops = 2 + random.nextInt(6);
        double maxDistance = 4 + random.nextInt(20);
        List<Route> all = new ArrayList<>();
        extend(new Route(0, List.of(source), List.of()), target, all);
        all.removeIf(route -> Arrays.stream(nodes).anyMatch(route.nodes()::contains)
                || Arrays.stream(closed).anyMatch(route.edges()::contains)
                || route.edges().size() > maxHops
                || route.distance() > maxDistance);
        RouteQuery query = RouteQuery.between(source, target)
                .avoidNodes(nodes)
                .avoidEdges(closed)
                .maxHops(maxHops)
                .maxDistance(maxDistance);

        List<Route> shortest = oracle.routes(query.shortest(4));
        assertThat(shortest).doesNotHaveDuplicates().allMatch(all::contains);
        assertThat(shortest.stream().map(Route::distance).toList())
                .isEqualTo(all.stream().map(Route::distance).sorted().limit(4).toList());
        assertThat(oracle.routes(query.alternatives(2)))
                .hasSizeBetween(Math.min(1, all.size()), 3)
                .allMatch(route -> all.contains(route)
                        && route.distance() <= 1.25 * shortest.get(0).distance());

        int via = anyNode();
        double[][] table = table();
        Set<Double> detour = new HashSet<>(Set.of(table[source][via] + table[via][target]));
        detour.remove(Double.POSITIVE_INFINITY);
        assertThat(oracle.routes(RouteQuery.between(source, target).via(via)))
                .allMatch(route -> route.nodes().contains(via))
                .map(Route::distance)
                .containsExactlyElementsOf(detour);
    }

    private void extend(Route route, int target, List<Route> found) {
        int at = route.nodes().get(route.edges().size());
        if (at == target) {
            found.add(route);
            return;
        }
        edges.forEach((number, edge) -> {
            int next = edge.after(at);
            if (next >= 0 && !route.nodes().contains(next)) {
                extend(
                        new Route(
                                route.distance() + edge.weight, plus(route.nodes(), next), plus(route.edges(), number)),
                        target,
                        found);
            }
        });
    }

    private static List<Integer> plus(List<Integer> list, int last) {
        List<Integer> longer = new ArrayList<>(list);
        longer.add(last);
        return longer;
    }
}
