package org.milepost.internal.oracle.planar;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.search.Dijkstra;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/**
 * Connects the nodes of a piece to one separator path with few connections each, by Thorup's divide and conquer (2001).
 * A node's connections <em>cover</em> a place on the path if going along the path to one of them is nearly as short as
 * the true way.
 *
 * <p>It searches from the two ends of the path, then from the middle of each stretch, but only among the nodes that the
 * stretch's ends do not yet cover. A shortest path that leaves those nodes runs through a covered one, and is covered
 * too. An instance serves one thread.
 *
 * <p>Places are numbered so that distances run from a place, along rising places, to a connection and on to the node.
 * For distances towards the path, both the arcs and the places are reversed.
 */
final class CoveringSets {
    static final int BYTES_PER_NODE = Dijkstra.BYTES_PER_NODE + 160;

    private final SeparatorPaths paths;
    private final CoverRule rule;
    private final Work work;
    private final Dijkstra search;
    private final long[] nodeToTurn;
    private final int[] nodeToIndex;
    private final IntArrayList foundNodes = new IntArrayList();
    private final IntArrayList foundPlaces = new IntArrayList();
    private final DoubleArrayList foundLengths = new DoubleArrayList();
    private final Growth growth;
    private long turn;
    private int path;
    private Direction direction = Direction.OUTGOING;

    /** Some nodes, with their distances from the two ends of a stretch. */
    private static final class Open {
        final IntArrayList nodes = new IntArrayList();
        final DoubleArrayList fromFirst = new DoubleArrayList();
        final DoubleArrayList fromLast = new DoubleArrayList();
    }

    CoveringSets(Graph graph, SeparatorPaths paths, CoverRule rule, Work work) {

        this.paths = paths;
        this.rule = rule;
        this.work = work;
        search = new Dijkstra(graph);
        nodeToTurn = new long[graph.nodeCount()];
        nodeToIndex = new int[graph.nodeCount()];
        growth = new Growth(work, 24, "the connections to a separator path");
    }

    /** Rounds up to the top 32 bits after the sign, which keeps the whole range of a double. */
    static int pack(double length) {
        return (int) ((Double.doubleToRawLongBits(length) + (1L << 31) - 1) >>> 31);
    }

    static double unpack(int length) {
        return Double.longBitsToDouble(Integer.toUnsignedLong(length) << 31);
    }

    /** Triples of node, slot and packed length, by slot for each node. With {@code OUTGOING} they lead from the path. */
    int[] connect(int separatorPath, Direction searchDirection) {
        path = separatorPath;
        direction = searchDirection;
        foundNodes.clear();
        foundPlaces.clear();
        foundLengths.clear();
        int last = paths.endSlot(path) - paths.firstSlot(path) - 1;
        // The first place reaches every other, within one scale, so it reaches every node that matters.
        int[] nodes = search(0, paths.piece(path)).toIntArray();
        double[] fromFirst = Arrays.stream(nodes).mapToDouble(search::distance).toArray();
        for (int i = 0; i < nodes.length; i++) {
            nodeToIndex[nodes[i]] = i;
            emit(nodes[i], 0, fromFirst[i]);
        }
        if (last > 0) {
            double[] fromLast = searchAmong(nodes, last, 0, last);
            cover(0, last, uncovered(nodes, fromFirst, fromLast, 0, last));
            for (int i = 0; i < nodes.length; i++) {
                emit(nodes[i], last, fromLast[i]);
            }
        }
        int[] found = thin(nodes);
        growth.release();
        return found;
    }

    private int slot(int place) {
        return direction == Direction.OUTGOING ? paths.firstSlot(path) + place : paths.endSlot(path) - 1 - place;
    }

    private double between(int first, int second) {
        return Math.abs(paths.slotToOffset.getDouble(slot(second)) - paths.slotToOffset.getDouble(slot(first)));
    }

    private void cover(int first, int last, Open open) {
        if (open.nodes.isEmpty()) {
            return;
        }
        int middle = (first + last) >>> 1;
        int[] nodes = open.nodes.toIntArray();
        double[] fromFirst = open.fromFirst.elements();
        double[] fromLast = open.fromLast.elements();
        double[] searched = searchAmong(nodes, middle, first, last);
        double back = rule.symmetric() ? between(first, middle) : search.distance(paths.slotToNode.getInt(slot(first)));
        double onward = between(middle, last);
        double[] fromMiddle = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            fromMiddle[i] = Math.min(searched[i], Math.min(back + fromFirst[i], onward + fromLast[i]));
        }
        cover(first, middle, uncovered(nodes, fromFirst, fromMiddle, first, middle));
        for (int i = 0; i < nodes.length; i++) {
            // A way along the path to either end is already implied by that end's connection.
            if (fromMiddle[i] < onward + fromLast[i] && (!rule.symmetric() || fromMiddle[i] < back + fromFirst[i])) {
                emit(nodes[i], middle, fromMiddle[i]);
            }
        }
        cover(middle, last, uncovered(nodes, fromMiddle, fromLast, middle, last));
    }

    private Open uncovered(int[] nodes, double[] fromFirst, double[] fromLast, int first, int last) {
        Open open = new Open();
        double between = between(first, last);
        for (int i = 0; i < nodes.length && last - first > 1; i++) {
            if (!rule.covers(fromFirst[i], fromLast[i], between)) {
                open.nodes.add(nodes[i]);
                open.fromFirst.add(fromFirst[i]);
                open.fromLast.add(fromLast[i]);
            }
        }
        return open;
    }

    /** The distances from a place to the nodes, through those nodes and a stretch of the path. */
    private double[] searchAmong(int[] nodes, int place, int first, int last) {
        long own = ++turn;
        for (int node : nodes) {
            nodeToTurn[node] = own;
        }
        for (int along = first; along <= last; along++) {
            nodeToTurn[paths.slotToNode.getInt(slot(along))] = own;
        }
        search(place, node -> nodeToTurn[node] == own);
        double[] distances = new double[nodes.length];
        Arrays.setAll(distances, i -> search.distance(nodes[i]));
        return distances;
    }

    private IntList search(int place, IntPredicate allowed) {
        search.start(paths.slotToNode.getInt(slot(place)), direction);
        search.runWithin(allowed, rule.scale(), 2 * rule.scale() * (1 + 1e-9), work);
        return search.reached();
    }

    private void emit(int node, int place, double length) {
        if (length <= (1 + rule.error()) * rule.scale() && length < Double.POSITIVE_INFINITY) {
            growth.ensure(foundNodes.size() + 1L);
            foundNodes.add(node);
            foundPlaces.add(place);
            foundLengths.add(length);
        }
    }

    /** Keeps one connection, then scans away from it, and keeps only those that the last one kept cannot replace. */
    private int[] thin(int[] nodes) {
        Buckets byNode = Buckets.of(nodes.length, foundNodes.size(), i -> nodeToIndex[foundNodes.getInt(i)]);
        IntArrayList triples = new IntArrayList();
        boolean[] kept = new boolean[foundNodes.size()];
        for (int index = 0; index < nodes.length; index++) {
            work.tick(index);
            int[] own = byNode.copy(index);
            if (own.length == 0) {
                continue;
            }
            int anchor = own.length - 1;
            for (int i = 0; i < own.length && rule.symmetric(); i++) {
                anchor = foundLengths.getDouble(own[i]) < foundLengths.getDouble(own[anchor]) ? i : anchor;
            }
            keepOutwards(own, anchor, -1, kept);
            keepOutwards(own, anchor, 1, kept);
            for (int connection : direction == Direction.OUTGOING ? own : IntArrays.reverse(own)) {
                if (kept[connection]) {
                    triples.add(nodes[index]);
                    triples.add(slot(foundPlaces.getInt(connection)));
                    triples.add(pack(foundLengths.getDouble(connection)));
                }
            }
        }
        return triples.toIntArray();
    }

    private void keepOutwards(int[] own, int anchor, int step, boolean[] kept) {
        int last = own[anchor];
        kept[last] = true;
        for (int i = anchor + step; i >= 0 && i < own.length; i += step) {
            double detour =
                    between(foundPlaces.getInt(own[i]), foundPlaces.getInt(last)) + foundLengths.getDouble(last);
            if (!rule.allows(foundLengths.getDouble(own[i]), detour)) {
                last = own[i];
                kept[last] = true;
            }
        }
    }
}
