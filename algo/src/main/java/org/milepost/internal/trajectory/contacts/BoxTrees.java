package org.milepost.internal.trajectory.contacts;

/**
 * For each life of a window, a binary tree over the window's leaves, with the box of its movement at each node. A life
 * with a {@link Leaders leader} has a second tree, as seen from that. Lives go by their index in the window, and nodes
 * are numbered in preorder. Immutable.
 */
final class BoxTrees {
    static final int ROOT = 0;

    /** How two lives stand throughout a node's span, while both are present. */
    enum Verdict {
        WITHIN,
        BEYOND,
        UNDECIDED
    }

    /** Leaves every pair that rounding could sway to the {@link PairSolver}, so that the two never disagree. */
    private static final int MARGIN_IN_ERRORS = 16;

    private static final double MARGIN_PER_DISTANCE = 1e-12;

    private final double[] times;
    private final int[] leaders;
    private final double[][] absolute;
    private final double[][] relative;
    private final double surelyWithin;
    private final double surelyBeyond;

    BoxTrees(Search search, Windows.Window window) {
        Reach reach = search.reach();
        double margin = MARGIN_IN_ERRORS * search.tracks().distanceError() + MARGIN_PER_DISTANCE * reach.greatest();
        surelyWithin = Math.pow(Math.max(0, reach.least() - margin), 2);
        surelyBeyond = Math.pow(reach.greatest() + margin, 2);
        times = window.times();
        leaders = Leaders.of(search, window);
        int[] lives = window.lives();
        absolute = new double[lives.length][];
        relative = new double[lives.length][];
        Boxes boxes = new Boxes(search.tracks());
        for (int i = 0; i < lives.length; i++) {
            search.work().checkpoint();
            absolute[i] = tree(boxes, lives[i], Boxes.NO_LEADER);
            relative[i] = leaders[i] == Boxes.NO_LEADER ? absolute[i] : tree(boxes, lives[i], leaders[i]);
        }
    }

    /** With what it takes to choose the leaders. */
    static long bytesFor(Windows.Window window) {
        long lives = window.lives().length;
        return lives * (32L * Boxes.STRIDE * window.leaves() + 64)
                + 8L * Boxes.AXES * window.times().length * Math.min(lives, Leaders.MAX_LEADERS);
    }

    /** The second child of a node whose first child, {@code node + 1}, has this many leaves. */
    static int secondChild(int node, int leavesOfFirst) {
        return node + 2 * leavesOfFirst;
    }

    private double[] tree(Boxes boxes, int life, int leader) {
        int leaves = times.length - 1;
        double[] tree = new double[Boxes.STRIDE * (2 * leaves - 1)];
        fill(boxes, life, leader, tree, ROOT, 0, leaves);
        return tree;
    }

    private void fill(Boxes boxes, int life, int leader, double[] tree, int node, int from, int to) {
        if (to - from == 1) {
            boxes.enclose(life, leader, times[from], times[to], tree, Boxes.STRIDE * node);
            return;
        }
        int middle = (from + to) >>> 1;
        int second = secondChild(node, middle - from);
        fill(boxes, life, leader, tree, node + 1, from, middle);
        fill(boxes, life, leader, tree, second, middle, to);
        Boxes.unite(tree, Boxes.STRIDE * (node + 1), Boxes.STRIDE * second, Boxes.STRIDE * node);
    }

    /** Adds each life's box over the whole window. */
    void addRootsTo(BoxGrid grid) {
        for (double[] tree : absolute) {
            grid.add(tree, ROOT);
        }
    }

    Verdict judge(int a, int b, int node) {
        if (leaders[a] != Boxes.NO_LEADER && leaders[a] == leaders[b]) {
            Verdict verdict = judge(relative[a], relative[b], Boxes.STRIDE * node);
            if (verdict != Verdict.UNDECIDED) {
                return verdict;
            }
        }
        return judge(absolute[a], absolute[b], Boxes.STRIDE * node);
    }

    private Verdict judge(double[] a, double[] b, int at) {
        double nearest = 0;
        double farthest = 0;
        for (int axis = at; axis < at + Boxes.AXES; axis++) {
            double ahead = a[axis] - b[axis + Boxes.AXES];
            double behind = b[axis] - a[axis + Boxes.AXES];
            double gap = Math.max(0, Math.max(ahead, behind));
            double span = Math.min(ahead, behind);
            nearest += gap * gap;
            farthest += span * span;
        }
        if (farthest < surelyWithin) {
            return Verdict.WITHIN;
        }
        return nearest > surelyBeyond ? Verdict.BEYOND : Verdict.UNDECIDED;
    }
}
