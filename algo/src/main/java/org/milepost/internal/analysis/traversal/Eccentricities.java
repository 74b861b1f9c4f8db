package org.milepost.internal.analysis.traversal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.milepost.internal.graph.Buckets;
import org.milepost.internal.graph.Direction;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.graph.StrongComponents;
import org.milepost.internal.search.HopSearch;
import org.milepost.internal.work.Work;

/**
 * Finds the diameter in hops with few searches (after Takes and Kosters, 2011).
 *
 * <p>A node's <em>eccentricity</em> is the most hops to any node that it reaches, and the diameter is the greatest of
 * these. Nodes of one strong component reach the same nodes, so by the triangle inequality a search from one bounds the
 * eccentricity of each other, and most are ruled out unsearched.
 *
 * <p>O(n) space. The worst case is still a search from every node, O(n(n + m)) time. A cycle meets it, and so does an
 * acyclic graph, whose strong components are single nodes.
 */
final class Eccentricities {
    private final Work work;
    private final StrongComponents components;
    private final Buckets members;
    private final HopSearch search;
    private final int[] atMost;
    private final int[] atLeast;
    private Span widest = Span.INITIAL;

    Eccentricities(Graph graph, Work work) {
        work.reserve(36L * graph.nodeCount(), "the diameter");
        work.phase("bounding eccentricities", graph.nodeCount());
        this.work = work;
        components = StrongComponents.of(graph, work);
        members = Buckets.of(components.count(), graph.nodeCount(), components::componentOf);
        search = new HopSearch(graph);
        atMost = new int[graph.nodeCount()];
        atLeast = new int[graph.nodeCount()];
        Arrays.fill(atMost, Integer.MAX_VALUE);
    }

    Span widest() {
        for (int component = 0; component < components.count(); component++) {
            IntArrayList open = IntArrayList.wrap(members.copy(component));
            // Nodes on the rim raise the best so far, and central ones lower the others' bounds, so they take turns.
            for (boolean rim = true; !open.isEmpty(); rim = !rim) {
                int pivot = open.intStream()
                        .reduce(rim ? this::fartherOut : this::fartherIn)
                        .orElseThrow();
                searchFrom(pivot);
                int before = open.size();
                open.removeIf(node -> node == pivot
                        || atMost[node] < widest.hops()
                        || (atMost[node] == widest.hops() && node > widest.source()));
                work.advance(before - open.size());
            }
        }
        return widest;
    }

    private int fartherOut(int a, int b) {
        return atMost[b] > atMost[a] ? b : a;
    }

    private int fartherIn(int a, int b) {
        return atLeast[b] < atLeast[a] ? b : a;
    }

    private void searchFrom(int pivot) {
        search.start(pivot, Direction.OUTGOING);
        while (search.nextLevel(node -> true, work)) {
            work.tick(search.depth());
        }
        int reach = search.depth();
        widest = widest.or(
                new Span(reach, pivot, search.level().intStream().min().orElseThrow()));
        search.start(pivot, Direction.INCOMING);
        while (search.nextLevel(node -> components.together(node, pivot), work)) {
            search.level().forEach(node -> {
                atMost[node] = Math.min(atMost[node], search.depth() + reach);
                atLeast[node] = Math.max(atLeast[node], Math.max(search.depth(), reach - search.depth()));
            });
        }
    }
}
