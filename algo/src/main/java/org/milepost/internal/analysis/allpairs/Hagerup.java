package org.milepost.internal.analysis.allpairs;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.milepost.MilepostException;
import org.milepost.internal.graph.Adjacency;
import org.milepost.internal.graph.Graph;
import org.milepost.internal.work.Work;

/**
 * The distances from each source through a {@link ComponentHierarchy} (Hagerup, 2000), for whole weights of zero or
 * more. It settles nodes without sorting them by distance.
 *
 * <p>A component of level i cuts the distances into <em>slices</em> of width 2^(i-1), and hands each slice to its
 * children in order. That is safe because an arc back to an earlier child is at least as long as a slice. A leaf is
 * settled when it is handed the slice of its key. A child <em>sleeps</em> until its least key, which
 * {@link SplitFindMin} keeps, is in the current slice; till then it waits in the bucket of that key's slice. It is dropped
 * once all its leaves are settled.
 *
 * <p>A source takes under 6n slices whatever the weights, and O(m + n log n) time; the logarithm is that of the simple
 * split-findmin. A thread needs O(n) space. The search cannot stop at the k nearest, and {@link Searches#dijkstra} does
 * less for each node.
 */
public final class Hagerup implements RowSource {
    /** 32 for each of under 2n components, 4 for each of under 6n buckets, and 8 for sleepers and active children. */
    static final int BYTES_PER_NODE = 96 + SplitFindMin.BYTES_PER_ELEMENT;

    private static final int NONE = ComponentHierarchy.NONE;

    /** Keys are longs, with room above the longest path for a diameter's bound and the end of a slice. */
    private static final long LONGEST_PATH = 1L << 61;

    private final Graph graph;
    private final ComponentHierarchy tree;
    private final Work work;
    private final SplitFindMin keys;
    /** The sleeping component that each segment of the keys belongs to. */
    private final int[] segmentToSleeper;
    /** The ranks of the children that are handed their parent's current slice. */
    private final VanEmdeBoasSet active;

    private final long[] firstSlice;
    private final long[] currentSlice;
    /** Zero while a component sleeps. A search finishes all that it wakes, so only the keys need a reset. */
    private final int[] unfinishedChildren;

    private final int[] firstInBucket;
    private final int[] bucketOf;
    private final int[] previousInBucket;
    private final int[] nextInBucket;
    private long slices;
    private long steps;

    Hagerup(Graph graph, ComponentHierarchy tree, Work work) {
        this.graph = graph;
        this.tree = tree;
        this.work = work;
        int count = tree.count();
        keys = new SplitFindMin(tree.leafCount());
        segmentToSleeper = new int[tree.leafCount()];
        active = new VanEmdeBoasSet(count);
        firstSlice = new long[count];
        currentSlice = new long[count];
        unfinishedChildren = new int[count];
        firstInBucket = new int[tree.firstBucket[count]];
        bucketOf = new int[count];
        previousInBucket = new int[count];
        nextInBucket = new int[count];
        Arrays.fill(firstInBucket, NONE);
        Arrays.fill(bucketOf, NONE);
    }

    /** Weights must not be negative. */
    static Supplier<RowSource> searches(Graph graph, Work work) {
        refuseUnfitWeights(graph, edge -> "edge " + edge);
        ComponentHierarchy tree = ComponentHierarchy.of(graph, work);
        return () -> new Hagerup(graph, tree, work);
    }

    /** Throws on a weight that is fractional or too large, and names its edge with {@code describe}. */
    public static void refuseUnfitWeights(Graph graph, IntFunction<String> describe) {
        long limit = LONGEST_PATH / Math.max(1, graph.nodeCount());
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            double weight = graph.weight(edge);
            boolean whole = weight == Math.rint(weight);
            if (!whole || (long) weight > limit) {
                throw new MilepostException("The method 'hagerup' needs whole weights"
                        + (whole ? " of at most " + limit + " on this graph" : "") + ", but " + describe.apply(edge)
                        + " weighs " + weight + ". Use method: 'dijkstra'.");
            }
        }
    }

    @Override
    public void fill(int source, RowBuilder row) {
        keys.reset();
        separate(tree.firstRoot(), tree.count());
        keys.decrease(tree.nodeToPosition[source], 0);
        for (int rank = tree.firstRoot(); rank < tree.count(); rank++) {
            int root = tree.ranked[rank];
            if (leastKey(root) != SplitFindMin.INFINITE) {
                visit(root, SplitFindMin.INFINITE, row);
            }
        }
    }

    /** Over all sources so far. */
    long slices() {
        return slices;
    }

    /** Settles the component's nodes that are nearer than {@code end}. Returns whether none is left. */
    private boolean visit(int component, long end, RowBuilder row) {
        work.tick(steps++);
        if (component < tree.leafCount()) {
            settle(component, row);
            return true;
        }
        if (unfinishedChildren[component] == 0) {
            wake(component);
        }
        while (unfinishedChildren[component] > 0 && startOf(component, currentSlice[component]) < end) {
            runSlice(component, row);
            currentSlice[component]++;
        }
        return unfinishedChildren[component] == 0;
    }

    private void runSlice(int component, RowBuilder row) {
        slices++;
        work.tick(steps++);
        int bucket = tree.firstBucket[component] + (int) (currentSlice[component] - firstSlice[component]);
        while (firstInBucket[bucket] != NONE) {
            active.add(tree.rank[firstInBucket[bucket]]);
            leaveBucket(firstInBucket[bucket]);
        }
        long end = startOf(component, currentSlice[component] + 1);
        int first = tree.firstChild[component];
        int last = first + tree.childCount[component] - 1;
        for (int rank = active.ceiling(first); rank <= last; rank = active.ceiling(rank + 1)) {
            if (visit(tree.ranked[rank], end, row)) {
                active.remove(rank);
                unfinishedChildren[component]--;
            }
        }
    }

    /** The least key is final by now, so the slices below it are skipped. */
    private void wake(int component) {
        firstSlice[component] = sliceOf(component, leastKey(component));
        currentSlice[component] = firstSlice[component];
        unfinishedChildren[component] = tree.childCount[component];
        int first = tree.firstChild[component];
        int end = first + tree.childCount[component];
        separate(first, end);
        for (int rank = first; rank < end; rank++) {
            schedule(tree.ranked[rank]);
        }
    }

    /** Gives each of these siblings its own segment of the keys. */
    private void separate(int fromRank, int toRank) {
        for (int rank = fromRank; rank < toRank; rank++) {
            work.tick(steps++);
            int component = tree.ranked[rank];
            keys.split(tree.firstLeaf[component]);
            segmentToSleeper[tree.firstLeaf[component]] = component;
        }
    }

    private void settle(int leaf, RowBuilder row) {
        long distance = leastKey(leaf);
        Adjacency arcs = graph.outgoing();
        for (int node = tree.firstMember[leaf]; node != NONE; node = tree.nextMember[node]) {
            work.tick(steps++);
            row.offer(node, (double) distance);
            for (int arc = arcs.begin(node); arc < arcs.end(node); arc++) {
                int position = tree.nodeToPosition[arcs.neighbor(arc)];
                if (keys.decrease(position, distance + (long) graph.weight(arcs.edge(arc)))) {
                    schedule(segmentToSleeper[keys.segmentOf(position)]);
                }
            }
        }
    }

    /** Files a sleeping child under the slice of its least key. A key beyond the last bucket is sure to fall again. */
    private void schedule(int child) {
        int parent = tree.parent[child];
        long key = leastKey(child);
        if (parent == NONE || key == SplitFindMin.INFINITE) {
            return;
        }
        leaveBucket(child);
        long slice = sliceOf(parent, key);
        long bucket = tree.firstBucket[parent] + (slice - firstSlice[parent]);
        if (slice == currentSlice[parent]) {
            active.add(tree.rank[child]);
        } else if (bucket < tree.firstBucket[parent + 1]) {
            enterBucket(child, (int) bucket);
        }
    }

    private void enterBucket(int child, int bucket) {
        int next = firstInBucket[bucket];
        bucketOf[child] = bucket;
        previousInBucket[child] = NONE;
        nextInBucket[child] = next;
        firstInBucket[bucket] = child;
        if (next != NONE) {
            previousInBucket[next] = child;
        }
    }

    private void leaveBucket(int child) {
        if (bucketOf[child] == NONE) {
            return;
        }
        int previous = previousInBucket[child];
        int next = nextInBucket[child];
        if (previous == NONE) {
            firstInBucket[bucketOf[child]] = next;
        } else {
            nextInBucket[previous] = next;
        }
        if (next != NONE) {
            previousInBucket[next] = previous;
        }
        bucketOf[child] = NONE;
    }

    /** Of a component that has a segment to itself. */
    private long leastKey(int component) {
        return keys.findMin(tree.firstLeaf[component]);
    }

    private long sliceOf(int component, long distance) {
        return distance >> (tree.level[component] - 1);
    }

    private long startOf(int component, long slice) {
        return slice << (tree.level[component] - 1);
    }
}
