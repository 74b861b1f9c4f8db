package org.milepost.internal.route;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.live.Answerer;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.live.LiveGraph;
import org.milepost.internal.live.LiveOracle;
import org.milepost.internal.live.ManualUpkeep;
import org.milepost.internal.live.Upkeep;
import org.milepost.internal.oracle.OracleOptions;
import org.milepost.internal.work.MemoryBudget;
import org.milepost.internal.work.Work;

/** The product, set up on one graph with one method. */
record Router(Roads roads, Answerer answerer) {
    static final List<String> METHODS = List.of("labels", "hierarchy", "hubs", "search");

    static Router of(Graph graph, String method) {
        return of(Roads.withoutTurns(KeyedGraph.of(graph, Work.unlimited())), method);
    }

    static Router withTurns(Graph graph, TurnExpansion.Rules rules, double uTurnCost, String method) {
        Work work = Work.unlimited();
        return of(new Roads(TurnExpansion.of(KeyedGraph.of(graph, work), rules, work), true, uTurnCost), method);
    }

    private static Router of(Roads roads, String method) {
        Upkeep upkeep = new ManualUpkeep(new MemoryBudget(Long.MAX_VALUE));
        LiveOracle oracle =
                new LiveOracle(new LiveGraph(roads.graph(), upkeep), OracleOptions.of(method), null, upkeep);
        oracle.build(Work.unlimited());
        return new Router(roads, oracle.answerer());
    }

    /** The stops name the nodes of the graph before any expansion. */
    List<Trip> find(RouteRequest request) {
        return find(request, Work.unlimited()).toList();
    }

    Stream<Trip> find(RouteRequest request, Work work) {
        List<Stop> stops = request.stops().stream()
                .map(stop -> new Stop(roads.node(stop.from()), roads.node(stop.to()), stop.fraction()))
                .toList();
        return Routes.find(
                roads,
                answerer,
                request.via(stops).using(edge -> request.usable().test(road(edge))),
                work);
    }

    int road(int edge) {
        return (int) roads.roadKey(edge);
    }

    List<Integer> roadsOf(Trip trip) {
        return Arrays.stream(trip.edges()).map(this::road).boxed().toList();
    }
}
