package org.milepost.internal.route;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.GraphView;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.live.KeyedGraph;

/**
 * The graph that one request is a shortest-path problem on. It is implicit: only what differs from the real graph is stored.
 *
 * <p>There is a copy of the graph for each <em>leg</em>, from one stop to the next, and the only way into the next copy
 * is through that stop. A <em>place</em> is a leg and a state in it. Further places stand for the start, the end, and
 * being at a point while heading one way. A <em>step</em> is an edge's number, or the complement of a {@link Piece}'s.
 * So vias, points, turns and obstacles all reduce to plain paths, and whatever finds those combines with each of them.
 *
 * <p>A leg ends where it first meets its stop, so no two paths are the same route.
 */
final class Itinerary {
    private static final int START = 0;
    private static final int END = 1;
    private static final int FIRST_LANE = 2;

    final Roads roads;
    final KeyedGraph graph;
    final List<Stop> stops;
    final IntPredicate usable;

    /** Each comes after those that lead to it. */
    private final List<Piece> pieces = new ArrayList<>();

    private final Long2ObjectMap<IntList> placeToPieces = new Long2ObjectOpenHashMap<>();
    private final List<Lane> lanes = new ArrayList<>();

    /** Pairs of a leg and an edge that would carry it past one of its own points. */
    private final LongSet overshooting = new LongOpenHashSet();

    /** One direction of one road under a point, which lies at the share {@code at} of it. */
    record Lane(long place, int edge, int tail, int head, double at) {
        boolean runsWith(Lane other) {
            return edge == other.edge && tail == other.tail;
        }
    }

    /** Is shown each step that leaves a place. */
    interface StepVisitor {
        void visit(int step, long to);
    }

    /** There are at least two stops, and each differs from the one before. */
    Itinerary(Roads roads, List<Stop> stops, IntPredicate usable) {
        this.roads = roads;
        this.stops = stops;
        this.usable = usable;
        graph = roads.graph();
        List<Lane> here = lanesOf(0);
        if (stops.get(0).isNode()) {
            add(Piece.passage(start(), place(0, stops.get(0).from())));
        }
        here.forEach(lane -> add(new Piece(start(), lane.place, 0, lane.edge, 0, true)));
        for (int leg = 0; leg < legCount(); leg++) {
            List<Lane> next = lanesOf(leg + 1);
            joinLeg(leg, here, next);
            here = next;
        }
        here.forEach(lane -> add(Piece.passage(lane.place, end())));
    }

    private List<Lane> lanesOf(int stopIndex) {
        Stop stop = stops.get(stopIndex);
        int first = lanes.size();
        if (!stop.isNode()) {
            addLanes(stopIndex, stop.from(), stop.to(), stop.fraction());
            addLanes(stopIndex, stop.to(), stop.from(), 1 - stop.fraction());
        }
        return List.copyOf(lanes.subList(first, lanes.size()));
    }

    private void addLanes(int stopIndex, int tail, int towards, double at) {
        for (int edge : roads.roadsBetween(tail, towards)) {
            if (usable.test(edge)) {
                long place = place(stopIndex, graph.nodeCount() + FIRST_LANE + lanes.size());
                lanes.add(new Lane(place, edge, tail, graph.otherEnd(edge, tail), at));
            }
        }
    }

    private void joinLeg(int leg, List<Lane> from, List<Lane> to) {
        // Passing the first point again gains nothing, unless turning round on it has a price.
        boolean mayPassAgain = leg > 0 && roads.uTurnCost() > 0;
        for (Lane lane : from) {
            leave(leg, lane, lane, to);
            if (leg > 0 && roads.uTurnCost() < Double.POSITIVE_INFINITY) {
                from.stream().filter(back -> back.tail != lane.tail).forEach(back -> leave(leg, lane, back, to));
            }
            if (!mayPassAgain) {
                forEachEntry(lane, (state, edge) -> overshooting.add(IntPairs.of(leg, edge)));
            }
        }
        for (Lane lane : to) {
            boolean liesAhead = !mayPassAgain && from.stream().anyMatch(own -> own.runsWith(lane) && own.at <= lane.at);
            forEachEntry(lane, (state, edge) -> {
                overshooting.add(IntPairs.of(leg, edge));
                double turn = graph.weight(edge) - graph.weight(lane.edge);
                if (!liesAhead) {
                    add(new Piece(
                            place(leg, state),
                            lane.place,
                            turn + lane.at * graph.weight(lane.edge),
                            edge,
                            lane.at,
                            true));
                }
            });
        }
        Stop stop = stops.get(leg + 1);
        for (int state : stop.isNode() ? roads.statesAt(stop.from()) : new int[0]) {
            add(Piece.passage(place(leg, state), leg + 1 < legCount() ? place(leg + 1, state) : end()));
        }
    }

    /** From a point, along one of its lanes: to the next point if that lies ahead, and otherwise to the lane's end. */
    private void leave(int leg, Lane standing, Lane along, List<Lane> next) {
        Lane ahead = next.stream()
                .filter(lane -> lane.runsWith(along) && lane.at >= along.at)
                .findFirst()
                .orElse(null);
        double share = (ahead == null ? 1 : ahead.at) - along.at;
        boolean turnsRound = !standing.equals(along);
        add(new Piece(
                standing.place,
                ahead == null ? place(leg, along.head) : ahead.place,
                share * graph.weight(along.edge) + (turnsRound ? roads.uTurnCost() : 0),
                along.edge,
                share,
                turnsRound));
    }

    /** Visits each state from which a lane may be entered, with the edge that does it. */
    private void forEachEntry(Lane lane, GraphView.ArcVisitor visitor) {
        for (int state : roads.statesAt(lane.tail)) {
            int edge = roads.sameRoadFrom(state, lane.edge);
            if (edge >= 0) {
                visitor.visit(state, edge);
            }
        }
    }

    private void add(Piece piece) {
        placeToPieces.computeIfAbsent(piece.from(), place -> new IntArrayList()).add(~pieces.size());
        pieces.add(piece);
    }

    static long place(int leg, int state) {
        return IntPairs.of(leg, state);
    }

    static int leg(long place) {
        return IntPairs.major(place);
    }

    static int state(long place) {
        return IntPairs.minor(place);
    }

    int legCount() {
        return stops.size() - 1;
    }

    /** The graph's states, and those of the places outside it. */
    int stateCount() {
        return graph.nodeCount() + FIRST_LANE + lanes.size();
    }

    long start() {
        return place(0, graph.nodeCount() + START);
    }

    long end() {
        return place(legCount(), graph.nodeCount() + END);
    }

    boolean isInGraph(long place) {
        return state(place) < graph.nodeCount();
    }

    Lane laneAt(long place) {
        return lanes.get(state(place) - graph.nodeCount() - FIRST_LANE);
    }

    List<Piece> pieces() {
        return pieces;
    }

    Piece piece(int step) {
        return pieces.get(~step);
    }

    double weight(int step) {
        return step >= 0 ? graph.weight(step) : piece(step).weight();
    }

    int hops(int step) {
        return step >= 0 ? 1 : piece(step).hops();
    }

    /** {@link Piece#NO_EDGE} for a passage. */
    int edge(int step) {
        return step >= 0 ? step : piece(step).edge();
    }

    long after(long place, int step) {
        return step >= 0
                ? place(leg(place), graph.otherEnd(step, state(place)))
                : piece(step).to();
    }

    void forEachStep(long place, StepVisitor visitor) {
        IntList own = placeToPieces.get(place);
        if (own != null) {
            own.forEach(step -> visitor.visit(step, piece(step).to()));
        }
        if (!isInGraph(place) || (own != null && stops.get(leg(place) + 1).isNode())) {
            return;
        }
        int state = state(place);
        Adjacency arcs = graph.arcsAt(state, Direction.OUTGOING);
        for (int arc = arcs.begin(state), end = arcs.end(state); arc < end; arc++) {
            if (mayTake(leg(place), arcs.edge(arc))) {
                visitor.visit(arcs.edge(arc), place(leg(place), arcs.neighbor(arc)));
            }
        }
    }

    boolean mayTake(int leg, int edge) {
        return graph.isPresent(edge)
                && !roads.isExit(edge)
                && (overshooting.isEmpty() || !overshooting.contains(IntPairs.of(leg, edge)))
                && usable.test(edge);
    }

    /** The steps that leave a place. Slow, for checking. */
    IntList stepsFrom(long place) {
        IntList steps = new IntArrayList();
        forEachStep(place, (step, to) -> steps.add(step));
        return steps;
    }
}
