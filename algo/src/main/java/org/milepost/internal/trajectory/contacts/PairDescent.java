package org.milepost.internal.trajectory.contacts;

import org.milepost.internal.trajectory.tracks.Tracks;

/**
 * Finds a pair's contacts in a window by descending their {@link BoxTrees} together. A node that the boxes decide is
 * settled whole, and each run of undecided leaves goes to the {@link PairSolver}. An instance serves one thread.
 */
final class PairDescent {
    private final Search search;
    private final Tracks tracks;
    private final Windows.Window window;
    private final double[] times;
    private final BoxTrees trees;
    private final ContactList contacts;
    private final PairSolver solver;
    private int first;
    private int second;
    /** When both lives are present. */
    private double since;

    private double until;
    /** The run of undecided leaves that has yet to be solved. */
    private int unsolvedFrom;

    private int unsolvedTo;
    private long nodes;

    PairDescent(Search search, Windows.Window window, BoxTrees trees) {
        this.search = search;
        this.window = window;
        this.trees = trees;
        tracks = search.tracks();
        times = window.times();
        contacts = new ContactList(search.work());
        solver = new PairSolver(tracks, search.reach(), (a, b, start, end) -> {
            if (start <= times[unsolvedTo] && end >= times[unsolvedFrom]) {
                record(start, end);
            }
        });
    }

    /** Takes two indexes into the window's lives. */
    void search(int a, int b) {
        first = Math.min(window.lives()[a], window.lives()[b]);
        second = Math.max(window.lives()[a], window.lives()[b]);
        since = Math.max(tracks.birth(first), tracks.birth(second));
        until = Math.min(tracks.death(first), tracks.death(second));
        descend(a, b, BoxTrees.ROOT, 0, window.leaves());
        solveUndecided();
    }

    int contactCount() {
        return contacts.size();
    }

    ContactList finish() {
        search.steps().add(nodes + solver.pieces());
        return contacts;
    }

    private void descend(int a, int b, int node, int from, int to) {
        search.work().tick(nodes++);
        double start = Math.max(since, times[from]);
        double end = Math.min(until, times[to]);
        BoxTrees.Verdict verdict = start > end ? BoxTrees.Verdict.BEYOND : trees.judge(a, b, node);
        if (verdict != BoxTrees.Verdict.UNDECIDED) {
            solveUndecided();
            if (verdict == BoxTrees.Verdict.WITHIN) {
                record(start, end);
            }
        } else if (to - from == 1) {
            unsolvedFrom = unsolvedFrom == unsolvedTo ? from : unsolvedFrom;
            unsolvedTo = to;
        } else {
            int middle = (from + to) >>> 1;
            descend(a, b, node + 1, from, middle);
            descend(a, b, BoxTrees.secondChild(node, middle - from), middle, to);
        }
    }

    private void solveUndecided() {
        if (unsolvedFrom < unsolvedTo) {
            double from = Math.max(since, times[unsolvedFrom]);
            solver.solve(first, second, tracks.fixAt(first, from), tracks.fixAt(second, from), from, times[unsolvedTo]);
            unsolvedFrom = unsolvedTo;
        }
    }

    private void record(double start, double end) {
        contacts.addOrExtend(contacts.size() - 1, first, second, start, end);
    }
}
