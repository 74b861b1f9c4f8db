package org.milepost.internal.route;

import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A consistent potential on an {@link Itinerary}: the way to the end of a place's own leg, plus the least for all that follows. */
final class LowerBounds {
    private final Itinerary itinerary;

    /** For each leg, the one or two nodes from which it ends. */
    private final List<List<Gate>> legToGates;

    private final Long2DoubleMap outsideTheGraph = new Long2DoubleOpenHashMap();

    private static final class Gate {
        final int node;
        final IntToDoubleFunction distanceFrom;
        double rest = Double.POSITIVE_INFINITY;

        Gate(int node, IntToDoubleFunction distanceFrom) {
            this.node = node;
            this.distanceFrom = distanceFrom;
        }
    }

    /** {@code towards} gives, for a state, a consistent bound on the cost of reaching it from any other. */
    LowerBounds(Itinerary itinerary, IntFunction<IntToDoubleFunction> towards, ToDoubleFunction<Piece> cost) {
        this.itinerary = itinerary;
        legToGates = Stream.<List<Gate>>generate(ArrayList::new)
                .limit(itinerary.legCount())
                .toList();
        outsideTheGraph.defaultReturnValue(Double.POSITIVE_INFINITY);
        outsideTheGraph.put(itinerary.end(), 0);
        for (int i = itinerary.pieces().size() - 1; i >= 0; i--) {
            Piece piece = itinerary.pieces().get(i);
            double rest = cost.applyAsDouble(piece) + at(piece.to());
            if (itinerary.isInGraph(piece.from())) {
                Gate gate = gateAt(piece.from(), towards);
                gate.rest = Math.min(gate.rest, rest);
            } else {
                outsideTheGraph.put(piece.from(), Math.min(rest, outsideTheGraph.get(piece.from())));
            }
        }
    }

    private Gate gateAt(long place, IntFunction<IntToDoubleFunction> towards) {
        int node = itinerary.roads.nodeOf(Itinerary.state(place));
        List<Gate> gates = legToGates.get(Itinerary.leg(place));
        return gates.stream().filter(gate -> gate.node == node).findFirst().orElseGet(() -> {
            gates.add(new Gate(node, towards.apply(itinerary.roads.arrival(node))));
            return gates.get(gates.size() - 1);
        });
    }

    double at(long place) {
        if (!itinerary.isInGraph(place)) {
            return outsideTheGraph.get(place);
        }
        double least = Double.POSITIVE_INFINITY;
        for (Gate gate : legToGates.get(Itinerary.leg(place))) {
            if (gate.rest < least) {
                least = Math.min(least, gate.distanceFrom.applyAsDouble(Itinerary.state(place)) + gate.rest);
            }
        }
        return least;
    }
}
