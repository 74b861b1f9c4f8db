package org.milepost.internal.analysis.spanner;

import java.util.ArrayList;
import java.util.List;
import org.milepost.internal.geometry.Places;
import org.milepost.internal.graph.IntPairs;
import org.milepost.internal.work.Growth;
import org.milepost.internal.work.Work;

/**
 * The order of pairs, the test of one pair, and the edges so far. Every method leaves the last word on an edge to this
 * test, and so all have the same edges even where a path ties with its limit.
 */
final class GreedyRule {
    /** The share of a distance by which any shortcut must pass, so that it does not hang on rounding. */
    static final double MARGIN = 1e-7;

    private static final int USUAL_DEGREE = 4;

    final SplitTree tree;
    final double stretch;
    final GrowingGraph graph;
    private final List<Places.Link> links = new ArrayList<>();
    private final Growth growth;

    /** Two sites, the one with the lower place first. {@code places} packs both places, and breaks ties. */
    record Pair(double length, long places, int source, int target) implements Comparable<Pair> {
        @Override
        public int compareTo(Pair other) {
            return length != other.length ? Double.compare(length, other.length) : Long.compare(places, other.places);
        }
    }

    GreedyRule(SplitTree tree, double stretch, Work work) {
        this.tree = tree;
        this.stretch = stretch;
        graph = new GrowingGraph(tree.sites.count(), USUAL_DEGREE, work);
        growth = new Growth(work, 16, "the spanner");
    }

    Pair pair(int a, int b) {
        boolean inOrder = tree.place(a) < tree.place(b);
        return new Pair(
                tree.sites.length(tree.sites.chord(a, b)),
                IntPairs.unordered(tree.place(a), tree.place(b)),
                inOrder ? a : b,
                inOrder ? b : a);
    }

    /** Adds the edge unless a path is within the stretch. All earlier pairs must be within it by now. */
    boolean joinIfNeeded(Pair pair) {
        if (graph.joins(pair.source, pair.target, Math.min(Double.MAX_VALUE, stretch * pair.length))) {
            return false;
        }
        growth.ensure(links.size() + 1L);
        links.add(new Places.Link(tree.place(pair.source), tree.place(pair.target), pair.length));
        graph.addArc(pair.source, pair.target, pair.length);
        graph.addArc(pair.target, pair.source, pair.length);
        return true;
    }

    List<Places.Link> links() {
        return links;
    }
}
