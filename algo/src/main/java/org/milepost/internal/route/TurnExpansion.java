package org.milepost.internal.route;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigDecimal;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.milepost.MilepostException;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.GraphBuilder;
import org.milepost.internal.live.Elements;
import org.milepost.internal.live.KeyIndex;
import org.milepost.internal.live.KeyedGraph;
import org.milepost.internal.live.RowKeys;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/**
 * Builds turn costs into a graph, so that every oracle and search honours them without knowing of turns.
 *
 * <p>The textbook way (Caldwell, 1961) makes a node of every arc. Here only a way in that limits the ways out gets a copy of
 * its junction, with the permitted roads at their raised weights. {@link Roads} names the parts. The graph then grows with the
 * restrictions, in time and space. A price on all U-turns restricts every way into a two-way road, and so does give the
 * textbook's size: a state for each arc, and an edge for each turn.
 */
public final class TurnExpansion {
    private static final int FIRST_COPY_SLOT = Roads.ARRIVAL_SLOT + 1;
    private static final int EXIT = -1;
    private static final String PURPOSE = "the turns of the graph";

    /** What turns cost. Infinity forbids one. */
    public interface Rules {
        /** False only if every way on from this edge at this node is free. */
        boolean mayRestrict(int edge, int node);

        double cost(int from, int node, int to);
    }

    private final KeyedGraph roads;
    private final Graph graph;
    private final Rules rules;
    private final Work work;
    private final Growth stateGrowth;
    private final Growth edgeGrowth;
    private final LongArrayList stateKeys = new LongArrayList();
    private final IntArrayList stateToNode = new IntArrayList();
    private final IntArrayList edgeToRoad = new IntArrayList();
    private final GraphBuilder expanded;
    private final int[] nodeToState;

    /** The state that each road leads to: at twice its number when walked forwards, and after that, backwards. */
    private final int[] arcToState;

    private long turnsSeen;

    private TurnExpansion(KeyedGraph roads, Rules rules, Work work) {
        this.roads = roads;
        this.rules = rules;
        this.work = work;
        graph = roads.base();
        work.reserve(4L * graph.nodeCount() + 8L * graph.edgeCount(), PURPOSE);
        stateGrowth = new Growth(work, 12 + Long.BYTES * roads.nodes().columnCount(), PURPOSE);
        edgeGrowth = new Growth(work, 12 + Long.BYTES * roads.edges().columnCount(), PURPOSE);
        expanded = new GraphBuilder(work);
        nodeToState = new int[graph.nodeCount()];
        arcToState = new int[2 * graph.edgeCount()];
    }

    /** The graph must be compact. States and edges keep their values, and each edge gains its road's key as a last one. */
    public static KeyedGraph of(KeyedGraph roads, Rules rules, Work work) {
        TurnExpansion expansion = new TurnExpansion(roads, rules, work);
        work.phase("adding turns", 0);
        IntStream.range(0, roads.nodeCount()).forEach(expansion::addStates);
        IntStream.range(0, roads.nodeCount()).forEach(expansion::addEdges);
        return expansion.finish();
    }

    private int arcInto(int node, int edge) {
        return 2 * edge + (graph.target(edge) == node ? 0 : 1);
    }

    private void addStates(int node) {
        work.tick(node);
        nodeToState[node] = addState(node, 0);
        Adjacency in = graph.incoming();
        int slot = FIRST_COPY_SLOT;
        for (int arc = in.begin(node); arc < in.end(node); arc++) {
            boolean restricted = isRestricted(in.edge(arc), node);
            if (restricted && slot == FIRST_COPY_SLOT) {
                addState(node, Roads.ARRIVAL_SLOT);
            }
            arcToState[arcInto(node, in.edge(arc))] = restricted ? addState(node, slot++) : nodeToState[node];
        }
    }

    private boolean isRestricted(int edge, int node) {
        Adjacency out = graph.outgoing();
        return rules.mayRestrict(edge, node)
                && IntStream.range(out.begin(node), out.end(node))
                        .anyMatch(arc -> costOf(edge, node, out.edge(arc)) != 0);
    }

    private double costOf(int from, int node, int to) {
        work.tick(turnsSeen++);
        return rules.cost(from, node, to);
    }

    private int addState(int node, int slot) {
        long key = roads.nodes().key(node);
        if (slot >> Roads.SLOT_BITS != 0 || key << Roads.SLOT_BITS >> Roads.SLOT_BITS != key) {
            throw new MilepostException(
                    "The node with id " + key + " cannot have turns: its id passes 2^43, or more than a million"
                            + " restricted relationships lead into it. Leave it out of the projection.");
        }
        stateGrowth.ensure(stateKeys.size() + 1L);
        stateKeys.add(key << Roads.SLOT_BITS | slot);
        stateToNode.add(node);
        return stateKeys.size() - 1;
    }

    private void addEdges(int node) {
        work.tick(node);
        int plain = nodeToState[node];
        boolean hasCopies = plain + 1 < stateToNode.size() && stateToNode.getInt(plain + 1) == node;
        leave(node, plain, to -> 0);
        if (hasCopies) {
            addEdge(plain, plain + 1, 0, EXIT);
            Adjacency in = graph.incoming();
            for (int arc = in.begin(node); arc < in.end(node); arc++) {
                int from = in.edge(arc);
                int copy = arcToState[arcInto(node, from)];
                if (copy != plain) {
                    leave(node, copy, to -> costOf(from, node, to));
                    addEdge(copy, plain + 1, 0, EXIT);
                }
            }
        }
    }

    private void leave(int node, int state, IntToDoubleFunction turnCost) {
        Adjacency out = graph.outgoing();
        for (int arc = out.begin(node); arc < out.end(node); arc++) {
            int road = out.edge(arc);
            double turn = turnCost.applyAsDouble(road);
            if (turn < Double.POSITIVE_INFINITY) {
                addEdge(state, arcToState[arcInto(out.neighbor(arc), road)], plus(graph.weight(road), turn), road);
            }
        }
    }

    /** In decimal, since 0.1 + 0.2 in binary has sixteen decimals, and one such weight doubles an index. */
    private static double plus(double weight, double turn) {
        return turn == 0 || (weight == Math.rint(weight) && turn == Math.rint(turn))
                ? weight + turn
                : BigDecimal.valueOf(weight).add(BigDecimal.valueOf(turn)).doubleValue();
    }

    private void addEdge(int from, int to, double weight, int road) {
        edgeGrowth.ensure(edgeToRoad.size() + 1L);
        expanded.addEdge(from, to, weight, false);
        edgeToRoad.add(road);
    }

    private KeyedGraph finish() {
        Graph built = expanded.build(stateKeys.size());
        Elements states =
                new Elements(new KeyIndex(stateKeys.toLongArray(), work), columns(roads.nodes(), stateToNode, 0));
        long[][] columns = columns(roads.edges(), edgeToRoad, 1);
        long[] roadKeys = edgeToRoad
                .intStream()
                .mapToLong(road -> road == EXIT ? EXIT : roads.edges().key(road))
                .toArray();
        columns[columns.length - 1] = roadKeys;
        return new KeyedGraph(built, states, new Elements(RowKeys.of(built, states, roadKeys, work), columns));
    }

    private static long[][] columns(Elements originals, IntList origins, int spare) {
        long[][] columns = new long[originals.columnCount() + spare][];
        for (int column = 0; column < originals.columnCount(); column++) {
            int own = column;
            columns[column] = origins.intStream()
                    .mapToLong(origin -> origin == EXIT ? 0 : originals.value(origin, own))
                    .toArray();
        }
        return columns;
    }
}
