package org.milepost.internal.route;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.work.Work;

/** A small network with turn costs, and every route through it by exhaustive enumeration. It shares no code with the product. */
final class PlainRoads implements TurnExpansion.Rules {
    static final double FORBIDDEN = Double.POSITIVE_INFINITY;

    /** A road, or a part of one, in one direction. {@code entry} is the real node at which that direction begins. */
    record Arc(int road, int entry, int tail, int head, double weight) {}

    record Found(List<Integer> roads, double length) {}

    final Graph graph;
    final double uTurnCost;
    final Map<List<Integer>, Double> turns = new HashMap<>();
    private final List<Arc> arcs = new ArrayList<>();
    private final List<Stop> points = new ArrayList<>();

    PlainRoads(Graph graph, double uTurnCost) {
        this.graph = graph;
        this.uTurnCost = uTurnCost;
    }

    /** With loops, parallel arcs, ties and zero cycles. */
    static PlainRoads random(SplittableRandom random, boolean withTurns) {
        int nodes = 2 + random.nextInt(5);
        GraphBuilder builder = new GraphBuilder(Work.unlimited());
        for (int edges = nodes + (withTurns ? 1 + random.nextInt(5) : 3 + random.nextInt(10)); edges > 0; edges--) {
            builder.addEdge(
                    random.nextInt(nodes), random.nextInt(nodes), 4 * random.nextInt(4), random.nextInt(3) == 0);
        }
        double[] prices = {0, 0, 3, FORBIDDEN};
        PlainRoads roads = new PlainRoads(builder.build(nodes), withTurns ? prices[random.nextInt(4)] : 0);
        for (int turn = withTurns ? 12 : 0; turn > 0; turn--) {
            int edges = roads.graph.edgeCount();
            roads.turns.put(List.of(random.nextInt(edges), random.nextInt(edges)), prices[1 + random.nextInt(3)]);
        }
        return roads;
    }

    @Override
    public boolean mayRestrict(int edge, int node) {
        return true;
    }

    @Override
    public double cost(int from, int node, int to) {
        return turns.getOrDefault(
                List.of(from, to), graph.otherEnd(from, node) == graph.otherEnd(to, node) ? uTurnCost : 0);
    }

    /** Points become nodes of their own, which split the roads under them. */
    List<Found> routes(List<Stop> stops, Set<Integer> avoided) {
        points.clear();
        stops.stream().filter(stop -> !stop.isNode()).distinct().forEach(points::add);
        arcs.clear();
        for (int road = 0; road < graph.edgeCount(); road++) {
            if (!avoided.contains(road)) {
                split(road, graph.source(road), graph.target(road));
                if (graph.isUndirected(road) && graph.source(road) != graph.target(road)) {
                    split(road, graph.target(road), graph.source(road));
                }
            }
        }
        int[] nodes = stops.stream()
                .mapToInt(stop -> stop.isNode() ? stop.from() : graph.nodeCount() + points.indexOf(stop))
                .toArray();
        List<Found> found = new ArrayList<>();
        extend(nodes, 0, nodes[0], new ArrayList<>(), 0, 0, found);
        found.sort(Comparator.comparingDouble(Found::length));
        return found;
    }

    private void split(int road, int tail, int head) {
        TreeMap<Double, Integer> cuts = new TreeMap<>(Map.of(1.0, head));
        for (Stop point : points) {
            if (Math.min(tail, head) == point.from() && Math.max(tail, head) == point.to()) {
                cuts.put(
                        tail < head ? point.fraction() : 1 - point.fraction(),
                        graph.nodeCount() + points.indexOf(point));
            }
        }
        double done = 0;
        int at = tail;
        for (Map.Entry<Double, Integer> cut : cuts.entrySet()) {
            arcs.add(new Arc(road, tail, at, cut.getValue(), (cut.getKey() - done) * graph.weight(road)));
            done = cut.getKey();
            at = cut.getValue();
        }
    }

    private void extend(int[] stops, int leg, int at, List<Arc> taken, int legStart, double length, List<Found> found) {
        if (leg + 1 == stops.length) {
            found.add(new Found(taken.stream().map(Arc::road).toList(), length));
        } else if (at == stops[leg + 1]) {
            extend(stops, leg + 1, at, taken, taken.size(), length, found);
        } else {
            for (Arc next : arcs) {
                double turn = next.tail == at ? turn(taken, taken.size(), legStart, next) : FORBIDDEN;
                boolean neededTheLoop = turn < FORBIDDEN
                        && IntStream.range(legStart, taken.size())
                                .allMatch(i -> taken.get(i).tail != at || turn(taken, i, legStart, next) > turn);
                if (neededTheLoop) {
                    taken.add(next);
                    extend(stops, leg, next.head, taken, legStart, length + turn + next.weight, found);
                    taken.remove(taken.size() - 1);
                }
            }
        }
    }

    private double turn(List<Arc> taken, int position, int legStart, Arc next) {
        if (position == 0) {
            return 0;
        }
        Arc last = taken.get(position - 1);
        if (next.tail < graph.nodeCount()) {
            return cost(last.road, next.tail, next.road);
        }
        if (last.entry == next.entry) {
            return last.road == next.road ? 0 : FORBIDDEN;
        }
        return position == legStart ? uTurnCost : FORBIDDEN;
    }
}
